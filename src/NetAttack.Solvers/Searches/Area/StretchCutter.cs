using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>Cuts a stretch into shorter ones, each with no more nodes and edges than its own sizes depend on.</summary>
internal sealed class StretchCutter(Stretch whole, RunContext run)
{
    private const int None = -1;
    private const int Passes = 3;

    // By node of the whole: its number in the part. By root: the last of the part's nodes to touch it, and how many do.
    private readonly int[] numbers = LargeArray.Filled(whole.Masses.Length, None);
    private readonly (int Last, int Count)[] touches = new (int, int)[whole.Masses.Length];

    /// <summary>
    /// The parts between consecutive bounds. Node i of a part is the i-th that it has of the whole's order.
    /// </summary>
    public Stretch[] Cut(int[] bounds)
    {
        var parts = new Stretch[bounds.Length - 1];
        whole.Clear();
        for (int part = 0, at = 0; part < parts.Length; part++)
        {
            for (; at < bounds[part]; at++)
            {
                run.Poll(at);
                whole.Add(whole.Order[at]);
            }
            parts[part] = Part(whole.Order.AsSpan(at..bounds[part + 1]));
        }
        return parts;
    }

    private Stretch Part(ReadOnlySpan<int> nodes)
    {
        var (roots, ends) = Survey(nodes);
        var masses = new List<int>(nodes.Length + roots.Count);
        masses.AddRange(whole.Masses.At(nodes));
        var giant = None;
        foreach (var root in roots)
        {
            // A component that only one node touches comes and goes with it.
            if (touches[root].Count == 1)
            {
                masses[touches[root].Last] += whole.Size(root);
            }
            else
            {
                numbers[root] = masses.Count;
                masses.Add(whole.Size(root));
                if (giant == None || masses[^1] > masses[giant]) giant = numbers[root];
            }
            touches[root] = (None, 0);
        }
        var graph = Link(nodes, ends, giant);
        foreach (var root in roots) numbers[root] = None;
        foreach (var node in nodes) numbers[node] = None;
        whole.Work += Passes * (ends + (8L * nodes.Length));
        return new Stretch(graph, [.. masses], whole.Weights.At(nodes), whole.Largest);
    }

    private (List<int> Roots, int Ends) Survey(ReadOnlySpan<int> nodes)
    {
        var roots = new List<int>();
        var ends = 0;
        for (var at = 0; at < nodes.Length; at++)
        {
            run.Poll(at);
            numbers[nodes[at]] = at;
            ends += whole.Graph.Degree(nodes[at]);
            foreach (var other in whole.Graph.Neighbours(nodes[at]))
            {
                if (!whole.Contains(other)) continue;
                var root = whole.Root(other);
                ref var touch = ref touches[root];
                if (touch.Count == 0) roots.Add(root);
                if (touch.Count == 0 || touch.Last != at) touch = (at, touch.Count + 1);
            }
        }
        return (roots, ends);
    }

    private Graph Link(ReadOnlySpan<int> nodes, int ends, int giant)
    {
        var offsets = new int[nodes.Length + 1];
        var adjacency = new int[ends];
        var touchesGiant = new bool[nodes.Length];
        ends = 0;
        for (var at = 0; at < nodes.Length; at++)
        {
            foreach (var other in whole.Graph.Neighbours(nodes[at]))
            {
                var root = whole.Contains(other) ? whole.Root(other) : other;
                if (numbers[root] == None || (numbers[root] >= nodes.Length && touches[root].Last == at)) continue;
                touches[root].Last = at;
                touchesGiant[at] |= numbers[root] == giant;
                adjacency[ends++] = numbers[root];
            }
            offsets[at + 1] = ends;
        }

        // An edge between two nodes that both touch the giant joins nothing new, and in a dense graph most edges are
        // such.
        ends = 0;
        for (int at = 0, from = 0; at < nodes.Length; at++)
        {
            for (; from < offsets[at + 1]; from++)
            {
                var other = adjacency[from];
                if (other >= nodes.Length || !touchesGiant[at] || !touchesGiant[other]) adjacency[ends++] = other;
            }
            offsets[at + 1] = ends;
        }
        return new Graph(offsets, adjacency);
    }
}
