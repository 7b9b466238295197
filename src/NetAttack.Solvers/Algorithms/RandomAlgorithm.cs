using NetAttack.Core.Runtime;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Site or bond percolation. O(N + M).</summary>
internal sealed class RandomAlgorithm : Algorithm
{
    public override string Name => "random";

    public override string Title => "Random";

    public override string Description =>
        "Chance failures, as a baseline.";

    public override IReadOnlyList<Setting> Settings { get; } = [new(Tuning.Reinsert, false), new(Tuning.Runs)];

    protected override bool RemovesLinks => true;

    public override bool Can(Objective objective, Removal removal) =>
        objective == Objective.Supply || base.Can(objective, removal);

    public override Finding Find(Problem problem, SolveOptions options, RunContext run)
    {
        var order = Baseline.RandomOrder(problem, options.Seed);
        if (options.Objective == Objective.Supply) return SupplySolver.Follow(problem, order, options);

        // Chance spends the whole budget, whether or not its failures do any harm.
        return options is { Budget: not null, Reinsert: false }
            ? GivenOrder.Follow(problem, order, options, run)
            : ByDrafting(problem, options, (probe, part) => probe.ShortestPrefix(order, part), run);
    }

    protected override bool CanFollowDirection(Objective objective, Removal removal) =>
        objective is Objective.Dismantle or Objective.Decycle or Objective.Supply;
}
