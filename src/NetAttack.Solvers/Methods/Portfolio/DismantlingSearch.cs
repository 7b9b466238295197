using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// An algorithm portfolio for dismantling. It anneals several starts briefly, and spends the rest of its budget on long
/// annealings at the temperature that won, and on large neighbourhood search for as long as that gains.
/// </summary>
internal sealed class DismantlingSearch(
    NodeProblem problem,
    DismantlingOperators operators,
    Incumbent incumbent,
    WorkBudget budget,
    Rng rng,
    RunContext run)
{
    /// <summary>The phase that the progress shows while one annealing runs on all threads.</summary>
    public const string TeamPhase = "annealing districts";

    // A high temperature moves the borders between communities. A random-like graph gains only at a low one.
    private static readonly Cooling Cold = new(0.13, 0.07);
    private static readonly Cooling Cool = new(0.18, 0.08);
    private static readonly Cooling Warm = new(0.3, 0.08);
    private static readonly Cooling Warmer = new(0.45, 0.1);
    private static readonly Cooling Hot = new(0.6, 0.1);
    private static readonly Cooling Hotter = new(0.8, 0.12);

    public DismantlingParameters Parameters { get; init; } = new();

    private Attack Best => incumbent.Best;

    private bool IsSmall => operators.Size < Parameters.SmallSize;

    public void Run(Effort effort)
    {
        if (effort == Effort.Fast)
        {
            RunFast();
            return;
        }
        var chains = Preset.Of(effort).Chains;
        var startCost = Best.Cost;
        var trials = Trials(chains);
        var results = Anneal(Parameters.TrialShare * trials.Length, [.. trials.Select(trial => trial.Chain)]);
        var coolings = trials[Array.IndexOf(results, Cheapest(results))].Later;
        if (effort != Effort.Thorough && HasStalled(startCost)) return;

        var last = Parameters.LastShare;
        var mean = coolings[0] with { From = coolings.Average(cooling => cooling.From) };
        while (budget.Used < 1 - (2 * last) && Best.Cost > 0)
        {
            SearchRegions(until: 1 - (3 * last), Parameters.LeastRegionRate);
            var longest = (double)chains * Parameters.MostWorkPerTarget * Best.Targets.Length / budget.Total;
            var share = Math.Clamp(1 - last - budget.Used, 0, Math.Max(0.05, longest));
            if (operators.CanAnnealOnTeam(Best, mean, run)) AnnealOnTeam(share, mean);
            else Anneal(share, [.. Enumerable.Range(0, chains).Select(chain => new Chain(Best, coolings[chain % 2]))]);
        }
        SearchRegions(until: 1, leastRate: 0);
    }

    private static Attack Cheapest(Attack[] attacks) =>
        attacks.Aggregate((best, next) => next.IsCheaperThan(best) ? next : best);

    private void RunFast()
    {
        var mayHaveCommunities = Best.HasShortCycles;
        if (mayHaveCommunities) incumbent.Offer(operators.FromCommunities(rng, run));
        Anneal(1, mayHaveCommunities ? [new(Best, Warmer), new(Best, Warm)] : [new(Best, Cold), new(Best, Cold)]);
    }

    // Makes the starts, and lists the short annealings that might win.
    private Trial[] Trials(int chains)
    {
        var byCycles = Best;
        var byCommunities = Start(chains, operators.FromCommunities, operators.FromCommunities);
        Trial[] fromCycles = [new(new(byCycles, Cold), [Cold, Cool]), new(new(byCycles, Warm), [Warm, Hot])];

        // Where communities lose to cutting cycles there is little geometry, so a dear dissection is not tried.
        var mayDissect = byCommunities.IsCheaperThan(byCycles) || 20 * operators.DissectionWork < budget.Total;
        var isRandomLike = !byCycles.HasShortCycles && byCommunities.Cost > Parameters.Behind * byCycles.Cost;
        if (!IsSmall && !mayDissect && isRandomLike) return fromCycles;

        var bySeparators =
            mayDissect ? Start(chains, operators.FromSeparators, operators.FromSeparatorsOnTeam) : byCycles;
        Trial[] fromCuts = [new(new(byCommunities, Hot), [Hot, Hotter]), new(new(bySeparators, Hot), [Hot, Hotter])];
        return !IsSmall && byCycles.Cost > Parameters.FarBehind * Best.Cost ? fromCuts : [.. fromCycles, .. fromCuts];
    }

    // The best of several starts of one kind, or on a large graph a single one that may use all threads.
    private Attack Start(int count, Func<Rng, RunContext, Attack> make, Func<Rng, RunContext, Attack> makeOnTeam)
    {
        var start = operators.Size > Parameters.LargeSize
            ? makeOnTeam(rng, run)
            : Cheapest(SeededParallel.Map(count, rng, run, (_, own, solo) => make(own, solo)));
        incumbent.Offer(start);
        return start;
    }

    // Trials that the clock cut short show nothing.
    private bool HasStalled(double startCost)
    {
        var gain = GainSince(startCost) + ((double)Parameters.LuckyTargets / Math.Max(1, Best.Targets.Length));
        return !budget.IsShortOfTime && gain < Parameters.LeastTrialRate * Parameters.TrialShare;
    }

    private Attack[] Anneal(double share, Chain[] chains)
    {
        var coolings = Array.ConvertAll(chains, chain => chain.Cooling);
        var results = Schedule.RunChains(budget, share, coolings, rng, run, (index, schedule, own, solo) =>
            operators.Anneal(chains[index].Start, schedule, own, solo));
        incumbent.Cross(results, run);
        return results;
    }

    private void AnnealOnTeam(double share, Cooling cooling)
    {
        var part = run.Part(Math.Min(1, budget.Used), Math.Min(1, budget.Used + share), TeamPhase);
        var schedule = new Schedule(cooling, 1 + (long)(share * budget.Total), budget.Time * share);
        var result = operators.AnnealOnTeam(Best, schedule, rng, part);
        budget.Spend((long)Math.Ceiling(share * budget.Total));
        incumbent.Cross([result], run);
    }

    private void SearchRegions(double until, double leastRate)
    {
        if (budget.IsExhausted() || budget.Used >= until) return;
        double? rate = null;
        var mark = (Best.Cost, budget.Used);
        var rounds = LargeNeighbourhoodSearch.Rounds(
            () => new DismantlingRegions(problem, Best, rng, run), budget, rng, run.InPhase("re-solving regions"));
        foreach (var attack in rounds)
        {
            incumbent.Offer(attack);
            if (until < 1 && budget.Used >= until) return;
            if (budget.Used - mark.Used < Parameters.RateShare) continue;

            // On a large graph a measurement spans few rounds, so it is averaged with those before.
            var latest = GainSince(mark.Cost) / (budget.Used - mark.Used);
            rate = IsSmall ? latest : (latest + (rate ?? latest)) / 2;
            if (rate <= leastRate) return;
            mark = (Best.Cost, budget.Used);
        }
    }

    // As a share of the cost.
    private double GainSince(double cost) => Costs.IsBelow(Best.Cost, cost) ? 1 - (Best.Cost / cost) : 0;

    private sealed record Chain(Attack Start, Cooling Cooling);

    /// <param name="Later">The coolings of the long annealings, if this trial wins.</param>
    private sealed record Trial(Chain Chain, Cooling[] Later);
}
