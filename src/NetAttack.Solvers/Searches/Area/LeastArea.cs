using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// The order with the least area under the largest component, each step as wide as its cost. It starts from the
/// portfolio's set in early order, and only ever improves on that.
/// </summary>
internal static class LeastArea
{
    private const double PortfolioShare = 0.35;

    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var isTiny = problem.Graph.NodeCount <= ExactOrder.MostNodes;
        var targets = isTiny ? ExactOrder.Of(problem, run) : Search(problem, options, run);
        return new(Attack.Of(problem, targets), problem.Limit)
        {
            IsOrdered = true, IsOptimal = isTiny || targets.Length == 0,
        };
    }

    private static int[] Search(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var deadline = new Deadline(options.TimeLimit);
        var portfolio = new PortfolioSolver(options.Seed, new Deadline(deadline.Share(PortfolioShare)));
        var set = portfolio.Solve(problem, options.Effort, 1, run.Part(0, PortfolioShare)).Targets;
        var early = EarlyOrder.Of(
            IncrementalComponents.Without(problem.Graph, set, run), set, run with { Progress = null });
        var search = new AreaSearch(problem, Ordering.Tidied(problem, early, run), deadline, new Rng(options.Seed));
        if (search.Best.Area > 0)
        {
            deadline.Run(run.Part(PortfolioShare, 1, "ordering"), timed => search.Run(options.Effort, timed));
        }
        return search.Best.Targets;
    }
}
