namespace NetAttack.Formats.Families.Dot;

/// <summary>
/// The graph or one of its subgraphs. As in Graphviz, a subgraph that is named again inside the same parent is the
/// same one: it keeps its nodes and its defaults.
/// </summary>
internal sealed class DotScope(DotScope? parent)
{
    private HashSet<int>? members;
    private Dictionary<string, DotScope>? children;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>In the order in which they were named. The graph itself keeps none.</summary>
    public List<int> Nodes { get; } = [];

    /// <summary>What <c>edge […]</c> has set in this scope.</summary>
    public DotAttributes EdgeDefaults { get; set; } = DotAttributes.None;

    /// <summary>What <c>node […]</c> has set in this scope.</summary>
    public DotAttributes NodeDefaults { get; set; } = DotAttributes.None;

    /// <summary>Whether this or a scope around it has a name, so that its nodes are kept for later.</summary>
    public bool IsKept { get; private init; }

    public DotAttributes InheritedEdgeDefaults => parent?.InheritedEdgeDefaults.With(EdgeDefaults) ?? EdgeDefaults;

    public DotAttributes InheritedNodeDefaults => parent?.InheritedNodeDefaults.With(NodeDefaults) ?? NodeDefaults;

    public DotScope Child(string? name)
    {
        if (name is null) return new DotScope(this) { IsKept = IsKept };
        children ??= [];
        children.TryAdd(name, new DotScope(this) { IsKept = true });
        return children[name];
    }

    /// <summary>Adds a node to this subgraph and to those around it. Returns how many did not have it.</summary>
    public int Add(int node)
    {
        if (parent is null) return 0;
        members ??= [];
        if (!members.Add(node)) return 0;
        Nodes.Add(node);
        return 1 + parent.Add(node);
    }
}
