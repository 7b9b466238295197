using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Solvers.Bpd;

/// <summary>Numbers the edges of a 2-core, colours its nodes, and packs each colour into segments.</summary>
internal static class CoreLayout
{
    /// <summary>Large enough to be worth handing to a thread, small enough to share a colour among many.</summary>
    public const int SlotsPerSegment = 1 << 14;

    /// <summary>The segments of each colour, and how many edges they number, from 1.</summary>
    public static (Segment[][] Colours, int Edges) Build(Graph core, int[] nodes, Func<int, int> weightOf, RunContext run)
    {
        List<List<List<int>>> groups = [];
        int[] edgeNumbers = [];
        run.Team.For(2, (task, _) =>
        {
            if (task == 0) groups = GroupByColour(core, run);
            else edgeNumbers = NumberEdges(core, run);
        });

        var colours = groups.Select(colour => colour.Select(_ => new Segment()).ToArray()).ToArray();
        var work = groups.SelectMany(colour => colour).Zip(colours.SelectMany(colour => colour)).ToArray();
        var drafts = new SegmentDraft?[run.Team.Size];
        run.Team.For(work.Length, (task, worker) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var (members, segment) = work[task];
            var draft = drafts[worker] ??= new SegmentDraft();
            draft.Clear();
            foreach (var member in members)
            {
                foreach (var edge in edgeNumbers.AsSpan(core.Offsets[member], core.Degree(member))) draft.AddEdge(edge);
                draft.AddNode(nodes[member], weightOf(nodes[member]));
            }
            segment.Pack(draft);
        });
        return (colours, core.EdgeCount);
    }

    // Greedy colouring. A group's nodes are close in number, and so are half of their edges.
    private static List<List<List<int>>> GroupByColour(Graph core, RunContext run)
    {
        var colourOf = LargeArray.Uninitialized<ushort>(core.NodeCount);
        var takenBy = new int[ushort.MaxValue];
        var groups = new List<List<List<int>>>();
        var room = new List<int>();
        for (var node = 0; node < core.NodeCount; node++)
        {
            run.Poll(node);
            core.PrefetchScan(node, colourOf);
            foreach (var other in core.Neighbours(node))
            {
                if (other > node) break;
                takenBy[colourOf[other]] = node + 1;
            }
            var colour = 0;
            while (takenBy[colour] == node + 1) colour++;
            colourOf[node] = (ushort)colour;

            if (colour == groups.Count)
            {
                groups.Add([]);
                room.Add(0);
            }
            if (room[colour] <= 0)
            {
                groups[colour].Add([]);
                room[colour] = SlotsPerSegment;
            }
            groups[colour][^1].Add(node);
            room[colour] -= core.Degree(node);
        }
        return groups;
    }

    // Parallel to the adjacency array. Lists ascend, so a node's lower neighbours reach it in the order of its list.
    private static int[] NumberEdges(Graph core, RunContext run)
    {
        const int distance = 24;
        var (adjacency, ends) = (core.Adjacency, core.Offsets[^1]);
        var numbers = LargeArray.Uninitialized<int>(ends);
        var next = LargeArray.Uninitialized<int>(core.NodeCount);
        core.Offsets.AsSpan(0, core.NodeCount).CopyTo(next);
        for (int node = 0, edge = Segment.NoEdge; node < core.NodeCount; node++)
        {
            run.Poll(node);
            for (var at = core.Offsets[node]; at < core.Offsets[node + 1]; at++)
            {
                if (at + (2 * distance) < ends)
                {
                    next.Prefetch(adjacency[at + (2 * distance)]);
                    numbers.Prefetch(next[adjacency[at + distance]]);
                }
                if (adjacency[at] > node) numbers[at] = numbers[next[adjacency[at]]++] = ++edge;
            }
        }
        return numbers;
    }
}
