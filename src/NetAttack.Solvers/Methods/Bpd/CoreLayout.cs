using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Splits a 2-core into segments, and numbers the edges so that those between any two segments are consecutive. A
/// segment's messages then lie in a few runs that fit the cache together, however random the graph.
/// </summary>
internal sealed class CoreLayout
{
    private const int Outside = -1;
    private const int FewestSlots = 1 << 13;
    private const int PrefetchDistance = 16;
    private const int LongestRankSorted = 24;

    // The mean length of a run that the segments' size aims for.
    private const int RunLength = 64;

    // Packing is a solve's peak of memory. From here on, it is worth a pause to free the cursors first.
    private const int FewestEdgesToReclaim = 50_000_000;

    private readonly TwoCore core;
    private readonly Graph graph;
    private readonly List<ColourGroup> groups;

    // Parallel to the adjacency. Each node's edges are filled in at its cursor, in any order.
    private readonly int[] edgeNumbers;
    private (int Group, int Cursor)[] nodes;

    private CoreLayout(TwoCore core, RunContext run)
    {
        this.core = core;
        graph = core.Graph;
        groups = Colouring.Of(core, Math.Max(FewestSlots, (int)Math.Sqrt(RunLength * 2.0 * graph.EdgeCount)), run);
        edgeNumbers = LargeArray.Uninitialized<int>(2 * graph.EdgeCount);
        nodes = LargeArray.Uninitialized<(int, int)>(graph.NodeCount);
        run.Team.ForRanges(nodes.Length, (start, end) => nodes.AsSpan(start..end).Fill((Outside, 0)));
        run.Team.For(groups.Count, (group, _) =>
        {
            foreach (var node in groups[group].Members) nodes[node] = (group, graph.Offsets[node]);
        });
    }

    /// <summary>The segments of each colour, and how many edges they number, from 1.</summary>
    public static (Segment[][] Colours, int Edges) Build(TwoCore core, Func<int, int> weightOf, RunContext run)
    {
        var layout = new CoreLayout(core, run);
        var edges = layout.NumberEdges(run);
        layout.nodes = [];
        if (edges >= FewestEdgesToReclaim) run.Reclaim(edges);
        return (layout.Pack(weightOf, run), edges);
    }

    // An edge is numbered by the group of its higher end.
    private int NumberEdges(RunContext run)
    {
        var firstEdges = new int[groups.Count + 1];
        for (var group = 0; group < groups.Count; group++)
        {
            firstEdges[group + 1] = firstEdges[group] + groups[group].LowerEdges;
        }
        var scratch = new List<(int Lower, int Higher)>?[run.Team.Size];
        run.Team.For(groups.Count, (group, worker) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            scratch[worker] ??= [];
            var edges = scratch[worker]!;
            edges.Clear();
            foreach (var node in groups[group].Members)
            {
                foreach (var other in graph.Neighbours(node))
                {
                    if (other > node) break;
                    edges.Add((other, node));
                }
            }
            NumberByRun(CollectionsMarshal.AsSpan(edges), firstEdges[group] + 1);
        });
        return firstEdges[^1];
    }

    // A counting sort by the lower end's group.
    private void NumberByRun(ReadOnlySpan<(int Lower, int Higher)> edges, int first)
    {
        var next = new int[groups.Count + 1];
        foreach (var (lower, _) in edges) next[nodes[lower].Group + 1]++;
        for (var group = 1; group < next.Length; group++)
        {
            var count = next[group];
            next[group] = first;
            first += count;
        }
        for (var at = 0; at < edges.Length; at++)
        {
            if (at + (2 * PrefetchDistance) < edges.Length)
            {
                nodes.Prefetch(edges[at + (2 * PrefetchDistance)].Lower);
                edgeNumbers.Prefetch(nodes[edges[at + PrefetchDistance].Lower].Cursor);
            }
            var (lower, higher) = edges[at];
            if (nodes[lower].Group == Outside) continue;
            var edge = next[nodes[lower].Group + 1]++;
            edgeNumbers[Interlocked.Increment(ref nodes[lower].Cursor) - 1] = edge;
            edgeNumbers[Interlocked.Increment(ref nodes[higher].Cursor) - 1] = edge;
        }
    }

    private Segment[][] Pack(Func<int, int> weightOf, RunContext run)
    {
        var segments = new Segment[groups.Count];
        var builders = new SegmentBuilder?[run.Team.Size];
        run.Team.For(groups.Count, (group, worker) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            builders[worker] ??= new SegmentBuilder();
            var builder = builders[worker]!;
            builder.Clear();
            foreach (var node in groups[group].Members)
            {
                // Threads filled the list in any order, and the order of a sum of floats shows in its last bits.
                var edges = edgeNumbers.AsSpan(graph.Offsets[node], core.Degree(node));
                SortInto(edges, builder.RoomFor(edges.Length));
                builder.AddNode(node, weightOf(node), edges.Length);
            }
            segments[group] = new Segment();
            segments[group].Pack(builder);
        });
        var byColour = groups.Zip(segments).GroupBy(pair => pair.First.Colour, pair => pair.Second);
        return [.. byColour.Select(colour => colour.ToArray())];
    }

    // A rank sort: each number's place is the count of those below it. It has no branch, so it wins on short lists.
    private static void SortInto(ReadOnlySpan<int> numbers, Span<int> sorted)
    {
        if (numbers.Length > LongestRankSorted)
        {
            numbers.CopyTo(sorted);
            sorted.Sort();
            return;
        }
        foreach (var number in numbers)
        {
            var place = 0;
            foreach (var other in numbers) place += (other - number) >>> 31;
            sorted[place] = number;
        }
    }
}
