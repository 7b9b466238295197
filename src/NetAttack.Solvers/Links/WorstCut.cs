using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Links.Exact;
using NetAttack.Solvers.Links.Partitions;
using NetAttack.Solvers.Links.Starts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links;

/// <summary>The links within a budget that leave the smallest largest component.</summary>
/// <param name="best">Is offered every attack that is found.</param>
/// <param name="work">Its total is what a search at one limit would get.</param>
internal sealed class WorstCut(LinkProblem problem, BudgetSearch best, WorkBudget work, Rng rng)
{
    // The passes over the graph that setting up and judging one partition search take.
    private const int PassesPerTry = 10;

    private readonly CutParameters parameters = CutParameters.Default;

    // The cut from the last limit that the budget did not pay for. It is a good start at any higher limit.
    private int[]? nearMiss;

    private bool IsAtFloor => best.Largest <= best.Floor;

    /// <summary>Returns whether the best attack is proved optimal.</summary>
    public bool Run(Deadline deadline, RunContext run)
    {
        // Only the middle stage can be cut short, so that under a time limit there is an answer.
        Offer(problem.Removable(), run);
        var forest = new BridgeForest(problem, run);
        Bisect(forest.Cut, run.Part(0, 0.02));
        var isProved = false;
        deadline.Run(run.Part(0.02, 1), timed => isProved = Search(timed));
        if (!isProved) Offer(GreedyIsolation.Extend(problem, best.Best.Targets, best.Budget, run), run);
        return isProved || IsAtFloor;
    }

    private bool Search(RunContext run)
    {
        if (IsAtFloor) return true;
        if (SubsetPartition.IsAffordable(problem.Links.ComponentsWithout([], run), best.Floor))
        {
            Bisect(SubsetPartition.Cut, run);
            return true;
        }
        var exact = new BondSearch(problem, best, work.Part(1), run);
        if (exact.LinksInBudget <= parameters.FewLinks && exact.Exhaust()) return true;

        foreach (var coreShare in parameters.CoreShares)
        {
            var share = work.Part(parameters.PeripheryShare);
            Offer(PeripheryCut.Find(problem with { Limit = 1 }, best.Budget, coreShare, share, run), run);
        }
        var tooLow = Bracket(run.Part(0.05, 0.3));
        Descend(tooLow, run.Part(0.3, 0.9));
        return new BondSearch(problem, best, work.Part(parameters.BudgetProofShare), run).Exhaust();
    }

    // Bisection with quick searches, which returns the highest limit that failed. It works on the log odds of the
    // limit, which are as fine near the whole component as near 1.
    private int Bracket(RunContext run)
    {
        var tooLow = best.Floor - 1;
        for (var probe = 0.0; probe < parameters.Probes && tooLow + 1 < best.Largest; probe++)
        {
            run.Report(probe / parameters.Probes);
            var middle = best.Intact / (1 + Math.Exp(-(LogOdds(tooLow) + LogOdds(best.Largest)) / 2));
            var limit = Math.Clamp((int)middle, tooLow + 1, best.Largest - 1);
            if (!Try(limit, work.Part(parameters.ProbeShare), run)) tooLow = limit;
        }
        return tooLow;

        double LogOdds(int limit) => Math.Log((limit + 0.5) / (best.Intact - limit + 0.5));
    }

    // A longer search may succeed where a quick one failed, so this steps down from the best limit with more work.
    private void Descend(int tooLow, RunContext run)
    {
        var descent = work.Part(1);
        var leastStep = parameters.FirstStep * Math.Min(best.Largest, best.Intact - best.Largest);
        var step = Math.Max(best.Largest - tooLow, leastStep);
        while (!descent.IsExhausted() && !IsAtFloor)
        {
            run.Report(descent.Used);
            var limit = Math.Max(best.Floor, best.Largest - Math.Max(1, (int)Math.Ceiling(step)));
            var isPaid = Try(limit, descent.Part(parameters.DescentShare), run);
            step = isPaid ? parameters.StepGrowth * Math.Max(1, step) : step / parameters.StepDecay;
            step = Math.Min(best.Intact, step);
        }
    }

    // Returns whether it found a cut for the limit that the budget pays for.
    private bool Try(int limit, WorkBudget share, RunContext run)
    {
        var search = new PartitionSearch(problem with { Limit = limit }, share, rng, run with { Progress = null });
        int[][] hints = nearMiss is null ? [best.Best.Targets] : [best.Best.Targets, nearMiss];
        search.Run(hints, isEnough: cut => Costs.Fit(problem.Cost(cut), best.Budget));
        share.Spend(PassesPerTry * problem.Level.Size);
        var found = search.Cut!;
        if (Offer(found, run)) return true;
        nearMiss = found;
        return false;
    }

    private void Bisect(Func<LinkProblem, RunContext, int[]?> solve, RunContext run) =>
        best.Bisect<LinkProblem>((probe, part) => solve(probe, part) is { } cut ? probe.AttackOf(cut) : null, run);

    private bool Offer(int[] cut, RunContext run) => best.Offer(problem.AttackOf(cut), run);
}
