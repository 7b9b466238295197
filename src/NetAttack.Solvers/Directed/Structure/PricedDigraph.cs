using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>A strong component by itself. Its element i is <c>Elements[i]</c> of the graph that it came from.</summary>
internal sealed record StrongPart(PricedDigraph Graph, int[] Elements);

/// <summary>
/// A directed graph as the searches see it: its nodes can fail, or its arcs. Self-loops join no components, so they
/// are left to the callers.
/// </summary>
/// <param name="Price">Each element's cost in the user's unit, or infinity if it is protected.</param>
internal sealed record PricedDigraph(Digraph Arcs, bool ArcsFail, double[] Price)
{
    public int NodeCount => Arcs.NodeCount;

    /// <summary>The work of one pass.</summary>
    public long Size => Arcs.Size;

    public bool CanFail(int element) => double.IsFinite(Price[element]);

    /// <summary>The elements that are not protected, ascending.</summary>
    public int[] Failable() => [.. Enumerable.Range(0, Price.Length).Where(CanFail)];

    public double Cost(ReadOnlySpan<int> elements)
    {
        var total = 0.0;
        foreach (var element in elements) total += Price[element];
        return total;
    }

    /// <summary>The element that a path uses when it takes an arc: that arc, or its head.</summary>
    public int ElementAt(int arc) => ArcsFail ? arc : Arcs.Heads[arc];

    /// <summary>For each element, whether it is one of these.</summary>
    public bool[] Mark(ReadOnlySpan<int> elements)
    {
        var isListed = new bool[Price.Length];
        foreach (var element in elements) isListed[element] = true;
        return isListed;
    }

    public StrongComponents Without(ReadOnlySpan<int> gone, RunContext run) => WithoutMarked(Mark(gone), run);

    public StrongComponents WithoutMarked(bool[] isGone, RunContext run) =>
        ArcsFail ? new(Arcs, run, isArcAbsent: isGone) : new(Arcs, run, isNodeAbsent: isGone);

    /// <summary>The strong components of more than <paramref name="limit"/> nodes that some failures leave.</summary>
    public StrongPart[] Split(ReadOnlySpan<int> gone, int limit, RunContext run)
    {
        var isGone = Mark(gone);
        var components = WithoutMarked(isGone, run);
        var members = new List<int>?[components.Sizes.Count];
        var places = new int[NodeCount];
        for (var node = 0; node < NodeCount; node++)
        {
            var label = components.Labels[node];
            if (label == StrongComponents.Absent || components.Sizes[label] <= limit) continue;
            var list = members[label] ??= new List<int>(components.Sizes[label]);
            places[node] = list.Count;
            list.Add(node);
        }
        return [.. members.OfType<List<int>>().Select(nodes => Copy(nodes, components, places, isGone))];
    }

    private StrongPart Copy(List<int> nodes, StrongComponents components, int[] places, bool[] isGone)
    {
        var offsets = new int[nodes.Count + 1];
        var heads = new int[nodes.Sum(Arcs.OutDegree)];
        var arcs = new List<int>(ArcsFail ? heads.Length : 0);
        var count = 0;
        foreach (var node in nodes)
        {
            for (var arc = Arcs.Offsets[node]; arc < Arcs.Offsets[node + 1]; arc++)
            {
                var head = Arcs.Heads[arc];
                if (!components.AreTogether(node, head) || (ArcsFail && isGone[arc])) continue;
                heads[count++] = places[head];
                if (ArcsFail) arcs.Add(arc);
            }
            offsets[places[node] + 1] = count;
        }
        var elements = (ArcsFail ? arcs : nodes).ToArray();
        return new(new PricedDigraph(new Digraph(offsets, heads, []), ArcsFail, Price.At(elements)), elements);
    }
}
