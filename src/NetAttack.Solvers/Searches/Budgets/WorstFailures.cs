using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>The most that a budget can do to the largest component.</summary>
internal static class WorstFailures
{
    // Each probe of the search gets this share of the effort.
    private const double ProbeShare = 0.2;

    public static Finding Find(Problem problem, SolveOptions options, RunContext run)
    {
        var deadline = new Deadline(options.TimeLimit);
        var (search, portfolio) = (new BudgetSearch(problem, options.Budget!.Value, run), new PortfolioSolver(options.Seed, deadline));
        deadline.Run(run.Part(0, 0.1), timed => search.Bisect(portfolio.Bpd.Solve, timed), PortfolioSolver.Grace);
        deadline.Run(run, timed =>
        {
            var isFast = options.Effort == Effort.Fast;
            search.Bisect((probe, part) => portfolio.Solve(probe, Effort.Fast, ProbeShare, part), timed.Part(0.1, isFast ? 1 : 0.2));
            if (isFast) return;
            search.Bisect((probe, part) => portfolio.Solve(probe, options.Effort, ProbeShare, part), timed.Part(0.2, 0.9));
            search.Offer(portfolio.Solve(search.AtBestLimit, options.Effort, ProbeShare, timed.Part(0.9, 1)), timed);
        });
        return search.Finding;
    }
}
