using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Directed;

/// <summary>
/// A problem in which arcs are followed one way, and nodes or links fail. Its goal is a limit on the strong components,
/// or that no directed cycle is left.
/// </summary>
internal sealed record DirectedProblem : Problem
{
    /// <param name="graph">The same nodes without direction.</param>
    public DirectedProblem(Graph graph, Digraph digraph, SolveOptions options)
        : base(graph, CountOf(digraph, options), CostsOf(digraph, options), options.Protected, options.ComponentLimit)
    {
        Digraph = digraph;
        LinksFail = options.Remove == Removal.Links;
        Decycle = options.Objective == Objective.Decycle;
        var prices = new double[LinksFail ? digraph.ArcCount : Count];
        for (var element = 0; element < prices.Length; element++)
        {
            prices[element] = IsProtected(element) ? double.PositiveInfinity : Cost(element);
        }
        Priced = new PricedDigraph(digraph, LinksFail, prices);
    }

    public Digraph Digraph { get; }

    public bool LinksFail { get; }

    public bool Decycle { get; }

    /// <summary>The same elements by the same numbers, less the links that are self-loops.</summary>
    public PricedDigraph Priced { get; }

    /// <summary>The elements that must fail to break the self-loops, ascending.</summary>
    public int[] SelfLoopElements =>
        LinksFail ? [.. Enumerable.Range(Digraph.ArcCount, Digraph.SelfLoops.Length)] : Digraph.SelfLoops;

    public override int LargestWithout(ReadOnlySpan<int> targets, RunContext run) =>
        Priced.Without(PricedAmong(targets), run).Largest;

    public override int LargestProtected() =>
        Protected.Length > 0 ? LargestWithout(Removable(), RunContext.Default) : (LinksFail ? 1 : 0);

    public override bool IsSolvedBy(ReadOnlySpan<int> targets, RunContext run) => Decycle
        ? LargestWithout(targets, run) <= 1 && !SelfLoopElements.Except(targets.ToArray()).Any()
        : base.IsSolvedBy(targets, run);

    public override int[] ShortestPrefix(ReadOnlySpan<int> order, RunContext run)
    {
        var replay = Replay(order.ToArray(), new double[order.Length], run);
        var length = Decycle ? Array.IndexOf(replay.Loops, 0) : Array.FindIndex(replay.Largest, size => size <= Limit);
        return order[..(length < 0 ? order.Length : length)].ToArray();
    }

    public override int[] Reinsert(int[] draft, RunContext run)
    {
        // The user's own order may leave cycles. Then an element still returns only if it closes none.
        var forced = Decycle ? SelfLoopElements.Intersect(draft).ToArray() : [];
        var optional = PricedAmong([.. draft.Except(forced)]);
        var kept = ReverseGreedy.Trim(Priced, PricedAmong(forced), optional, Decycle ? 1 : Limit, run);
        return [.. draft.Intersect(kept.Concat(forced))];
    }

    public override int[] OrderEarly(int[] targets, RunContext run) =>
        [.. ReverseGreedy.Order(Priced, [], PricedAmong(targets), run), .. targets.Where(target => !IsPriced(target))];

    public override Trajectory Replay(int[] targets, double[] targetCosts, RunContext run) =>
        StrongReplay.Run(Digraph, LinksFail, targets, targetCosts, run);

    public override int[] Pieces(int[] targets) =>
        Priced.Without(PricedAmong(targets), RunContext.Default).LabelsBySize();

    public override Damaged Without(ReadOnlyMemory<int> targets) =>
        throw new InvalidOperationException("The spectrum and the efficiency are defined without direction.");

    /// <summary>The elements that are not self-loops.</summary>
    public int[] PricedAmong(ReadOnlySpan<int> elements) => Array.FindAll(elements.ToArray(), IsPriced);

    private static int CountOf(Digraph digraph, SolveOptions options) =>
        options.Remove == Removal.Links ? digraph.LinkCount : digraph.NodeCount;

    private static double[]? CostsOf(Digraph digraph, SolveOptions options)
    {
        if (options.Remove == Removal.Links || options.Cost == CostModel.Given) return options.GivenCosts;
        if (options.Cost == CostModel.Unit) return null;
        var nodes = Enumerable.Range(0, digraph.NodeCount);
        return [.. nodes.Select(node => (double)digraph.InDegree(node) + digraph.OutDegree(node))];
    }

    private bool IsPriced(int element) => element < Priced.Price.Length;
}
