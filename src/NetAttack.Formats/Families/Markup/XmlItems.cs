using System.Text;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Markup;

/// <summary>An attribute that GraphML or GEXF declares, and what it says of a node or of a link.</summary>
internal sealed class XmlKey(NodeField ofNode, LinkField ofLink)
{
    public NodeField OfNode => ofNode;

    public LinkField OfLink => ofLink;

    /// <summary>The value of each item that gives none.</summary>
    public byte[]? Default { get; set; }

    /// <summary>The number of the last item that gave a value.</summary>
    public long LastItem { get; set; }
}

/// <summary>
/// What GraphML and GEXF share: attributes are declared with an id, and a node or an edge gives their values in the
/// elements inside it. So each is finished only when the walk leaves it.
/// </summary>
internal sealed class XmlItems
{
    private const int MostDefaults = 64;
    private const int MostUndeclared = 1024;

    private readonly XmlWalk xml;
    private readonly NetworkDraft draft;
    private readonly NodeAttributes nodeAttributes;
    private readonly LinkAttributes attributes;
    private readonly Dictionary<string, XmlKey> nodeKeys = [];
    private readonly Dictionary<string, XmlKey> edgeKeys = [];
    private readonly List<XmlKey> keysWithDefaults = [];
    private (byte[] Source, byte[] Target)? edge;
    private bool? readsEdgeIds;
    private long item;

    public XmlItems(XmlWalk xml, NetworkDraft draft)
    {
        this.xml = xml;
        this.draft = draft;
        nodeAttributes = new NodeAttributes(draft);
        attributes = new LinkAttributes(draft);
        Nodes = new DeclaredNodes(draft);
        draft.IdsAreText = true;
    }

    public DeclaredNodes Nodes { get; }

    /// <summary>The key of the node that the walk is inside, or −1.</summary>
    public int Node { get; private set; } = -1;

    /// <summary>Of the last node or edge.</summary>
    public int Depth { get; private set; }

    public XmlKey Declare(string id, string name, bool forNodes, bool forEdges)
    {
        var key = new XmlKey(
            forNodes ? NodeAttributes.FieldOf(name) : NodeField.None,
            forEdges ? attributes.FieldOf(name) : LinkField.None);
        if (forNodes) nodeKeys[id] = key;
        if (forEdges) edgeKeys[id] = key;
        return key;
    }

    public void SetDefault(XmlKey key, string text)
    {
        // A default position would put every node without one in the same place.
        var isUsed = key.OfNode is NodeField.Demand or NodeField.Supply || key.OfLink != LinkField.None;
        if (!isUsed || keysWithDefaults.Count == MostDefaults) return;
        key.Default = Encoding.UTF8.GetBytes(text);
        keysWithDefaults.Add(key);
    }

    /// <summary>Moves the walk on, and finishes the item that it leaves.</summary>
    public bool Next()
    {
        var found = xml.Next();
        if (!found || xml.Depth <= Depth) Close();
        return found;
    }

    public int OpenNode()
    {
        Open();
        Node = Nodes.Add(xml.Utf8("id"));
        return Node;
    }

    public void OpenEdge()
    {
        Open();
        edge = (xml.Id("source"), xml.Id("target"));

        // The first edge shows whether the ids are the user's names or the exporter's counter.
        readsEdgeIds ??= draft.IdChoice.IsWanted
            || (xml.Utf8("id") is { Length: > 0 } first && !GeneratedIds.IsGenerated(first));
        if (readsEdgeIds is true && xml.Utf8("id") is { Length: > 0 } id)
            attributes.Note(attributes.FieldOf("id"u8), id);
    }

    /// <summary>The attribute of this id, if the open item has a use for it.</summary>
    public XmlKey? Wanted(string id)
    {
        var isNode = Node >= 0;
        if (!isNode && edge is null) return null;
        var keys = isNode ? nodeKeys : edgeKeys;
        if (!keys.TryGetValue(id, out var key))
        {
            // One that was not declared is known by its id.
            key = Declare(id, id, forNodes: isNode, forEdges: !isNode);
            if (keys.Count > MostUndeclared) keys.Remove(id);
        }
        return (isNode ? key.OfNode != NodeField.None : key.OfLink != LinkField.None) ? key : null;
    }

    public void Set(string id, string? value)
    {
        if (value is not null && Wanted(id) is { } key) Set(key, Encoding.UTF8.GetBytes(value));
    }

    /// <summary>From the x and y of the element that the walk is on.</summary>
    public void Draw()
    {
        if (Node < 0) return;
        nodeAttributes.Note(NodeField.X, xml.Utf8("x"));
        nodeAttributes.Note(NodeField.Y, xml.Utf8("y"));
    }

    public void Close()
    {
        if (Node < 0 && edge is null) return;
        foreach (var key in keysWithDefaults)
        {
            if (key.LastItem != item) Set(key, key.Default);
        }
        if (edge is var (source, target)) attributes.AddEdge(source, target);
        else nodeAttributes.Place(Node);
        Node = -1;
        edge = null;
    }

    public void Finish()
    {
        nodeAttributes.Finish();
        Nodes.Finish();
    }

    private void Open()
    {
        Close();
        Depth = xml.Depth;
        item++;
    }

    private void Set(XmlKey key, ReadOnlySpan<byte> value)
    {
        key.LastItem = item;
        if (Node >= 0) nodeAttributes.Note(key.OfNode, value);
        else attributes.Note(key.OfLink, value);
    }
}
