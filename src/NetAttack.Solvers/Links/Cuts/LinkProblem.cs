using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>A problem in which links fail. Its goal is a limit on the components.</summary>
internal sealed record LinkProblem : Problem
{
    private readonly Lazy<Level> level;

    /// <param name="costs">By link number, finite and not negative. Null is one each.</param>
    public LinkProblem(Graph graph, double[]? costs, int? limit, int[]? protectedLinks = null)
        : base(graph, graph.EdgeCount, costs, protectedLinks ?? [], limit)
    {
        Links = new LinkIndex(graph);
        level = new(Weigh);
    }

    public LinkIndex Links { get; }

    /// <summary>
    /// The graph as heuristics see it: a typical link weighs 1 whatever the user's unit, and none weighs nothing.
    /// </summary>
    public Level Level => level.Value;

    /// <summary>The cost in the user's unit, or infinity for a protected link.</summary>
    public double CostToCut(int link) => IsProtected(link) ? double.PositiveInfinity : Cost(link);

    public Attack AttackOf(int[] links) => Attack.Of(this, links);

    public override int LargestWithout(ReadOnlySpan<int> targets, RunContext run) =>
        Links.ComponentsWithout(targets, run).Largest;

    public override int LargestProtected() => Protected.Length == 0 ? 1 : Links.ComponentsOf(Protected).Largest;

    public override int[] ShortestPrefix(ReadOnlySpan<int> order, RunContext run) =>
        LinkOrder.ShortestPrefix(this, order, run)!;

    public override int[] Reinsert(int[] draft, RunContext run) => LinkOrder.PutBack(this, draft, run);

    public override int[] OrderEarly(int[] targets, RunContext run) => LinkOrder.BySplits(this, targets, run);

    public override Trajectory Replay(int[] targets, double[] targetCosts, RunContext run) =>
        LinkReplay.Run(Links, targets, targetCosts, run);

    public override Damaged Without(ReadOnlyMemory<int> targets) => new(Links.Without(targets.Span), default);

    private Level Weigh()
    {
        const double lightest = 1e-12;
        const double heaviest = 1e12;
        var mass = LargeArray.Filled(Graph.NodeCount, 1);
        if (!IsWeighted) return new(Graph, LargeArray.Filled(2 * Count, 1f), mass);
        var typical = TypicalWeight([.. Enumerable.Range(0, Count)]);
        float RelativeWeight(int link) => (float)Math.Clamp(Weight(link) / typical, lightest, heaviest);
        return new(Graph, Array.ConvertAll(Links.ByPlace(), RelativeWeight), mass);
    }
}
