using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Problems;

/// <summary>A graph, what its nodes cost, which must stay, and the goal.</summary>
internal sealed record NodeProblem
{
    private readonly double[]? costs;
    private readonly double[]? weights;
    private readonly bool[]? isProtected;

    public NodeProblem(Graph graph, SolveOptions options)
    {
        Graph = graph;
        Limit = options.ComponentLimit ?? graph.NodeCount;
        Decycle = options.Objective == Objective.Decycle;
        Protected = [.. options.Protected.Distinct()];
        if (Protected.Length > 0) isProtected = new bool[graph.NodeCount];
        foreach (var node in Protected) isProtected![node] = true;
        costs = options.Cost switch
        {
            CostModel.Degree => [.. Enumerable.Range(0, graph.NodeCount).Select(node => (double)graph.Degree(node))],
            CostModel.Given => options.GivenCosts,
            _ => null,
        };
        weights = costs is null ? null : WithoutUnit(costs);
    }

    private NodeProblem(NodeProblem whole, Graph piece, int[] nodes)
    {
        Graph = piece;
        Limit = whole.Limit;
        Decycle = whole.Decycle;
        costs = whole.costs?.At(nodes);
        weights = whole.weights?.At(nodes);
        isProtected = whole.isProtected?.At(nodes);
        Protected = isProtected is null ? [] : [.. Enumerable.Range(0, nodes.Length).Where(IsProtected)];
    }

    public Graph Graph { get; }

    /// <summary>The most nodes that a component may keep.</summary>
    public int Limit { get; init; }

    public bool Decycle { get; }

    public int[] Protected { get; }

    public bool IsWeighted => weights is not null;

    /// <summary>The same problem on a subgraph, whose node i is <c>nodes[i]</c> here.</summary>
    public NodeProblem Within(Graph piece, int[] nodes) => new(this, piece, nodes);

    public bool IsProtected(int node) => isProtected is not null && isProtected[node];

    /// <summary>In the user's unit.</summary>
    public double Cost(int node) => costs is null ? 1 : costs[node];

    public double Cost(ReadOnlySpan<int> nodes)
    {
        var total = 0.0;
        foreach (var node in nodes) total += Cost(node);
        return total;
    }

    /// <summary>The cost as solvers see it: at most 1, and the same whatever the user's unit.</summary>
    public double Weight(int node) => weights is null ? 1 : weights[node];

    /// <summary>The weight, or infinity for a protected node.</summary>
    public double Price(int node) => IsProtected(node) ? double.PositiveInfinity : Weight(node);

    public bool Allows(IncrementalComponents.Return probed) => Decycle ? probed.Loops == 0 : probed.Size <= Limit;

    public bool IsSolvedBy(IncrementalComponents components) =>
        Decycle ? components.Loops == 0 : components.Largest() <= Limit;

    /// <summary>The graph with every node removed that may be.</summary>
    public IncrementalComponents ProtectedAlone()
    {
        var components = IncrementalComponents.Empty(Graph);
        foreach (var node in Protected) components.Add(components.Probe(node));
        return components;
    }

    /// <summary>
    /// The mean of the positive weights of some nodes. A few prohibitive costs are capped first, or they would
    /// make every other node look free.
    /// </summary>
    public double TypicalWeight(ReadOnlySpan<int> nodes)
    {
        const int sampleSize = 1 << 16;
        const int capOverMedian = 100;
        if (weights is null) return 1;
        var sample = new List<double>();
        for (var at = 0; at < nodes.Length; at += 1 + (nodes.Length / sampleSize))
        {
            if (Weight(nodes[at]) > 0 && !IsProtected(nodes[at])) sample.Add(Weight(nodes[at]));
        }
        if (sample.Count == 0) return 1;
        sample.Sort();
        return sample.Average(weight => Math.Min(weight, capOverMedian * sample[sample.Count / 2]));
    }

    // Null if all costs are equal. Keeping 24 bits hides the rounding by which dollars and cents differ.
    private static double[]? WithoutUnit(double[] costs)
    {
        const long droppedBits = (1L << 28) - 1;
        var highest = costs.Max();
        if (costs.Min() == highest) return null;
        var weights = LargeArray.Uninitialized<double>(costs.Length);
        for (var node = 0; node < costs.Length; node++)
        {
            var bits = BitConverter.DoubleToInt64Bits(Math.Abs(costs[node]) / highest);
            weights[node] = BitConverter.Int64BitsToDouble((bits + (droppedBits / 2)) & ~droppedBits);
        }
        return weights;
    }
}
