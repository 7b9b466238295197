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
        var nodes = new DeclaredNodes(draft);
        Dictionary<string, NodeLabels> labelKeys = new() { ["label"] = nodes.Labels, ["name"] = nodes.Names };
        var (graphs, node, nodeDepth) = (0, -1, 0);
        NodeLabels? awaited = null;
        while (xml.Next())
        {
            if (xml.Depth <= nodeDepth) node = -1;
            if (node >= 0 && awaited is not null && xml.Text is { } text)
            {
                awaited.Set(node, Encoding.UTF8.GetBytes(text.Trim()));
                // yEd may draw a node with several labels.
                if (awaited == nodes.Labels && xml.Depth > nodeDepth + 2) node = -1;
            }
            awaited = null;
            switch (xml.Element)
            {
                case "key" when xml.Attribute("id") is { } id && xml.Attribute("for") is null or "node" or "all":
                    var name = (xml.Attribute("attr.name") ?? id).ToLowerInvariant();
                    if (name is "label" or "name") labelKeys[id] = name == "label" ? nodes.Labels : nodes.Names;
                    else labelKeys.Remove(id);
                    break;
                case "graph" when xml.Depth == 1 && ++graphs > 1:
                    throw Faults.SeveralGraphs("A second graph starts here.", xml.Line);
                case "graph":
                    node = -1;
                    break;
                case "node":
                    (node, nodeDepth) = (nodes.Add(xml.Utf8("id")), xml.Depth);
                    break;
                case "data" when xml.Depth == nodeDepth + 1:
                    awaited = labelKeys.GetValueOrDefault(xml.Attribute("key") ?? "");
                    break;
                case "NodeLabel":
                    awaited = nodes.Labels;
                    break;
                case "edge":
                    draft.AddEdge(xml.Utf8("source"), xml.Utf8("target"));
                    break;
                case "hyperedge":
                    throw Faults.At(
                        "unsupported_format", "A hyperedge has no meaning in a simple graph. Replace it with edges.", xml.Line);
            }
        }
        nodes.Finish();
        return draft;
    }
}
