using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Site percolation. O(N + M).</summary>
internal sealed class RandomAlgorithm : Algorithm, ILinkAlgorithm
{
    public override string Name => "random";

    public override string Title => "Random";

    public override string Description =>
        "Chance failures, as a baseline.";

    public override IReadOnlyList<Setting> Settings { get; } = [new(Tuning.Reinsert, false), new(Tuning.Runs)];

    public override Finding Find(NodeProblem problem, SolveOptions options, RunContext run) =>
        ByDrafting(problem, options, (probe, part) => Baseline.AtRandom(probe, options.Seed, part), run);

    public Finding Find(LinkProblem problem, SolveOptions options, RunContext run) =>
        LinkBaselines.AtRandom(problem, options, run);
}
