using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>An annealed set, which may miss the budget a little.</summary>
/// <param name="Rate">The pairs that a weight of 1 was worth in the end.</param>
internal sealed record Annealed(int[] Targets, double Rate);

/// <summary>Sets up either annealer for a problem and a budget.</summary>
internal sealed class Annealings(NodeProblem problem, double budget, Rng rng, RunContext run)
{
    public Annealed Pieces(int[] start, double rate, Schedule schedule, double swell)
    {
        // At a limit of 1 only leaves are folded, and those leave no pair when their host goes.
        var folded = new FoldedGraph(problem with { Limit = 1 }, run);
        var purse = new Purse(AsWeight(problem, budget), problem.TypicalWeight(start), rate, swell);
        return new Annealed(
            folded.Unfold(new PieceAnnealer(folded, purse, rng, run).Run(folded.Fold(start), schedule)), purse.Rate);
    }

    public Annealed Chips(int[] start, Schedule schedule, double swell)
    {
        var left = IncrementalComponents.Without(problem.Graph, start, run);
        var largest = left.Largest();
        var weight = AsWeight(problem, budget);
        var giant = Enumerable.Range(0, problem.Graph.NodeCount)
            .First(node => left.IsRoot(node) && left.Size(node) == largest);
        var chips = new ChipGraph(problem, largest, mostPrice: 2 * weight, run);
        var lost = Math.Max(1.0 + start.Length, chips.Mass.Sum() - largest);
        var purse = new Purse(weight, problem.TypicalWeight(start), largest * lost / weight, swell);
        return new Annealed(
            new ChipAnnealer(chips, purse, rng).Run(chips.Chipped(left, giant), schedule, run), purse.Rate);
    }

    /// <summary>Rounded as the weights are, so that the user's unit changes nothing.</summary>
    public static double AsWeight(NodeProblem problem, double cost)
    {
        var dearest = Enumerable.Range(0, problem.Graph.NodeCount)
            .MaxBy(node => problem.Cost(node) <= 2 * cost ? problem.Cost(node) : 0);
        double times = (float)(cost / problem.Cost(dearest));
        return problem.IsWeighted ? times * problem.Weight(dearest) : Math.Floor(times);
    }
}
