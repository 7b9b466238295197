using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Zdeborová, Zhang and Zhou (2016). O(N + M).</summary>
internal sealed class CoreHdAlgorithm : Algorithm
{
    public override string Name => "corehd";

    public override string Title => "CoreHD";

    public override string Description =>
        "Takes the best-connected node that still lies among cycles.";

    public override IReadOnlyList<Setting> Settings { get; } = [new(Tuning.Reinsert, true)];

    public override Finding Find(Problem problem, SolveOptions options, RunContext run) =>
        AtLimitOrBudget((NodeProblem)problem, options, Baseline.CoreHd(options).Solve, run);
}
