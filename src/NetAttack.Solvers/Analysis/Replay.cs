using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>The exact state after every removal, found in one pass by adding the targets back in reverse.</summary>
internal static class Replay
{
    public static Trajectory Run(Graph graph, int[] targets, double[] targetCosts, RunContext run)
    {
        var trajectory = Trajectory.Blank(graph.NodeCount, targetCosts);
        var components = IncrementalComponents.Without(graph, targets, run);
        var sizes = new ComponentSizes(components);
        int[] lastFirst = [.. Enumerable.Reverse(targets)];
        for (var at = 0; ; at++)
        {
            var step = targets.Length - at;
            trajectory.Record(step, sizes, components.Cycles);
            if (step == 0) return trajectory;

            run.Poll(at);
            components.Prefetch(lastFirst, at);
            if (components.Contains(lastFirst[at])) throw new InvalidOperationException("A target is listed twice.");
            var probed = components.Probe(lastFirst[at]);
            foreach (var root in components.Touched) sizes.Drop(components.Size(root));
            sizes.Add(probed.Size);
            components.Add(probed);
        }
    }
}
