using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>The user's own order, replayed.</summary>
internal sealed class GivenAlgorithm : Algorithm
{
    public override string Name => "given";

    public override string Title => "Your order";

    public override string Description =>
        "Scores a list that you supply, in its own order.";

    public override IReadOnlyList<Setting> Settings { get; } =
        [new(Tuning.Targets), new(Tuning.Links), new(Tuning.GivenCount), new(Tuning.Reinsert, false)];

    public override TargetOrder? FixedOrder => TargetOrder.Native;

    public override bool ChoosesTargets => false;

    protected override bool RemovesLinks => true;

    public override bool Can(Objective objective, Removal removal) =>
        objective == Objective.Supply || base.Can(objective, removal);

    public override void Check(Arguments given)
    {
        if (given.Has(Tuning.Targets) || given.Has(Tuning.Links)) return;

        // A job's own options say that its order was empty, and an empty list is not sent back.
        if (given.ValueOrNull(Tuning.GivenCount) == 0) return;
        throw new InputException("missing_option",
            $"algorithm={Name} needs 'targets', the node ids to remove in order, or with remove=links 'links'.");
    }

    public override Finding Find(Problem problem, SolveOptions options, RunContext run) =>
        options.Objective == Objective.Supply
            ? SupplySolver.Follow(problem, options.Targets, options)
            : GivenOrder.Follow(problem, options.Targets, options, run);

    protected override bool CanFollowDirection(Objective objective, Removal removal) =>
        objective is Objective.Dismantle or Objective.Decycle or Objective.Supply;
}
