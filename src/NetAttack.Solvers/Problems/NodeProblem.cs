using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Problems;

/// <summary>A problem in which nodes fail. Its goal is a limit on the components, or that no cycle is left.</summary>
internal sealed record NodeProblem : Problem
{
    public NodeProblem(Graph graph, SolveOptions options)
        : base(graph, graph.NodeCount, CostsOf(graph, options), options.Protected, options.ComponentLimit) =>
        Decycle = options.Objective == Objective.Decycle;

    private NodeProblem(NodeProblem whole, Graph piece, int[] nodes) : base(whole, piece, nodes) =>
        Decycle = whole.Decycle;

    public bool Decycle { get; }

    /// <summary>The same problem on a subgraph, whose node i is <c>nodes[i]</c> here.</summary>
    public NodeProblem Within(Graph piece, int[] nodes) => new(this, piece, nodes);

    public bool Allows(IncrementalComponents.Return probed) => Decycle ? probed.Cycles == 0 : probed.Size <= Limit;

    public bool IsSolvedBy(IncrementalComponents left) => Decycle ? left.Cycles == 0 : left.Largest() <= Limit;

    /// <summary>The graph with every node removed that may be.</summary>
    public IncrementalComponents ProtectedAlone()
    {
        var components = IncrementalComponents.Empty(Graph);
        foreach (var node in Protected) components.Add(components.Probe(node));
        return components;
    }

    public override int LargestWithout(ReadOnlySpan<int> targets, RunContext run) =>
        IncrementalComponents.Without(Graph, targets, run).Largest();

    public override int LargestProtected() => ProtectedAlone().Largest();

    public override bool IsSolvedBy(ReadOnlySpan<int> targets, RunContext run) =>
        IsSolvedBy(IncrementalComponents.Without(Graph, targets, run));

    public override int[] ShortestPrefix(ReadOnlySpan<int> order, RunContext run) =>
        Refill.ShortestPrefix(this, order, run);

    public override int[] Reinsert(int[] draft, RunContext run) =>
        Reinsertion.Run(this, draft, IncrementalComponents.Without(Graph, draft, run), run);

    public override int[] OrderEarly(int[] targets, RunContext run) =>
        EarlyOrder.Of(IncrementalComponents.Without(Graph, targets, run), targets, run);

    public override Trajectory Replay(int[] targets, double[] targetCosts, RunContext run) =>
        Analysis.Replay.Run(Graph, targets, targetCosts, run);

    public override Damaged Without(ReadOnlyMemory<int> targets) => new(Graph, targets);

    private static double[]? CostsOf(Graph graph, SolveOptions options) => options.Cost switch
    {
        CostModel.Degree => [.. Enumerable.Range(0, graph.NodeCount).Select(node => (double)graph.Degree(node))],
        CostModel.Given => options.GivenCosts,
        _ => null,
    };
}
