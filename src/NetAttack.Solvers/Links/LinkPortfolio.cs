using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links;

/// <summary>The cheapest links that we can find to meet a limit, or the worst that a budget can do.</summary>
internal static class LinkPortfolio
{
    public static Finding Find(LinkProblem problem, SolveOptions options, RunContext run)
    {
        var rng = new Rng(options.Seed);
        var deadline = new Deadline(options.TimeLimit);
        var searching = run.Part(0, 0.95, "annealing");

        // A time limit shrinks the whole plan, so that the later stages still get their turn.
        var wanted = Preset.Of(options.Effort).LinkWork(problem.Level.Size);
        var inTime = Preset.WorkPerSecond * options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;
        var work = new WorkBudget((long)Math.Min(wanted, inTime), run);
        if (options.Budget is { } budget)
        {
            var best = new BudgetSearch(problem, budget, run);
            var isProved = new WorstCut(problem with { Limit = best.Intact }, best, work, rng).Run(deadline, searching);
            return Finish(problem with { Limit = best.Largest }, best.Best.Targets, isProved);
        }
        problem = problem with { Limit = options.ComponentLimit ?? problem.Limit };
        var cheapest = new CheapestCut(problem, work, rng);
        cheapest.Run(deadline, searching);
        return Finish(problem, cheapest.Links, cheapest.IsOptimal);

        Finding Finish(LinkProblem solved, int[] cut, bool isOptimal)
        {
            if (work.Total < wanted && !isOptimal) run.Meter.NoteTimeRanOut();
            var ordering = run.Part(0.95, 1, "ordering");
            var targets = solved.OrderEarly(solved.Reinsert(cut, ordering), ordering);
            return new(solved.AttackOf(targets), solved.Limit) { IsOrdered = true, IsOptimal = isOptimal };
        }
    }
}
