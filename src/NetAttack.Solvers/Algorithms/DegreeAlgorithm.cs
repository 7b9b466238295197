using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>The textbook attack on hubs. O(N + M).</summary>
internal sealed class DegreeAlgorithm : Algorithm
{
    public override string Name => "degree";

    public override string Title => "Highest degree";

    public override string Description =>
        "Takes the best-connected node, again and again.";

    public override IReadOnlyList<Setting> Settings { get; } = [new(Tuning.Reinsert, true), new(Tuning.Adaptive)];

    public override Finding Find(NodeProblem problem, SolveOptions options, RunContext run) =>
        ByDrafting(problem, options, (probe, part) =>
            Baseline.HighestDegree(probe, options.Adaptive, options.Seed, part), run);
}
