using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Families.Markup;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Telecom;

/// <summary>
/// A network of SNDlib, the library of survivable network design, as XML or in its native text. Its demands are
/// traffic between pairs of nodes, and are not read.
/// </summary>
internal sealed class SndlibFormat : IGraphFormat
{
    public string Name => "sndlib";

    public bool Recognises(GraphFile file) => IsNative(file)
        || (file.Text.Head.Contains("sndlib", StringComparison.Ordinal) && XmlWalk.RootOf(file.Text) == "network");

    public NetworkDraft Read(GraphFile file)
    {
        var draft = XmlWalk.RootOf(file.Text) is null ? new SndlibText(file).Read() : ReadXml(file);
        draft.IdsAreText = true;
        return draft.LinkRows > 0 ? draft : throw Faults.Unsupported(
            "an SNDlib file without links, such as a model, a solution or a matrix of demands",
            "Send the network's own file.");
    }

    private static bool IsNative(GraphFile file) =>
        file.Text.Opening.StartsWith("?SNDlib native format", StringComparison.OrdinalIgnoreCase);

    private static NetworkDraft ReadXml(GraphFile file)
    {
        using var xml = new XmlWalk(file.Text);
        var path = new XmlPath(xml);
        var draft = file.NewDraft(() => xml.Line);
        var nodes = new DeclaredNodes(draft);
        var nodeAttributes = new NodeAttributes(draft);
        var attributes = new LinkAttributes(draft);
        var isGeographic = false;
        int? node = null;
        Dictionary<string, byte[]>? ends = null;
        var itemDepth = 0;
        while (path.Next())
        {
            // A node or a link is added when the walk leaves its element.
            if (xml.Depth <= itemDepth)
            {
                if (node is { } placed) nodeAttributes.Place(placed);
                if (ends is not null)
                    attributes.AddEdge(ends.GetValueOrDefault("source"), ends.GetValueOrDefault("target"));
                node = null;
                ends = null;
            }

            switch (path.Parents)
            {
                case [_, "networkStructure"] when xml.Element == "nodes":
                    isGeographic = xml.Attribute("coordinatesType") == "geographical";
                    break;
                case [_, "networkStructure", "nodes"] when xml.Element == "node":
                    itemDepth = xml.Depth;
                    node = nodes.Add(xml.Utf8("id"));
                    break;
                case [_, "networkStructure", "links"] when xml.Element == "link":
                    itemDepth = xml.Depth;
                    ends = [];
                    attributes.Note(attributes.FieldOf("id"u8), xml.Utf8("id"));
                    break;
                case [.., "node", "coordinates", var nodeField] when node is not null && xml.Text is { } text:
                    nodeAttributes.Note(NodeAttributes.FieldOf(nodeField), Encoding.UTF8.GetBytes(text));
                    break;
                case [.., "link", "source" or "target"] when ends is not null && xml.Text is { } text:
                    ends[path.Parents[^1]] = Encoding.UTF8.GetBytes(text.Trim());
                    break;
                case [.., "link", _] or [.., "preInstalledModule", _] when ends is not null && xml.Text is { } text:
                    attributes.Note(attributes.FieldOf(path.Parents[^1]), Encoding.UTF8.GetBytes(text.Trim()));
                    break;
            }
        }
        nodeAttributes.Finish();
        draft.Places.IsGeographic = isGeographic;
        nodes.Finish();
        return draft;
    }
}
