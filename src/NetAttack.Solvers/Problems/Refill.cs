using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Problems;

/// <summary>Brings nodes back in a given order, for as long as the goal still holds.</summary>
internal static class Refill
{
    /// <summary>Adds each absent node that the goal allows, and returns those that it did not.</summary>
    public static List<int> InOrder(
        NodeProblem problem, IncrementalComponents components, ReadOnlySpan<int> order, RunContext run)
    {
        var refused = new List<int>();
        for (var at = 0; at < order.Length; at++)
        {
            run.Poll(at);
            components.Prefetch(order, at);
            if (components.Contains(order[at])) continue;
            var probed = components.Probe(order[at], problem.Limit);
            if (problem.Allows(probed)) components.Add(probed);
            else refused.Add(order[at]);
        }
        return refused;
    }

    /// <summary>The shortest start of an attack that reaches the goal, given that the whole attack does.</summary>
    public static int[] ShortestPrefix(NodeProblem problem, ReadOnlySpan<int> attack, RunContext run)
    {
        var components = IncrementalComponents.Without(problem.Graph, attack, run);
        var length = attack.Length;
        for (; length > 0; length--)
        {
            run.Poll(length);
            var probed = components.Probe(attack[length - 1], problem.Limit);
            if (!problem.Allows(probed)) break;
            components.Add(probed);
        }
        return attack[..length].ToArray();
    }
}
