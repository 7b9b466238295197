using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>Brings nodes back in a given order, for as long as the goal still holds.</summary>
internal static class Refill
{
    /// <summary>Adds each absent node that the goal allows, and returns those that it did not.</summary>
    public static List<int> InOrder(Problem problem, Remainder remainder, ReadOnlySpan<int> order, RunContext run)
    {
        var refused = new List<int>();
        for (var at = 0; at < order.Length; at++)
        {
            run.Poll(at);
            remainder.Prefetch(order, at);
            if (remainder.Contains(order[at])) continue;
            var probed = remainder.Probe(order[at], problem.Limit);
            if (problem.Allows(probed)) remainder.Add(probed);
            else refused.Add(order[at]);
        }
        return refused;
    }

    /// <summary>The shortest start of an attack that reaches the goal, given that the whole attack does.</summary>
    public static int[] ShortestPrefix(Problem problem, ReadOnlySpan<int> attack, RunContext run)
    {
        var remainder = Remainder.Without(problem.Graph, attack, run);
        var length = attack.Length;
        for (; length > 0; length--)
        {
            run.Poll(length);
            var probed = remainder.Probe(attack[length - 1], problem.Limit);
            if (!problem.Allows(probed)) break;
            remainder.Add(probed);
        }
        return attack[..length].ToArray();
    }
}
