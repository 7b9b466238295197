using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Bpd;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Mugisha and Zhou (2016). O(M) for each step, and near the optimum on random-like graphs.</summary>
internal sealed class BpdAlgorithm : Algorithm
{
    public override string Name => "bpd";

    public override string Title => "BPD";

    public override string Description =>
        "Belief propagation cuts the cycles first, and then all falls at once. Quick, also on very large networks.";

    public override IReadOnlyList<Setting> Settings { get; } =
        [new(Tuning.X), new(Tuning.Fraction, BpdMethod.DefaultFraction), new(Tuning.Reinsert, true)];

    public override long MemoryBytes(GraphSize size, SolveOptions options) => size.Bytes(perNode: 40, perEdge: 26);

    public override double Seconds(GraphSize size, SolveOptions options) =>
        base.Seconds(size, options) * size.FinerSteps(options.Fraction, BpdMethod.DefaultFraction);

    public override Finding Find(Problem problem, SolveOptions options, RunContext run) =>
        AtLimitOrBudget((NodeProblem)problem, options, BpdMethod.Create(options).Solve, run);
}
