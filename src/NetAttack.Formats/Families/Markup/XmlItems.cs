using System.Text;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Markup;

/// <summary>
/// What GraphML and GEXF share: attributes are declared with an id, and a node or an edge gives their values in the
/// elements inside it. So each is finished only when the walk leaves it.
/// </summary>
internal sealed class XmlItems(XmlWalk xml, NetworkDraft draft)
{
    private readonly NodeCoordinates coordinates = new(draft);
    private readonly Dictionary<string, Axis> axes = [];
    private readonly Dictionary<string, bool> areCosts = [];
    private (int Source, int Target)? edge;
    private string? cost, usualCost;

    public DeclaredNodes Nodes { get; } = new(draft);

    /// <summary>The key of the node that the walk is inside, or −1.</summary>
    public int Node { get; private set; } = -1;

    /// <summary>Of the last node or edge.</summary>
    public int Depth { get; private set; }

    public void DeclareForNodes(string id, string name) => axes[id] = NodeCoordinates.AxisOf(name);

    /// <summary>Returns whether the attribute holds the costs.</summary>
    public bool DeclareForEdges(string id, string name) => areCosts[id] = draft.CostChoice.Offer(name);

    public void SetUsualCost(string text) => usualCost = text;

    /// <summary>Moves the walk on, and finishes the item that it leaves.</summary>
    public bool Next()
    {
        var found = xml.Next();
        if (!found || xml.Depth <= Depth) Close();
        return found;
    }

    public int OpenNode()
    {
        Close();
        Depth = xml.Depth;
        return Node = Nodes.Add(xml.Utf8("id"));
    }

    public void OpenEdge()
    {
        Close();
        Depth = xml.Depth;
        if (draft.Costs is null) draft.AddEdge(xml.Utf8("source"), xml.Utf8("target"));
        else edge = (draft.AddNode(xml.Utf8("source")), draft.AddNode(xml.Utf8("target")));
    }

    /// <summary>
    /// Whether the open item has a use for this attribute. One that was not declared is known by its id.
    /// </summary>
    public bool Wants(string id) => Node >= 0 ? AxisOf(id) != Axis.None : edge is not null && IsCost(id);

    public void Set(string id, string? value)
    {
        if (value is null || !Wants(id)) return;
        if (Node < 0) cost = value;
        else coordinates.Note(AxisOf(id), Encoding.UTF8.GetBytes(value));
    }

    /// <summary>From the x and y of the element that the walk is on.</summary>
    public void Draw()
    {
        if (Node < 0) return;
        coordinates.Note(Axis.X, xml.Utf8("x"));
        coordinates.Note(Axis.Y, xml.Utf8("y"));
    }

    public void Close()
    {
        if (Node >= 0) coordinates.Place(Node);
        if (edge is var (source, target)) draft.Link(source, target, Encoding.UTF8.GetBytes(cost ?? usualCost ?? ""));
        Node = -1;
        edge = null;
        cost = null;
    }

    public void Finish()
    {
        coordinates.Finish();
        Nodes.Finish();
    }

    private Axis AxisOf(string id) => axes.TryGetValue(id, out var axis) ? axis : NodeCoordinates.AxisOf(id);

    private bool IsCost(string id) => areCosts.TryGetValue(id, out var isCost) ? isCost : draft.CostChoice.Offer(id);
}
