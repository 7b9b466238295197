using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// A memetic algorithm for the critical node problem (compare Zhou, Hao and Glover 2019). In each generation every
/// individual has one child, and the best set is crossed with them all. The even individuals go on from the best set.
/// The odd ones keep their own sets for as long as those improve, which keeps the population diverse.
/// </summary>
internal sealed class PairsSearch(BudgetRepair repair, PairsSolution start, PairsParameters parameters, Rng rng)
{
    private readonly MutationSelector selector = new(parameters);
    private readonly long size = repair.Problem.Graph.NodeCount + (2L * repair.Problem.Graph.EdgeCount);

    public PairsSolution Best { get; private set; } = start;

    /// <param name="floor">No set leaves fewer pairs.</param>
    public void Run(WorkBudget budget, long floor, RunContext run)
    {
        // A first guess: 1% more budget parts 3% more of the pairs.
        var first = new Individual(Best, 3 * Best.Pairs / BudgetPenalty.AsWeight(repair.Problem, repair.Budget));
        var count = size > parameters.LargeSize || budget.Total < parameters.PassesForFour * size ? 2 : 4;
        var population = Enumerable.Repeat(first, count).ToArray();
        while (Best.Pairs > floor && !budget.IsExhausted())
        {
            var used = Math.Min(1, budget.Used);
            var share = Math.Min(1 - used, NextShare((double)budget.Total / count));
            var work = 1 + (long)(share * budget.Total / count);
            var time = budget.Time * share / SeededParallel.Waves(count, run);
            population = NextGeneration(population, work, time, run.Part(used, used + share, "annealing"));
            foreach (var one in population) Best = Best.OrBetter(one.Set);
            foreach (var one in population) Best = PairsCrossover.Of(repair, Best, one.Set, one.Multiplier, run);
            budget.Spend(count * (work + (parameters.OverheadPasses * size)));
        }
    }

    // A child may be annealed twice, so only its furthest progress is passed on.
    private static RunContext WithRisingProgress(RunContext run)
    {
        var furthest = 0.0;
        return run.Solo().ReportingTo(done =>
        {
            furthest = Math.Max(furthest, done);
            run.Report(furthest);
        });
    }

    private double NextShare(double workOfIndividual)
    {
        var perTarget = selector.IsFirstGeneration
            ? parameters.LeastWorkPerTarget
            : rng.LogUniform(parameters.LeastWorkPerTarget, parameters.MostWorkPerTarget);
        var wanted = perTarget * (1 + Best.Targets.Length) * (Best.HasGiant ? parameters.GiantStretch : 1);
        var share = Math.Min(wanted / workOfIndividual, 1.0 / parameters.FewestGenerations);
        return Math.Max(parameters.FewestPasses * size / workOfIndividual, share);
    }

    private Individual[] NextGeneration(Individual[] population, long work, TimeSpan? time, RunContext run)
    {
        var children = SeededParallel.Map(population.Length, rng, run, (index, own, solo) =>
        {
            var parent = index % 2 == 0 ? new Individual(Best, population[index].Multiplier) : population[index];
            var mate = index % 2 == 0 ? population[index + 1].Set : Best;
            var mutation = selector.Next(index, parent.Set, parent.Stalls >= parameters.Patience, own);
            var reporting = index == 0 ? WithRisingProgress(run) : solo;
            var mutator = new PairsMutator(repair, parent.Set, parent.Multiplier, work, time, own, reporting);
            return (Mutation: mutation, Survivor: Survivor(parent, mutator.Mutate(mutation, mate), solo));
        });
        var winner = children.MinBy(child => child.Survivor.Set.Pairs);
        selector.EndGeneration(winner.Survivor.Set.Pairs < Best.Pairs ? winner.Mutation : null);
        return Array.ConvertAll(children, child => child.Survivor);
    }

    // A stalled parent is replaced by its child, even a worse one. Any other is crossed with it.
    private Individual Survivor(Individual parent, Offspring offspring, RunContext run)
    {
        var child = repair.Repair(offspring.Targets, run);
        if (parent.Stalls >= parameters.Patience) return new Individual(child, parent.Multiplier);
        var crossed = PairsCrossover.Of(repair, parent.Set, child, offspring.Multiplier, run);

        // One annealing's last multiplier is a noisy measure, so it only moves the parent's halfway.
        return parent.Set.Pairs - crossed.Pairs > parameters.LeastProgress * (parent.Set.Pairs - Best.Pairs)
            ? new Individual(crossed, Math.Sqrt(parent.Multiplier) * Math.Sqrt(offspring.Multiplier))
            : new Individual(crossed, parent.Multiplier, parent.Stalls + 1);
    }

    /// <param name="Multiplier">The pairs that a weight of 1 is thought to be worth.</param>
    /// <param name="Stalls">Children in a row that brought it no nearer to the best set.</param>
    private sealed record Individual(PairsSolution Set, double Multiplier, int Stalls = 0);
}
