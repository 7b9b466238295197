using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// The trees that a feedback set leaves, cut from the leaves up wherever a subtree would pass a limit. Nodes go by
/// their place in the peeling, so that the two serial passes read in order and miss the cache at most once for each.
/// </summary>
internal sealed class RootedForest
{
    private const int PrefetchDistance = 48;

    private readonly TwoCore core;
    private readonly int limit;

    // The place past the last. It stands for no node, and passes that write to it need no branch.
    private readonly int none;
    private readonly int[] sizes;

    // Each node's parent at first, and then its root, or none for a cut.
    private readonly int[] above;

    /// <param name="core">Is empty.</param>
    public RootedForest(TwoCore core, int limit, RunContext run)
    {
        this.core = core;
        this.limit = limit;
        none = core.Peeled.Length;
        sizes = LargeArray.Uninitialized<int>(core.Graph.NodeCount + 1);
        above = LargeArray.Uninitialized<int>(none + 1);
        FindParents(places: sizes, run);
        run.Team.ForRanges(none + 1, (start, end) => sizes.AsSpan(start..end).Fill(1));
        Cuts = [.. CutUpwards(run)];
        FindRoots(run);
    }

    public int[] Cuts { get; }

    /// <summary>What is left without the feedback set and the cuts.</summary>
    public IncrementalComponents Left(RunContext run)
    {
        var components = IncrementalComponents.Empty(core.Graph, run.Team);
        run.Team.ForRanges(none, (start, end) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var nodes = core.Peeled;
            for (var at = start; at < end; at++)
            {
                if (above[at] != none) components.Place(nodes[at], nodes[above[at]], sizes[at]);
            }
        });
        return components;
    }

    // Places are kept one further on, so that the first can answer for TwoCore.NoParent.
    private void FindParents(int[] places, RunContext run)
    {
        places[TwoCore.NoParent + 1] = none;
        above[none] = none;
        run.Team.ForRanges(none, (start, end) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var nodes = core.Peeled[..end];
            for (var at = start; at < end; at++)
            {
                var ahead = nodes[Math.Min(at + PrefetchDistance, end - 1)];
                core.Prefetch(ahead);
                places.Prefetch(ahead + 1);
                places[nodes[at] + 1] = at;
                above[at] = core.Parent(nodes[at]);
            }
        });
        run.Team.ForRanges(none, (start, end) =>
        {
            foreach (ref var parent in above.AsSpan(start..end)) parent = places[parent + 1];
        });
    }

    private List<int> CutUpwards(RunContext run)
    {
        var cuts = new List<int>();
        var parents = above;
        var subtrees = sizes;
        for (var at = 0; at < none; at++)
        {
            run.Poll(at);
            if (at + PrefetchDistance < none) subtrees.Prefetch(parents[at + PrefetchDistance]);
            if (subtrees[at] > limit) cuts.Add(core.Peeled[at]);
            else subtrees[parents[at]] += subtrees[at];
        }
        return cuts;
    }

    private void FindRoots(RunContext run)
    {
        var roots = above;
        var subtrees = sizes;
        for (var at = none - 1; at >= 0; at--)
        {
            run.Poll(at);
            if (at >= PrefetchDistance) roots.Prefetch(roots[at - PrefetchDistance]);
            roots[at] = subtrees[at] > limit ? none : RootOrSelf(roots[roots[at]], at);
        }
    }

    // Masks, since a branch here is unpredictable.
    private int RootOrSelf(int root, int self) => self + ((root - self) & ((root - none) >> 31));
}
