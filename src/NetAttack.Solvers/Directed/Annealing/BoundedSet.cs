using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>A set of failures that meets a goal, and a cost that no such set is below.</summary>
/// <param name="IsProved">No set is cheaper.</param>
internal sealed record BoundedSet(int[] Elements, double Bound, bool IsProved)
{
    /// <summary>
    /// Solves strong components one by one, smallest first, and joins their sets. Each gets a share of what is left of
    /// the budget, so that the large ones have what the small ones did not need.
    /// </summary>
    public static BoundedSet OfParts(
        StrongPart[] parts,
        WorkBudget budget,
        RunContext run,
        Func<PricedDigraph, WorkBudget, RunContext, BoundedSet> solve)
    {
        var elements = new List<int>();
        var bound = 0.0;
        var isProved = true;
        var sizeLeft = parts.Sum(part => part.Graph.Size);
        foreach (var (graph, numbers) in parts.OrderBy(part => part.Graph.Size))
        {
            var used = Math.Min(1, budget.Used);
            var share = (1 - used) * graph.Size / sizeLeft;
            var set = solve(graph, budget.Part(share), run.Part(used, used + share));
            elements.AddRange(numbers.At(set.Elements));
            bound += set.Bound;
            isProved &= set.IsProved;
            sizeLeft -= graph.Size;
        }
        return new([.. elements], bound, isProved);
    }
}
