using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// Tries several starts cheaply, anneals each a little, and spends the rest on what paid on this graph: long annealings
/// at the temperature that won, and re-solving regions for as long as that keeps gaining. Where next to nothing paid,
/// it stops.
/// </summary>
internal sealed class DismantlingSearch(
    NodeProblem problem, Workshop workshop, Incumbent incumbent, Allowance allowance, Rng rng, RunContext run)
{
    // Of the allowance: each trial, and the last re-solving of regions.
    private const double TrialShare = 0.03;
    private const double LastShare = 0.08;

    // Below the first size every trial is cheap enough to run. Beyond the second, one start of each kind is made, for
    // memory's sake.
    private const long SmallSize = 100_000;
    private const long LargeSize = 2_000_000;

    // Ratios of two starts' costs. Annealing seldom makes up the first on a graph without short loops, or the second on
    // any.
    private const double Behind = 1.03;
    private const double FarBehind = 1.5;

    // The search ends after the trials if the whole allowance, at the best one's rate, would gain under this share of
    // the cost.
    private const double LeastRate = 0.01;
    private const int LuckyTargets = 3;

    // Regions go on while they gain at a rate of at least this share of the cost for the whole allowance.
    private const double WorthwhileRate = 0.04;

    // Longer annealings than this, for each target, gain less than a fresh attempt does.
    private const long MostWorkPerTarget = 600_000;

    // Hot melts the borders between communities. On a random-like graph it only loses what BPD found, and cold gains.
    private static readonly Cooling Hot = new(0.6, 0.1);
    private static readonly Cooling Hotter = new(0.8, 0.12);
    private static readonly Cooling Brisk = new(0.45, 0.1);
    private static readonly Cooling Warm = new(0.3, 0.08);
    private static readonly Cooling Cold = new(0.13, 0.07);

    private bool IsSmall => workshop.Size < SmallSize;

    public void RunFast()
    {
        var mayHaveCommunities = incumbent.Best.MetShortLoops;
        if (mayHaveCommunities) incumbent.Offer(workshop.FromCommunities(rng, run));
        Anneal(
            1,
            [
                new(incumbent.Best, mayHaveCommunities ? Brisk : Cold),
                new(incumbent.Best, mayHaveCommunities ? Warm : Cold),
            ]);
    }

    public void Run(Effort effort)
    {
        var chains = PortfolioSolver.Chains(effort);
        var costByLoops = incumbent.Best.Cost;
        var trials = Trials(chains);
        var results = Anneal(TrialShare * trials.Length, [.. trials.Select(trial => trial.Chain)]);
        var coolings = trials[Array.IndexOf(results, Cheapest(results))].Later;
        if (effort != Effort.Thorough && HasStalled(costByLoops)) return;

        var between = coolings[0] with { From = coolings.Average(cooling => cooling.From) };
        while (allowance.Used < 1 - (2 * LastShare) && incumbent.Best.Cost > 0)
        {
            ResolveRegions(until: 1 - (3 * LastShare), WorthwhileRate);
            var longest = (double)chains * MostWorkPerTarget * incumbent.Best.Targets.Length / allowance.Work;
            var share = Math.Clamp(1 - LastShare - allowance.Used, 0, Math.Max(0.05, longest));
            if (workshop.HasDistricts(incumbent.Best, between, run))
            {
                AnnealDistricts(share, between);
            }
            else
            {
                Anneal(
                    share,
                    [.. Enumerable.Range(0, chains).Select(chain => new Chain(incumbent.Best, coolings[chain % 2]))]);
            }
        }
        ResolveRegions(until: 1, leastRate: 0);
    }

    private static Attack Cheapest(Attack[] attacks) =>
        attacks.Aggregate((best, next) => next.IsCheaperThan(best) ? next : best);

    // The short annealings that might win, and the coolings that would follow each.
    private (Chain Chain, Cooling[] Later)[] Trials(int chains)
    {
        var byLoops = incumbent.Best;
        var isLarge = workshop.Size > LargeSize;
        var byCommunities = isLarge ? OneStart(workshop.FromCommunities) : BestStart(chains, workshop.FromCommunities);
        (Chain, Cooling[])[] fromLoops =
            [(new(byLoops, Cold), [Cold, Warm with { From = 0.18 }]), (new(byLoops, Warm), [Warm, Hot])];

        // Where communities lose to cutting loops there is little geometry, so a dear dissection is not tried.
        var mayDissect = byCommunities.IsCheaperThan(byLoops) || 20 * workshop.DissectionWork < allowance.Work;
        if (!IsSmall && !mayDissect && !byLoops.MetShortLoops && byCommunities.Cost > Behind * byLoops.Cost)
        {
            return fromLoops;
        }
        var bySeparators = !mayDissect ? byLoops
            : isLarge ? OneStart(workshop.FromSeparatorsOnTeam)
            : BestStart(chains, workshop.FromSeparators);
        (Chain, Cooling[])[] fromCuts =
            [(new(byCommunities, Hot), [Hot, Hotter]), (new(bySeparators, Hot), [Hot, Hotter])];
        return !IsSmall && byLoops.Cost > FarBehind * incumbent.Best.Cost ? fromCuts : [.. fromLoops, .. fromCuts];
    }

    // Trials that the clock cut short show nothing. On a small set luck decides whether there is any gain, so some is
    // assumed.
    private bool HasStalled(double costByLoops)
    {
        var gain = GainSince(costByLoops) + ((double)LuckyTargets / Math.Max(1, incumbent.Best.Targets.Length));
        return !allowance.IsShortOfTime && gain < LeastRate * TrialShare;
    }

    private Attack OneStart(Func<Rng, RunContext, Attack> make)
    {
        var start = make(rng, run);
        incumbent.Offer(start);
        return start;
    }

    private Attack BestStart(int count, Func<Rng, RunContext, Attack> make)
    {
        var starts = new Attack[count];
        var seed = rng.NextBits();
        run.Team.For(count, (index, _) => starts[index] = make(new Rng(seed + index), run.Solo()));
        incumbent.Offer(Cheapest(starts));
        return Cheapest(starts);
    }

    private Attack[] Anneal(double share, Chain[] chains)
    {
        var results = allowance.Anneal(share, chains, workshop.Anneal, rng, run);
        incumbent.Cross(results, run);
        return results;
    }

    private void AnnealDistricts(double share, Cooling cooling) =>
        incumbent.Cross(
            [allowance.AnnealOnTeam(share, new(incumbent.Best, cooling), workshop.AnnealByDistricts, rng, run)], run);

    // Gains come by luck, so the rate is judged over a stretch of rounds. Except on a small graph a stretch has
    // few of them, and its rate is averaged with those before.
    private void ResolveRegions(double until, double leastRate)
    {
        const double stretch = 0.04;
        double? rate = null;
        for (var (markCost, markUsed) = (incumbent.Best.Cost, allowance.Used); allowance.Used < until;)
        {
            run.Part(Math.Min(1, allowance.Used), 1, "re-solving regions");
            var (attack, work) = Regions.Resolve(problem, incumbent.Best, rng, run);
            incumbent.Offer(attack);
            allowance.Spend(work);
            if (allowance.Used - markUsed < stretch) continue;
            var latest = GainSince(markCost) / (allowance.Used - markUsed);
            rate = IsSmall ? latest : (latest + (rate ?? latest)) / 2;
            if (rate <= leastRate) return;
            markCost = incumbent.Best.Cost;
            markUsed = allowance.Used;
        }
    }

    // As a share of the cost.
    private double GainSince(double cost) =>
        Costs.IsBelow(incumbent.Best.Cost, cost) ? 1 - (incumbent.Best.Cost / cost) : 0;
}
