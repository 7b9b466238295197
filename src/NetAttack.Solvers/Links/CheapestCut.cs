using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Links.Exact;
using NetAttack.Solvers.Links.Partitions;
using NetAttack.Solvers.Links.Starts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links;

/// <summary>The cheapest links that meet a limit. The protected links alone must be within it.</summary>
internal sealed class CheapestCut(LinkProblem problem, WorkBudget work, Rng rng)
{
    private readonly CutParameters parameters = CutParameters.Default;
    private int[]? best;

    public int[] Links => best ?? [];

    public bool IsOptimal { get; private set; }

    public void Run(Deadline deadline, RunContext run)
    {
        var intact = problem.Links.ComponentsWithout([], run);
        IsOptimal = problem.Limit == 1 || intact.Largest <= problem.Limit;
        if (problem.Limit == 1) best = problem.Removable();
        if (IsOptimal) return;

        // This is never cut short, so that under a time limit there is an answer.
        if (deadline.Left is not null) Offer(Agglomerated(run));
        if (SubsetPartition.IsAffordable(intact, problem.Limit))
        {
            IsOptimal = deadline.Run(run, timed => Offer(SubsetPartition.Cut(problem, timed)));
            return;
        }

        Offer(new BridgeForest(problem, run).Cut(problem, run));
        var isForest = problem.Graph.NodeCount - problem.Count == intact.Sizes().Count();
        IsOptimal = isForest && !problem.IsWeighted;
        if (IsOptimal) return;

        PartitionSearch? search = null;
        deadline.Run(run.Part(0, 0.95), timed =>
        {
            search = new PartitionSearch(problem, work.Part(1), rng, timed);
            search.Run([.. Hints(intact.Largest, timed)]);
        });
        Offer(search?.Cut);
        deadline.Run(run.Part(0.95, 1), timed => IsOptimal = Prove(timed));
    }

    // A budget that does not pay for this cost, but pays for any that is lower by more than rounding.
    private static double JustBelow(double cost)
    {
        var step = cost - Math.BitDecrement(cost);
        while (Costs.Fit(cost, cost - step)) step *= 2;
        return cost - step;
    }

    private int[] Agglomerated(RunContext run)
    {
        var graph = new ReducedGraph(problem, run);
        return graph.CutOf(Agglomeration.UpTo(graph.Level, problem.Limit, run));
    }

    private IEnumerable<int[]> Hints(int largest, RunContext run)
    {
        if (best is not null) yield return best;
        if (problem.Limit <= parameters.PeripheryAbove * largest) yield break;
        foreach (var coreShare in parameters.CoreShares)
        {
            var share = work.Part(parameters.PeripheryShare);
            yield return PeripheryCut.Find(problem, double.PositiveInfinity, coreShare, share, run);
        }
    }

    // Asks the exact search for anything cheaper, until it finds nothing.
    private bool Prove(RunContext run)
    {
        var cost = problem.Cost(best);
        while (cost > 0)
        {
            var cheaper = new BudgetSearch(problem, JustBelow(cost), run);
            var isComplete = new BondSearch(problem, cheaper, work.Part(parameters.LimitProofShare), run).Exhaust();
            if (cheaper.Largest > problem.Limit) return isComplete;
            best = LinkOrder.PutBack(problem, cheaper.Best.Targets, run);
            cost = problem.Cost(best);
        }
        return true;
    }

    private void Offer(int[]? cut)
    {
        if (cut is not null && (best is null || Costs.IsBelow(problem.Cost(cut), problem.Cost(best)))) best = cut;
    }
}
