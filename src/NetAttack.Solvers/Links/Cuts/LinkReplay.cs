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
        var loops = components.Cycles;
        var pieces = new Pieces(
            [.. Enumerable.Range(0, left.NodeCount).Select(node => components.Size(components.Root(node)))]);
        for (var step = targets.Length; ; step--)
        {
            trajectory.Record(step, sizes, loops);
            if (step == 0) return trajectory;

            run.Poll(step);
            var (low, high) = links.Ends(targets[step - 1]);
            var one = pieces.Root(components.Root(low));
            var other = pieces.Root(components.Root(high));
            if (one == other)
            {
                loops++;
                continue;
            }
            sizes.Drop(pieces.MassAround(one));
            sizes.Drop(pieces.MassAround(other));
            sizes.Add(pieces.MassAround(pieces.Join((one, other)).Kept));
        }
    }
}
