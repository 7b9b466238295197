using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links;

/// <summary>The cheapest links that we can find to meet a limit, or the worst that a budget can do.</summary>
internal static class LinkPortfolio
{
    /// <summary>About what one core does, in the edge visits that work is counted in.</summary>
    public const double WorkInSecond = 1e8;

    public static Finding Find(LinkProblem problem, SolveOptions options, RunContext run)
    {
        var rng = new Rng(options.Seed);
        var deadline = new Deadline(options.TimeLimit);
        var searching = run.Part(0, 0.95, "annealing");

        // Under a time limit the same plan is carried out in less, so that the long annealings still come to their end.
        var seconds = options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;
        var work = (long)Math.Min(WorkFor(options.Effort, problem.Level.Size), WorkInSecond * seconds);
        if (options.Budget is { } budget)
        {
            problem = problem with { Limit = problem.Graph.NodeCount };
            var best = new BestWithinBudget(problem, budget, run);
            var worst = new WorstCut(problem, best, work, rng);
            worst.Run(deadline, searching);
            return Finish(problem with { Limit = best.Largest }, best.Attack.Targets, worst.IsOptimal, run);
        }
        problem = problem with { Limit = options.ComponentLimit ?? problem.Limit };
        var cheapest = new CheapestCut(problem, work, rng);
        cheapest.Run(deadline, searching);
        return Finish(problem, cheapest.Links, cheapest.IsOptimal, run);
    }

    /// <summary>The work of all threads together. Large graphs get far less than in proportion.</summary>
    /// <param name="size">Nodes and edge ends.</param>
    public static double WorkFor(Effort effort, long size)
    {
        var normal = Math.Max(200.0 * size, Math.Min(4e6 * Math.Pow(size, 0.45), 4e4 * size));
        return 1e6 + (normal * effort switch { Effort.Fast => 0.1, Effort.Normal => 1, _ => 6 });
    }

    private static Finding Finish(LinkProblem problem, int[] cut, bool isOptimal, RunContext run)
    {
        var ordering = run.Part(0.95, 1, "ordering");
        var targets = LinkOrder.BySplits(problem, LinkOrder.PutBack(problem, cut, ordering), ordering);
        return new(problem.AttackOf(targets), problem.Limit) { IsOrdered = true, IsOptimal = isOptimal };
    }
}
