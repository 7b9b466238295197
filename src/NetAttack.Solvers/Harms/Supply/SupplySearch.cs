using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>What a <see cref="SupplySearch"/> found.</summary>
/// <param name="IsOptimal">It is proved that no set does better at the goal.</param>
/// <param name="Bound">
/// Under a budget, an unserved demand that no affordable set passes. Under a share, a cost that no sufficient set is
/// below. Both are in the user's units.
/// </param>
internal sealed record SupplyFinding(Outage Outage, bool IsOptimal, double Bound)
{
    /// <summary>
    /// The worst sets, if they were asked for. The first is <see cref="Outage"/>, unless that is empty.
    /// </summary>
    public Outage[] Alternatives { get; init; } = [];

    /// <summary>It is proved that no set is missing which is worse than the last alternative.</summary>
    public bool IsComplete { get; init; }
}

/// <summary>
/// Finds the failures that leave the most demand unserved, which is a network interdiction problem. A greedy start is
/// followed by enumeration if at most two elements can fail, and otherwise by a branch and bound that takes turns with
/// a large neighbourhood search. It runs on one thread and counts its work, so a seed repeats its result.
/// </summary>
internal sealed class SupplySearch(SupplyProblem problem, Effort effort, long seed, TimeSpan? timeLimit, RunContext run)
{
    private const int MostTurns = 8;
    private const int LeastPassesForTurn = 500;
    private const double NeighbourhoodShare = 0.35;
    private const int MostGreedyPasses = 24;

    // With up to three failures a proof is mostly within reach, so they get this many times the work.
    private const int ProofFactor = 2;

    // The work of the stages that list alternatives, as shares of the enumeration's.
    private const double PairsShare = 0.1;
    private const double SwapsShare = 0.15;
    private const double BranchingShare = 0.3;

    private readonly Rng rng = new(seed);
    private readonly Deadline deadline = new(timeLimit);
    private readonly long work = Preset.Of(effort).SupplyWork(problem.Size);

    /// <summary>The most that any failures can leave unserved, in the units of <see cref="Loads"/>.</summary>
    public static long MostPossible(SupplyProblem problem) =>
        SupplyState.After(problem, problem.Failable()).Unserved;

    /// <summary>The worst that a budget can do.</summary>
    /// <param name="alternatives">How many of the worst sets to list as well.</param>
    public SupplyFinding Worst(double budget, int alternatives = 0)
    {
        var ranking = alternatives > 0 ? new WorstCombinations(problem, budget, alternatives) : null;
        var goal = new MostUnserved(problem, budget, ranking);
        StartGreedily(goal);
        var searching = ranking is null ? run : run.Part(0, 0.5);
        var bounds = Improve(goal, deadline.Share(ranking is null ? 1 : 0.5), searching);

        var isComplete = ranking is not null && Rank(ranking, alternatives, run.Part(0.5, 1));
        var best = ranking?.Best ?? goal.Best;
        var ceiling = isComplete ? 0 : bounds.Select(bound => bound.MostWeight(goal.CostLimit)).DefaultIfEmpty().Max();
        var most = Math.Max(best.Unserved, (long)Math.Min(ceiling, MostPossible(problem)));
        most -= most % problem.Loads.Grain;
        return new SupplyFinding(best, most == best.Unserved, problem.Loads.ToAmount(most))
        {
            Alternatives = [.. ranking?.Listed ?? []],
            IsComplete = isComplete,
        };
    }

    /// <summary>The cheapest set that leaves a share of the demand unserved, or null if none does.</summary>
    public SupplyFinding? Cheapest(double share)
    {
        var grain = problem.Loads.Grain;
        var needed = (problem.Loads.ShareOfTotal(share) + grain - 1) / grain * grain;
        var start = Outage.Trimmed(problem, problem.Failable(), needed);
        if (start.Unserved < needed) return null;
        var goal = new LeastCost(problem, needed, start);
        StartGreedily(goal);
        var bounds = Improve(goal, deadline.Share(1), run);
        var floor = bounds.Select(bound => bound.LeastCost(needed)).Append(goal.Best.Cost).Min();
        if (bounds.Length > 0 && problem.CostGrain > 0)
        {
            floor = Math.Ceiling(floor / problem.CostGrain) * problem.CostGrain;
        }
        return new SupplyFinding(goal.Best, bounds.Length == 0, Math.Min(floor, goal.Best.Cost));
    }

