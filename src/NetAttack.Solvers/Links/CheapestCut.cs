using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Links.Exact;
using NetAttack.Solvers.Links.Partitions;
using NetAttack.Solvers.Links.Starts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links;

/// <summary>The cheapest links that meet a limit.</summary>
internal sealed class CheapestCut(LinkProblem problem, long work, Rng rng)
{
    private int[]? best;

    public int[] Links => best ?? [];

    public bool IsOptimal { get; private set; }

    public void Run(Deadline deadline, RunContext run)
    {
        var intact = Pieces.Without(problem.Links, [], run);
        IsOptimal = problem.Limit == 1 || intact.Largest <= problem.Limit;
        if (IsOptimal)
        {
            best = problem.Limit == 1 ? [.. Enumerable.Range(0, problem.Links.Count)] : [];
            return;
        }

        // This is never cut short, so that under a time limit there is an answer.
        if (deadline.Left is not null) Offer(problem.Links.Across(Merging.UpTo(problem.Level, problem.Limit, run)));
        deadline.Run(run, timed => IsOptimal = Offer(SubsetSearch.Cut(problem, timed)));
        if (IsOptimal) return;

        Offer(new BridgeForest(problem.Links, [], run).Cut(problem, run));

        // In a forest every link is a bridge.
        IsOptimal = !problem.IsWeighted && problem.Graph.NodeCount - problem.Links.Count == intact.Masses().Count();
        if (IsOptimal) return;

        // Chips can take only so much of a component.
        List<int[]> hints = best is null ? [] : [best];
        if (3L * problem.Limit > intact.Largest)
        {
            deadline.Run(run, timed => hints.AddRange(
                Chipping.CoreShares.Select(
                    share => Chipping.Cut(problem, double.PositiveInfinity, share, work / 6, timed))));
        }
        var finder = new CutFinder(problem, work, budget: 0, [.. hints], rng, run);
        deadline.Run(run.Part(0, 0.95), finder.Run);
        Offer(finder.Best);
        deadline.Run(run.Part(0.95, 1), timed => IsOptimal = Prove(timed));
    }

    // Asks the exact search for anything cheaper, until it finds nothing.
    private bool Prove(RunContext run)
    {
        while (problem.Cost(best) > 0)
        {
            var cheaper = new BestWithinBudget(problem, problem.Cost(best) * (1 - 1e-11), run);
            var isWhole = new BondSearch(problem, cheaper, work / 8, run).Exhaust();
            if (cheaper.Largest > problem.Limit) return isWhole;
            Offer(LinkOrder.PutBack(problem, cheaper.Attack.Targets, run));
        }
        return true;
    }

    private bool Offer(int[]? cut)
    {
        if (cut is not null && (best is null || Costs.IsBelow(problem.Cost(cut), problem.Cost(best)))) best = cut;
        return cut is not null;
    }
}
