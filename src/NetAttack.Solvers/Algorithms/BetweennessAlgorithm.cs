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
internal sealed class BetweennessAlgorithm : Algorithm
{
    private const double DefaultFraction = BetweennessAttack.DefaultFraction;
    private const double VisitsInSecond = 3e8;

    public override string Name => "betweenness";

    public override string Title => "Betweenness";

    public override string Description =>
        "Takes whatever lies on the most shortest paths. It is the baseline of most robustness studies.";

    public override IReadOnlyList<Setting> Settings { get; } =
        [new(Tuning.Fraction, DefaultFraction), new(Tuning.Reinsert, true), new(Tuning.Adaptive)];

    protected override bool RemovesLinks => true;

    public override void Check(Arguments given)
    {
        if (given.Get(Tuning.Adaptive) || !given.Has(Tuning.Fraction)) return;
        throw new InputException(
            "unused_option", "'fraction' does not apply to adaptive=false, which ranks only once. Leave it out.");
    }

    public override long MemoryBytes(GraphSize size, SolveOptions options) => options.Remove == Removal.Links
        ? size.Bytes(perNode: 96, perEdge: 96) + (PathLoads.MostLanes * size.Bytes(perNode: 28, perEdge: 20))
        : size.Bytes(perNode: 96, perEdge: 8) + (PathLoads.MostLanes * size.Bytes(perNode: 36, perEdge: 4));

    public override double Seconds(GraphSize size, SolveOptions options)
    {
        var rounds = options.Adaptive ? Math.Min(size.Nodes, 1 / (options.Fraction ?? DefaultFraction)) / 4 : 1;
        var search = size.Nodes + (2.0 * size.Edges);
        var sources = Math.Max(SourceSample.MostWork / (2 * search), rounds * SourceSample.FewestSources);
        return base.Seconds(size, options) + (Math.Min(sources, rounds * size.Nodes) * search / VisitsInSecond);
    }

    public override Finding Find(Problem problem, SolveOptions options, RunContext run)
    {
        double? fraction = options.Adaptive ? options.Fraction ?? DefaultFraction : null;
        BetweennessAttack attack = problem is LinkProblem links
            ? new LinkBetweenness(links.Links, fraction, options.Seed)
            : new NodeBetweenness(problem.Graph, fraction, options.Seed);

        // With reinsertion, a draft far over the budget may still come within it. Without, the ranking can stop there.
        var finding = options is { Budget: { } budget, Reinsert: false }
            ? SpendBudget(problem, attack, budget, run)
            : ByDrafting(problem, options, attack.Draft, run);
        return attack.Sampled ? finding with { Warnings = [SourceSample.Warning] } : finding;
    }

    private static Finding SpendBudget(Problem problem, BetweennessAttack attack, double budget, RunContext run)
    {
        var order = attack.Extend(problem with { Limit = 1 }, budget, run);
        var affordable = GivenOrder.AffordablePrefix(problem, order, budget);
        var reached = problem with { Limit = problem.LargestWithout(affordable, run) };
        return new(Attack.Of(problem, reached.ShortestPrefix(affordable, run)), reached.Limit);
    }
}
