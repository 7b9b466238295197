using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>
/// The components that are present, in the order of their roots. Each is copied out only when asked for, on any thread.
/// </summary>
internal sealed class ComponentList
{
    private const int None = -1;

    private readonly Graph graph;
    private readonly List<int> starts = [0];
    private readonly int[] members;

    // Each node's place in its component.
    private readonly int[] places;

    /// <param name="leastSize">Smaller components are left out.</param>
    public ComponentList(IncrementalComponents components, int leastSize)
    {
        graph = components.Graph;
        var numbers = LargeArray.Filled(graph.NodeCount, None);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (!components.IsRoot(node) || components.Size(node) < leastSize) continue;
            numbers[node] = Count;
            starts.Add(starts[^1] + components.Size(node));
        }
        members = LargeArray.Uninitialized<int>(starts[^1]);
        places = LargeArray.Filled(graph.NodeCount, None);
        var filled = new int[Count];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var component = components.Contains(node) ? numbers[components.Root(node)] : None;
            if (component == None) continue;
            places[node] = filled[component]++;
            members[starts[component] + places[node]] = node;
        }
    }

    public int Count => starts.Count - 1;

    /// <summary>In ascending order.</summary>
    public ArraySegment<int> Members(int component) =>
        new(members, starts[component], starts[component + 1] - starts[component]);

    /// <summary>The graph within a component, whose node i is <c>Nodes[i]</c>.</summary>
    public (Graph Graph, int[] Nodes) Copy(int component, RunContext run) =>
        (graph.Renumbered(Members(component), places, run), Members(component).ToArray());
}
