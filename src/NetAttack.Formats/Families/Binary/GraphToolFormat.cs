using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// graph-tool's binary format: lists of neighbours, then property maps. A pickled property is passed over unread.
/// </summary>
internal sealed class GraphToolFormat : IGraphFormat
{
    /// <summary>Each property that is used has a buffer of its own.</summary>
    private const int MostProperties = 16;

    private enum Owner : byte { Graph, Nodes, Links }

    public string Name => "gt";

    public bool Recognises(GraphFile file) => file.Binary?.StartsWith(Signatures.GraphTool) == true;

    public NetworkDraft Read(GraphFile file)
    {
        if (file.Binary is not { } bytes || !bytes.StartsWith(Signatures.GraphTool) || bytes.Byte() != 1)
            throw Faults.Malformed("Expected version 1 of graph-tool's binary format.");

        var draft = file.NewDraft(() => null);
        bytes.IsBigEndian = bytes.Byte() != 0;
        var commentLength = GraphToolProperty.ReadCount(bytes, 1);
        bytes.Skip(commentLength);
        draft.IsDirected = bytes.Byte() != 0;
        draft.MarkLinks(areTwoWay: !draft.IsDirected);
        var nodeCount = GraphToolProperty.ReadCount(bytes, sizeof(long));
        draft.AddNodes(0, nodeCount);

        // The properties say which links are in service, so the links are passed over now and read last.
        var lists = bytes.Fork(bytes.Position);
        var linkCount = SkipLinks(bytes, nodeCount);
        var attributes = new LinkAttributes(draft);
        var (ofNodes, ofLinks) = FindProperties(bytes, nodeCount, linkCount, attributes);
        ReadLinks(lists, nodeCount, ofLinks, attributes, draft);
        ReadNodes(ofNodes, nodeCount, draft);
        return draft;
    }

    private static int IndexSize(long nodeCount) => nodeCount switch
    {
        <= byte.MaxValue => 1,
        <= ushort.MaxValue => 2,
        _ => 4,
    };

    /// <summary>Returns how many there are.</summary>
    private static long SkipLinks(ByteCursor bytes, long nodeCount)
    {
        var links = 0L;
        for (var node = 0; node < nodeCount; node++)
        {
            var degree = GraphToolProperty.ReadCount(bytes, IndexSize(nodeCount));
            bytes.Skip(degree, IndexSize(nodeCount));
            links += degree;
        }
        return links;
    }

    /// <summary>The properties that have a use.</summary>
    private static (List<GraphToolProperty> OfNodes, List<GraphToolProperty> OfLinks) FindProperties(
        ByteCursor bytes, long nodeCount, long linkCount, LinkAttributes attributes)
    {
        List<GraphToolProperty> ofNodes = [];
        List<GraphToolProperty> ofLinks = [];
        for (var left = GraphToolProperty.ReadCount(bytes, 1); left > 0; left--)
        {
            var owner = (Owner)bytes.Byte();
            var name = Encoding.UTF8.GetString(GraphToolProperty.ReadText(bytes));
            var type = bytes.Byte();
            if (owner > Owner.Links || type > GraphToolProperty.Pickle)
                throw Faults.Malformed($"The property {Faults.Quote(name)} is of no known kind.");

            var property = new GraphToolProperty(name, type, bytes.Fork(bytes.Position));
            var isSingle = property.IsText || property.IsNumber;
            var hasRoom = ofNodes.Count + ofLinks.Count < MostProperties;
            if (owner == Owner.Links && isSingle && attributes.FieldOf(name) != LinkField.None && hasRoom)
                ofLinks.Add(property);
            if (owner == Owner.Nodes && hasRoom && (IsLabel(property) || FieldOf(property) != NodeField.None))
                ofNodes.Add(property);

            var count = owner == Owner.Nodes ? nodeCount : linkCount;
            GraphToolProperty.SkipValues(bytes, type, owner == Owner.Graph ? 1 : count);
        }
        return (ofNodes, ofLinks);
    }

    private static bool IsLabel(GraphToolProperty property) => property is { IsText: true, Name: "label" or "name" };

    private static NodeField FieldOf(GraphToolProperty property) =>
        property.IsText || property.IsNumber || property.IsVector
            ? NodeAttributes.FieldOf(property.Name)
            : NodeField.None;

    private static void ReadLinks(
        ByteCursor lists,
        long nodeCount,
        List<GraphToolProperty> properties,
        LinkAttributes attributes,
        NetworkDraft draft)
    {
        var size = IndexSize(nodeCount);
        var names = properties.ConvertAll(property => Encoding.UTF8.GetBytes(property.Name));
        for (var node = 0; node < nodeCount; node++)
        {
            for (var left = GraphToolProperty.ReadCount(lists, size); left > 0; left--)
            {
                var other = lists.Unsigned(size);
                if (other >= (ulong)nodeCount) throw Faults.At("size_mismatch", $"There is no node {other}.", null);
                for (var at = 0; at < properties.Count; at++)
                    attributes.NoteUnlessGenerated(names[at], properties[at].NextText());
                if (properties.Count == 0) draft.Link(node, (int)other);
                else attributes.Link(node, (int)other);
            }
        }
    }

    private static void ReadNodes(List<GraphToolProperty> properties, long nodeCount, NetworkDraft draft)
    {
        var nodes = new DeclaredNodes(draft);
        foreach (var property in properties.Where(IsLabel))
        {
            var labels = property.Name == "label" ? nodes.Labels : nodes.Names;
            for (var node = 0; node < nodeCount; node++) labels.Set(node, property.NextText());
        }

        // The network's own positions come before the drawing that Netzschleuder adds as _pos.
        var others = properties.Where(property => !IsLabel(property)).OrderBy(property => property.Name == "_pos")
            .Select(property => (Property: property, NodeField: FieldOf(property)))
            .ToList();
        var nodeAttributes = new NodeAttributes(draft);
        for (var node = 0; node < nodeCount && others.Count > 0; node++)
        {
            foreach (var (property, nodeField) in others) property.NoteNext(nodeAttributes, nodeField);
            nodeAttributes.Place(node);
        }
        nodeAttributes.Finish();
        nodes.Finish();
    }
}
