using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Finds the removal order with the least area under the largest component, each step as wide as its cost. It is exact
/// on tiny graphs. On others it starts from the portfolio's set in early order, and only ever improves on that.
/// </summary>
internal static class LeastArea
{
    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var isTiny = problem.Graph.NodeCount <= ExactOrder.MostNodes;
        var targets = isTiny ? ExactOrder.Of(problem, run) : Search(problem, options, new AreaParameters(), run);
        return new(Attack.Of(problem, targets), problem.Limit)
        {
            IsOrdered = true,
            IsOptimal = isTiny || targets.Length == 0,
        };
    }

    private static int[] Search(NodeProblem problem, SolveOptions options, AreaParameters parameters, RunContext run)
    {
        var deadline = new Deadline(options.TimeLimit);
        var portfolio = new PortfolioSolver(options.Seed, new Deadline(deadline.Share(parameters.StartShare)));
        var set = portfolio.Solve(problem, options.Effort, 1, run.Part(0, parameters.StartShare)).Targets;
        var left = IncrementalComponents.Without(problem.Graph, set, run);
        var start = RemovalOrder.Interleaved(problem, EarlyOrder.Of(left, set, run with { Progress = null }), run);
        if (start.Area == 0) return start.Targets;

        var search = new AreaSearch(problem, start, parameters, deadline, new Rng(options.Seed));
        deadline.Run(run.Part(parameters.StartShare, 1, "ordering"), timed => search.Run(options.Effort, timed));
        return search.Best.Targets;
    }
}
