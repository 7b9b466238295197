using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// Tries several starts cheaply, anneals each a little, and spends the rest on what paid on this graph: long annealings
/// at the temperature that won, and re-solving regions for as long as that keeps gaining.
/// </summary>
internal sealed class DismantlingSearch(
    Problem problem, Workshop workshop, Incumbent incumbent, Allowance allowance, Rng rng, RunContext run)
{
    private const double TrialShare = 0.12;
    private const double LastShare = 0.08;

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

    public void RunFast()
    {
        var mayHaveCommunities = incumbent.Best.MetShortLoops;
        if (mayHaveCommunities) incumbent.Offer(workshop.FromCommunities(rng, run));
        Anneal(1, [new(incumbent.Best, mayHaveCommunities ? Brisk : Cold), new(incumbent.Best, mayHaveCommunities ? Warm : Cold)]);
    }

    public void Run(int chains)
    {
        var byLoops = incumbent.Best;
        var byCommunities = Cheapest(Starts(chains, workshop.FromCommunities));

        // Where communities lose to cutting loops there is little geometry, so a dear dissection is not tried.
        var mayDissect = byCommunities.IsCheaperThan(byLoops) || 20 * workshop.DissectionWork < allowance.Work;
        var bySeparators = mayDissect ? Cheapest(Starts(chains, workshop.FromSeparators)) : byLoops;
        var trials = Anneal(TrialShare, [new(byLoops, Cold), new(byLoops, Warm), new(byCommunities, Hot), new(bySeparators, Hot)]);
        var winner = Array.IndexOf(trials, Cheapest(trials));
        Cooling[] coolings = winner switch { 0 => [Cold, Warm with { From = 0.18 }], 1 => [Warm, Hot], _ => [Hot, Hotter] };

        while (allowance.Used < 1 - (2 * LastShare) && incumbent.Best.Cost > 0)
        {
            ResolveRegions(until: 1 - (3 * LastShare), WorthwhileRate);
            var longest = (double)chains * MostWorkPerTarget * incumbent.Best.Targets.Length / allowance.Work;
            var share = Math.Clamp(1 - LastShare - allowance.Used, 0, Math.Max(0.05, longest));
            Anneal(share, [.. Enumerable.Range(0, chains).Select(chain => new Chain(incumbent.Best, coolings[chain % 2]))]);
        }
        ResolveRegions(until: 1, leastRate: 0);
    }

    private static Attack Cheapest(Attack[] attacks) => attacks.Aggregate((best, next) => next.IsCheaperThan(best) ? next : best);

    private Attack[] Starts(int count, Func<Rng, RunContext, Attack> make)
    {
        var (starts, seed) = (new Attack[count], rng.NextBits());
        run.Team.For(count, (index, _) => starts[index] = make(new Rng(seed + index), run.Solo()));
        incumbent.Offer(Cheapest(starts));
        return starts;
    }

    private Attack[] Anneal(double share, Chain[] chains)
    {
        var results = allowance.Anneal(share, chains, workshop.Anneal, rng, run);
        incumbent.Cross(results, run);
        return results;
    }

    // Gains come by luck, so the rate is judged over a stretch of rounds.
    private void ResolveRegions(double until, double leastRate)
    {
        const double stretch = 0.04;
        for (var (markCost, markUsed) = (incumbent.Best.Cost, allowance.Used); allowance.Used < until;)
        {
            run.Part(Math.Min(1, allowance.Used), 1, "re-solving regions");
            var (attack, work) = Regions.Resolve(problem, incumbent.Best, rng, run);
            incumbent.Offer(attack);
            allowance.Spend(work);
            if (allowance.Used - markUsed < stretch) continue;
            if (!Problem.IsBelow(incumbent.Best.Cost, markCost * (1 - (leastRate * (allowance.Used - markUsed))))) return;
            (markCost, markUsed) = (incumbent.Best.Cost, allowance.Used);
        }
    }
}