    // Takes the single losses that do the most for their cost. A large budget is spent in batches, to keep the passes
    // few. The first pass is made whatever the time limit, so that there is always a set.
    private void StartGreedily(SupplyGoal goal)
    {
        var losses = SingleLosses.For(problem, run);
        var failed = new List<int>();
        var spent = 0.0;
        for (var passesLeft = MostGreedyPasses; passesLeft > 0; passesLeft--)
        {
            losses.Measure([.. failed]);
            run.Meter.Add(losses.PassWork);
            var affordable = losses.Harmful.Where(IsAffordable).ToArray();
            if (affordable.Length == 0) break;
            goal.Offer([.. failed, affordable.MaxBy(losses.Added)]);

            var isLastPass = deadline.Used >= 0.5;
            var batchEnd = spent + ((goal.CostLimit - spent) / (isLastPass ? 1 : passesLeft));
            foreach (var element in affordable.OrderByDescending(one => losses.Added(one) / problem.Cost(one)))
            {
                if (!IsAffordable(element)) continue;
                failed.Add(element);
                spent += problem.Cost(element);
                if (spent >= batchEnd) break;
            }
            if (isLastPass) break;
        }
        goal.Offer([.. failed]);

        bool IsAffordable(int element) => SupplyProblem.Fits(spent + problem.Cost(element), goal.CostLimit);
    }

    /// <returns>Bounds of which every better set obeys one. None means that there is no better set.</returns>
    private DualBound[] Improve(SupplyGoal goal, TimeSpan? time, RunContext part)
    {
        if (goal.CostLimit < 0 || goal.Needed > MostPossible(problem)) return [];
        var clock = new Deadline(time);
        if (AreTwoTheMost(goal) && Enumerate(goal, clock.Share(0.7), part)) return [];

        SideBranching? branching = null;
        clock.Run(part, limited =>
        {
            var areThreeTheMost = !AreTwoTheMost(goal) && !problem.Affords(4, goal.CostLimit);
            var budget = new WorkBudget(areThreeTheMost ? ProofFactor * work : work, clock.Share(1), limited);
            var network = CutNetwork.Of(problem);
            var neighbourhoods = new ContractionSearch(problem, network, goal, rng, limited);
            branching = new SideBranching(network, CutGoal.Of(problem, goal, budget), rng, limited)
            {
                Listener = neighbourhoods.Remember,
            };
            var turns = (int)Math.Clamp(work / network.Size / LeastPassesForTurn, 1, MostTurns);
            for (var turn = 0; turn < turns; turn++)
            {
                branching.Run(budget.Part((1 - NeighbourhoodShare) / turns));
                if (branching.IsFinished) break;
                neighbourhoods.Run(budget.Part(NeighbourhoodShare / turns));
                limited.Report(budget.Used);
            }
        });
        if (branching is null) return [DualBound.Trivial(problem.Loads)];

        // The relaxation cannot tell costs apart that agree to twelve digits, but the enumeration adds them up.
        var isStuck = branching.IsFinished && branching.Bounds.Any();
        return isStuck && Enumerate(goal, clock.Share(1), part) ? [] : [.. branching.Bounds];
    }

    // The enumeration goes depth first and prunes against the last of the list, so good sets must be there before it.
    // If it does not finish, the branch and bound looks for the sets in other districts that it never came to.
    private bool Rank(WorstCombinations ranking, int count, RunContext part)
    {
        if (AreTwoTheMost(ranking)) return Enumerate(ranking, deadline.Share(1), part);
        var isComplete = false;
        deadline.Run(part, limited =>
        {
            var time = deadline.Share(1 / (1 + PairsShare + (2 * SwapsShare) + BranchingShare));
            var budget = new WorkBudget(work, time, limited);
            var pairs = new WorstCombinations(problem, 2 * problem.LeastCost, count);
            new FailureBranching(problem, pairs, budget.Part(PairsShare), limited).Run();
            foreach (var pair in pairs.Listed) ranking.Take(pair);
            OfferSwaps(ranking, budget.Part(SwapsShare), limited);
            isComplete = new FailureBranching(problem, ranking, budget.Part(1), limited).Run();
            if (isComplete) return;
            var goal = CutGoal.Of(problem, ranking, budget);
            new SideBranching(CutNetwork.Of(problem), goal, rng, limited).Run(budget.Part(BranchingShare));
            OfferSwaps(ranking, budget.Part(SwapsShare), limited);
        });
        return isComplete;
    }

    private void OfferSwaps(WorstCombinations ranking, WorkBudget budget, RunContext part)
    {
        var swaps = new FailureBranching(problem, ranking, budget, part);
        var visited = new HashSet<Outage>();
        while (!budget.IsExhausted() && ranking.Listed.FirstOrDefault(visited.Add) is { } outage)
        {
            budget.Spend(visited.Count);
            swaps.OfferSwaps(outage);
        }
    }

    private bool AreTwoTheMost(SupplyGoal goal) => !problem.Affords(3, goal.CostLimit);

    private bool Enumerate(SupplyGoal goal, TimeSpan? time, RunContext part)
    {
        var isComplete = false;
        new Deadline(time).Run(part, limited =>
        {
            var budget = new WorkBudget(ProofFactor * work, time, limited);
            isComplete = new FailureBranching(problem, goal, budget, limited).Run();
        });
        return isComplete;
    }
}
