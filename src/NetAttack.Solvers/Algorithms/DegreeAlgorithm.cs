using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed;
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

    public override Finding Find(Problem problem, SolveOptions options, RunContext run)
    {
        return problem is DirectedProblem directed
            ? ByDrafting(directed, options, DraftAlongArcs, run)
            : ByDrafting((NodeProblem)problem, options, Draft, run);

        int[] Draft(NodeProblem probe, RunContext part) =>
            Baseline.HighestDegree(probe, options.Adaptive, options.Seed, part);

        int[] DraftAlongArcs(DirectedProblem probe, RunContext part) =>
            DirectedDegree.Draft(probe, options.Adaptive, options.Seed, part);
    }

    protected override bool CanFollowDirection(Objective objective, Removal removal) => Can(objective, removal);
}
