using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Budgets;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Links.Partitions;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links;

/// <summary>The cheapest links that we can find to meet a limit, or the worst that a budget can do.</summary>
internal static class LinkPortfolio
{
    public static Finding Find(LinkProblem problem, SolveOptions options, RunContext run)
    {
        var (rng, deadline) = (new Rng(options.Seed), new Deadline(options.TimeLimit));
        var work = Allowance.WorkFor(options.Effort, problem.Level.Size);
        Attack Solve(LinkProblem probe, long share, RunContext part)
        {
            var search = new PartitionSearch(probe.Level, probe.Limit, share, rng);
            deadline.Run(part, search.Run);
            var cut = probe.Links.Across(search.Best?.Parts ?? Merging.UpTo(probe.Level, probe.Limit, run));
            return probe.AttackOf(LinkOrder.BySplits(probe, LinkOrder.PutBack(probe, cut, run), run));
        }

        if (options.Budget is not { } budget)
        {
            var limit = options.ComponentLimit ?? problem.Limit;
            return new(Solve(problem with { Limit = limit }, work, run), limit) { IsOrdered = true };
        }
        var best = new BestWithinBudget(problem, budget, run);
        best.Bisect((probe, part) => Solve(probe, work / 12, part), run);
        return new(best.Attack, best.Largest) { IsOrdered = true };
    }
}
