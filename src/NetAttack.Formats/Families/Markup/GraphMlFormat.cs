using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Markup;

/// <summary>
/// GraphML. Labels come from a <c>label</c> or <c>name</c> key, or from yEd's drawing. Nested graphs are flattened.
/// </summary>
internal sealed class GraphMlFormat : IGraphFormat
{
    public string Name => "graphml";

    public bool Recognises(GraphFile file) => XmlWalk.RootOf(file.Text) == Name;

    public NetworkDraft Read(GraphFile file)
    {
        using var xml = new XmlWalk(file.Text);
        var draft = file.NewDraft(() => xml.Line);
        var items = new XmlItems(xml, draft);
        var nodes = items.Nodes;
        Dictionary<string, NodeLabels> labelKeys = new() { ["label"] = nodes.Labels, ["name"] = nodes.Names };
        var graphs = 0;
        var isOfCosts = false;
        var drawnLabelOf = -1;
        Action<string>? takeText = null;
        while (items.Next())
        {
            if (takeText is not null && xml.Text is { } text) takeText(text.Trim());
            takeText = null;
            switch (xml.Element)
            {
                case "key" when xml.Attribute("id") is { } id:
                    var name = xml.Attribute("attr.name") ?? id;
                    var owner = xml.Attribute("for") ?? "all";
                    isOfCosts = owner is "edge" or "all" && items.DeclareForEdges(id, name);
                    if (owner is not ("node" or "all")) break;
                    items.DeclareForNodes(id, name);
                    name = name.ToLowerInvariant();
                    if (name is "label" or "name") labelKeys[id] = name == "label" ? nodes.Labels : nodes.Names;
                    else labelKeys.Remove(id);
                    break;
                case "default" when isOfCosts:
                    takeText = items.SetUsualCost;
                    break;
                case "graph" when xml.Depth == 1 && ++graphs > 1:
                    throw Faults.SeveralGraphs("A second graph starts here.", xml.Line);
                case "graph":
                    items.Close();
                    draft.IsDirected |= xml.Attribute("edgedefault") == "directed";
                    break;
                case "node":
                    items.OpenNode();
                    break;
                case "data" when xml.Depth == items.Depth + 1 && xml.Attribute("key") is { } key:
                    if (items.Node >= 0 && items.Node != drawnLabelOf && labelKeys.TryGetValue(key, out var labels))
                        takeText = Labeller(labels, items.Node);
                    else if (items.Wants(key)) takeText = Setter(items, key);
                    break;
                // yEd may draw a node with several labels.
                case "NodeLabel" when items.Node >= 0 && items.Node != drawnLabelOf:
                    takeText = Labeller(nodes.Labels, items.Node) + (_ => drawnLabelOf = items.Node);
                    break;
                case "Geometry":
                    items.Draw();
                    break;
                case "edge":
                    items.OpenEdge();
                    draft.IsDirected |= xml.Attribute("directed") == "true";
                    break;
                case "hyperedge":
                    throw Faults.At(
                        "unsupported_format",
                        "A hyperedge has no meaning in a simple graph. Replace it with edges.",
                        xml.Line);
            }
        }
        items.Finish();
        return draft;
    }

    private static Action<string> Labeller(NodeLabels labels, int node) =>
        text => labels.Set(node, Encoding.UTF8.GetBytes(text));

    private static Action<string> Setter(XmlItems items, string key) => text => items.Set(key, text);
}
