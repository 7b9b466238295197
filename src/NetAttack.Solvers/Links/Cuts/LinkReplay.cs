using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>The exact state after every cut, found in one pass by adding the links back in reverse.</summary>
internal static class LinkReplay
{
    public static Trajectory Run(LinkIndex links, int[] targets, double[] targetCosts, RunContext run)
    {
        var left = links.Without(targets);
        if (left.EdgeCount != links.Count - targets.Length)
        {
            throw new InvalidOperationException("A link is listed twice.");
        }

        // The end state is counted on the graph itself, by code that no link solver uses.
        var components = IncrementalComponents.Without(left, [], run);
        var trajectory = Trajectory.Blank(left.NodeCount, targetCosts);
        var sizes = new ComponentSizes(components);
        var cycles = components.Cycles;
        var pieces = new DisjointSets(
            [.. Enumerable.Range(0, left.NodeCount).Select(node => components.Size(components.Root(node)))]);
        for (var step = targets.Length; ; step--)
        {
            trajectory.Record(step, sizes, cycles);
            if (step == 0) return trajectory;

            run.Poll(step);
            var (low, high) = links.Ends(targets[step - 1]);
            var one = pieces.Find(components.Root(low));
            var other = pieces.Find(components.Root(high));
            if (one == other)
            {
                cycles++;
                continue;
            }
            sizes.Drop(pieces.SizeOf(one));
            sizes.Drop(pieces.SizeOf(other));
            sizes.Add(pieces.SizeOf(pieces.Union(one, other).Kept));
        }
    }
}
