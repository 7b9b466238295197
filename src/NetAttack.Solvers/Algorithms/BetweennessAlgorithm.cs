using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Holme, Kim, Yoon and Han (2002). Exact on small graphs, and from sampled sources on large ones.</summary>
internal sealed class BetweennessAlgorithm : Algorithm, ILinkAlgorithm
{
    private const double DefaultFraction = BusiestFirst.DefaultFraction;
    private const double VisitsInSecond = 3e8;

    public override string Name => "betweenness";

    public override string Title => "Betweenness";

    public override string Description =>
        "Takes whatever lies on the most shortest paths. It is the baseline of most robustness studies.";

    public override IReadOnlyList<Setting> Settings { get; } =
        [new(Tuning.Fraction, DefaultFraction), new(Tuning.Reinsert, true), new(Tuning.Adaptive)];

    public override void Check(Arguments given)
    {
        if (given.Get(Tuning.Adaptive) || !given.Has(Tuning.Fraction)) return;
        throw new InputException(
            "unused_option", "'fraction' does not apply to adaptive=false, which ranks only once. Leave it out.");
    }

    public override long MemoryBytes(GraphSize size, SolveOptions options) =>
        size.Bytes(perNode: 96, perEdge: 8) + (PathLoads.MostLanes * size.Bytes(perNode: 36, perEdge: 4));

    public override double Seconds(GraphSize size, SolveOptions options)
    {
        var rounds = options.Adaptive ? Math.Min(size.Nodes, 1 / (options.Fraction ?? DefaultFraction)) / 4 : 1;
        var search = size.Nodes + (2.0 * size.Edges);
        var sources = Math.Max(SourceSample.MostWork / (2 * search), rounds * SourceSample.FewestSources);
        return base.Seconds(size, options) + (Math.Min(sources, rounds * size.Nodes) * search / VisitsInSecond);
    }

    public override Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var attack = new BusiestFirst(
            problem.Graph, options.Adaptive ? options.Fraction ?? DefaultFraction : null, options.Seed);
        var finding = ByDrafting(problem, options, attack.Draft, run);
        return attack.Sampled ? finding with { Warnings = [SourceSample.Warning] } : finding;
    }

    public long LinkMemoryBytes(GraphSize size) =>
        size.Bytes(perNode: 96, perEdge: 96) + (PathLoads.MostLanes * size.Bytes(perNode: 28, perEdge: 20));

    public Finding Find(LinkProblem problem, SolveOptions options, RunContext run) =>
        LinkBaselines.Busiest(problem, options, run);
}
