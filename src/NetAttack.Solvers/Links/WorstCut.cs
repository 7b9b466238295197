using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Links.Exact;
using NetAttack.Solvers.Links.Partitions;
using NetAttack.Solvers.Links.Starts;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links;

/// <summary>The links within a budget that leave the smallest largest component.</summary>
/// <param name="work">What a search at one limit would get.</param>
internal sealed class WorstCut(LinkProblem problem, BestWithinBudget best, long work, Rng rng)
{
    // So few links that the exact search goes first.
    private const int FewLinks = 3;

    private readonly int whole = best.Largest;

    // The cut from the last limit that was too dear. It meets any higher limit, and has been polished.
    private int[]? nearMiss;

    public bool IsOptimal { get; private set; }

    public void Run(Deadline deadline, RunContext run)
    {
        // These two are never cut short, so that under a time limit there is an answer.
        best.Offer(problem.AttackOf([.. Enumerable.Range(0, problem.Links.Count)]));
        AddBridges(run.Part(0, 0.02));
        deadline.Run(run.Part(0.02, 1), timed => IsOptimal = Improve(timed) || best.Largest <= 1);
    }

    private bool Improve(RunContext run)
    {
        if (best.Largest <= 1) return true;
        if (SubsetSearch.IsAffordable(problem with { Limit = 1 }, run))
        {
            best.Bisect((probe, part) => probe.AttackOf(SubsetSearch.Cut(probe, part)!), run);
            return true;
        }
        BondSearch Exact(long share) => new(problem, best, share, run);
        if (Exact(work) is { LinksInBudget: <= FewLinks } few && few.Exhaust()) return true;

        foreach (var coreShare in Chipping.CoreShares)
        {
            best.Offer(
                problem.AttackOf(Chipping.Cut(problem with { Limit = 1 }, best.Budget, coreShare, work / 6, run)));
        }
        var tooLow = Bracket(run.Part(0.05, 0.3));
        Tighten(tooLow, run.Part(0.3, 0.9));
        Exact(work / 8).Extend(FewLinks);
        AddBridges(run.Part(0.9, 0.92));
        return Exact(work / 2).Exhaust();
    }

    // Spends what is left of the budget on bridges.
    private void AddBridges(RunContext run)
    {
        var forest = new BridgeForest(problem.Links, best.Attack.Targets, run);
        best.Bisect((probe, part) => forest.Cut(probe, part) is { } cut ? probe.AttackOf(cut) : null, run);
    }

    // Quick searches halve the range. Its scale is the odds of the limit to the rest, which is as fine near the whole
    // as near 1.
    private int Bracket(RunContext run)
    {
        const int probes = 9;
        double Odds(int limit) => Math.Log((limit + 0.5) / (whole - limit + 0.5));
        var tooLow = 0;
        for (var probe = 0; probe < probes && tooLow + 1 < best.Largest; probe++)
        {
            var middle = whole / (1 + Math.Exp(-(Odds(tooLow) + Odds(best.Largest)) / 2));
            var limit = Math.Clamp((int)middle, tooLow + 1, best.Largest - 1);
            if (!Try(limit, work / 50, run.Part((double)probe / probes, (probe + 1.0) / probes)).IsPaid) tooLow = limit;
        }
        return tooLow;
    }

    // A longer search may succeed where a quick one failed, so this steps down from the best, further after each
    // success.
    private void Tighten(int tooLow, RunContext run)
    {
        var step = Math.Max(best.Largest - tooLow, 0.06 * Math.Min(best.Largest, whole - best.Largest));
        for (long spent = 0; spent < work && best.Largest > 1;)
        {
            run.Report((double)spent / work);
            var (isPaid, used) = Try(
                Math.Max(1, best.Largest - (int)Math.Ceiling(step)), work / 6, run with { Progress = null });
            step = Math.Min(whole, isPaid ? 1.5 * Math.Max(1, step) : step / 3);
            spent += used;
        }
    }

    private (bool IsPaid, long Work) Try(int limit, long share, RunContext run)
    {
        int[][] hints = nearMiss is null ? [best.Attack.Targets] : [best.Attack.Targets, nearMiss];
        var finder = new CutFinder(problem with { Limit = limit }, share, best.Budget, hints, rng, run);
        finder.Run(run);
        var cut = finder.Best!;
        var isPaid = best.Offer(problem.AttackOf(cut));
        if (!isPaid) nearMiss = cut;
        return (isPaid, finder.Spent + (10 * problem.Level.Size));
    }
}
