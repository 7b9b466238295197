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
        new Reader(xml, draft).Read();
        return draft;
    }

    private sealed class Reader(XmlWalk xml, NetworkDraft draft)
    {
        private readonly XmlItems items = new(xml, draft);
        private readonly Dictionary<string, NodeLabels> labelKeys = [];

        /// <summary>The depths of the open graphs whose edges are directed unless they say otherwise.</summary>
        private readonly HashSet<int> directedDepths = [];
        private XmlKey? declared;
        private int graphs;

        /// <summary>The last node whose drawing had a label. yEd may draw several, and the first counts.</summary>
        private int drawnNode = -1;

        public void Read()
        {
            labelKeys["label"] = items.Nodes.Labels;
            labelKeys["name"] = items.Nodes.Names;
            Action<string>? takeText = null;
            while (items.Next())
            {
                if (takeText is not null && xml.Text is { } text) takeText(text.Trim());
                takeText = ReadElement();
            }
            items.Finish();
        }

        /// <summary>Returns what to do with the element's text, or null if the text has no use.</summary>
        private Action<string>? ReadElement()
        {
            switch (xml.Element)
            {
                case "key":
                    if (xml.Attribute("id") is { } id) Declare(id);
                    return null;
                case "default":
                    return TakeDefault;
                case "graph":
                    OpenGraph();
                    return null;
                case "node":
                    items.OpenNode();
                    return null;
                case "edge":
                    OpenEdge();
                    return null;
                case "data" when xml.Depth == items.Depth + 1 && xml.Attribute("key") is { } key:
                    if (NeedsLabel && labelKeys.TryGetValue(key, out var labels)) return Labeller(labels, items.Node);
                    return items.Wanted(key) is null ? null : Setter(key);
                case "NodeLabel" when NeedsLabel:
                    return TakeDrawnLabel;
                case "Geometry":
                    items.Draw();
                    return null;
                case "hyperedge":
                    throw Faults.At(
                        "unsupported_format",
                        "A hyperedge has no meaning in a simple graph. Replace it with edges.",
                        xml.Line);
                default:
                    return null;
            }
        }

        private bool NeedsLabel => items.Node >= 0 && items.Node != drawnNode;

        private static Action<string> Labeller(NodeLabels labels, int node) =>
            text => labels.Set(node, Encoding.UTF8.GetBytes(text));

        private Action<string> Setter(string key) => text => items.Set(key, text);

        private void TakeDefault(string text)
        {
            if (declared is not null) items.SetDefault(declared, text);
        }

        private void TakeDrawnLabel(string text)
        {
            if (items.Node < 0) return;
            items.Nodes.Labels.Set(items.Node, Encoding.UTF8.GetBytes(text));
            drawnNode = items.Node;
        }

        private void Declare(string id)
        {
            var name = xml.Attribute("attr.name") ?? id;
            var owner = xml.Attribute("for") ?? "all";
            var isForNodes = owner is "node" or "all";
            declared = items.Declare(id, name, isForNodes, forEdges: owner is "edge" or "all");
            if (!isForNodes) return;

            labelKeys.Remove(id);
            if (name.Equals("label", StringComparison.OrdinalIgnoreCase)) labelKeys[id] = items.Nodes.Labels;
            if (name.Equals("name", StringComparison.OrdinalIgnoreCase)) labelKeys[id] = items.Nodes.Names;
        }

        private void OpenGraph()
        {
            if (xml.Depth == 1) graphs++;
            if (graphs > 1) throw Faults.SeveralGraphs("A second graph starts here.", xml.Line);
            items.Close();

            // A nested graph that states no default has that of the graph around its node.
            var isDirected = xml.Attribute("edgedefault") is { } kind
                ? kind == "directed"
                : directedDepths.Contains(xml.Depth - 2);
            if (isDirected) directedDepths.Add(xml.Depth);
            else directedDepths.Remove(xml.Depth);
            draft.IsDirected |= isDirected;
        }

        private void OpenEdge()
        {
            items.OpenEdge();
            var isArc = xml.Attribute("directed") is { } flag
                ? flag is "true" or "1"
                : directedDepths.Contains(xml.Depth - 1);
            draft.IsDirected |= isArc;
            draft.MarkLinks(areTwoWay: !isArc);
        }
    }
}
