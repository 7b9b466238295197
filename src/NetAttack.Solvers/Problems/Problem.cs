using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Problems;

/// <summary>
/// A graph, the elements of it that can fail, what each costs, and which must stay. Elements are its nodes or its
/// links, by number. Whatever is the same for both is written against this class, and a search that is made for one
/// kind takes the subclass.
/// </summary>
internal abstract record Problem
{
    private readonly double[]? costs;
    private readonly double[]? weights;
    private readonly bool[]? isProtected;

    /// <param name="costs">Finite and not negative. Null is one each.</param>
    protected Problem(Graph graph, int count, double[]? costs, int[] protectedElements, int? limit)
    {
        Graph = graph;
        Count = count;
        Limit = limit ?? graph.NodeCount;
        Protected = [.. protectedElements.Distinct()];
        if (Protected.Length > 0) isProtected = new bool[count];
        foreach (var element in Protected) isProtected![element] = true;
        this.costs = costs;
        weights = costs is { Length: > 0 } ? WithoutUnit(costs) : null;
    }

    /// <summary>The same problem on a subgraph, whose element i is <c>elements[i]</c> of the whole.</summary>
    protected Problem(Problem whole, Graph piece, int[] elements)
    {
        Graph = piece;
        Count = elements.Length;
        Limit = whole.Limit;
        costs = whole.costs?.At(elements);
        weights = whole.weights?.At(elements);
        isProtected = whole.isProtected?.At(elements);
        Protected = isProtected is null ? [] : [.. Enumerable.Range(0, Count).Where(IsProtected)];
    }

    public Graph Graph { get; }

    /// <summary>The number of elements in the intact graph.</summary>
    public int Count { get; }

    /// <summary>The most nodes that a component may keep.</summary>
    public int Limit { get; init; }

    public int[] Protected { get; }

    /// <summary>Whether the elements differ in cost.</summary>
    public bool IsWeighted => weights is not null;

    public bool IsProtected(int element) => isProtected is not null && isProtected[element];

    /// <summary>The elements that are not protected, ascending.</summary>
    public int[] Removable() => [.. Enumerable.Range(0, Count).Where(element => !IsProtected(element))];

    /// <summary>The cost in the user's unit. Budgets, bounds and proofs go by this.</summary>
    public double Cost(int element) => costs is null ? 1 : costs[element];

    public double Cost(ReadOnlySpan<int> elements)
    {
        var total = 0.0;
        foreach (var element in elements) total += Cost(element);
        return total;
    }

    /// <summary>
    /// The cost as heuristics see it: at most 1, and the same whatever the user's unit. It is rounded, so it must not
    /// decide a proof.
    /// </summary>
    public double Weight(int element) => weights is null ? 1 : weights[element];

    /// <summary>The weight, or infinity for a protected element.</summary>
    public double Price(int element) => IsProtected(element) ? double.PositiveInfinity : Weight(element);

    /// <summary>The size of the largest component once the targets are gone.</summary>
    public abstract int LargestWithout(ReadOnlySpan<int> targets, RunContext run);

    /// <summary>The largest component that the protected elements hold together, which no attack can shrink.</summary>
    public abstract int LargestProtected();

    /// <summary>Whether removing the targets meets the goal.</summary>
    public virtual bool IsSolvedBy(ReadOnlySpan<int> targets, RunContext run) => LargestWithout(targets, run) <= Limit;

    /// <summary>The shortest start of an order that meets the goal, given that the whole order does.</summary>
    public abstract int[] ShortestPrefix(ReadOnlySpan<int> order, RunContext run);

    /// <summary>A draft in its own order, less what can be reinserted without missing the goal.</summary>
    public abstract int[] Reinsert(int[] draft, RunContext run);

    /// <summary>The same targets, in an order that brings the largest component down soon.</summary>
    public abstract int[] OrderEarly(int[] targets, RunContext run);

    /// <summary>The state after each removal, from code that shares nothing with the searches.</summary>
    public abstract Trajectory Replay(int[] targets, double[] targetCosts, RunContext run);

    public abstract Damaged Without(ReadOnlyMemory<int> targets);

    /// <summary>Each node's piece without the targets, from 1 with the largest first; 0 for a target.</summary>
    public virtual int[] Pieces(int[] targets)
    {
        var (graph, gone) = Without(targets);
        return Components.Label(graph, gone.Span);
    }

    /// <summary>
    /// The mean of the positive weights of some elements. A few prohibitive costs are capped first, or they would
    /// make every other element look free.
    /// </summary>
    public double TypicalWeight(ReadOnlySpan<int> elements)
    {
        const int sampleSize = 1 << 16;
        const int capOverMedian = 100;
        if (weights is null) return 1;
        var sample = new List<double>();
        for (var at = 0; at < elements.Length; at += 1 + (elements.Length / sampleSize))
        {
            if (Weight(elements[at]) > 0 && !IsProtected(elements[at])) sample.Add(Weight(elements[at]));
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
        for (var element = 0; element < costs.Length; element++)
        {
            var bits = BitConverter.DoubleToInt64Bits(Math.Abs(costs[element]) / highest);
            weights[element] = BitConverter.Int64BitsToDouble((bits + (droppedBits / 2)) & ~droppedBits);
        }
        return weights;
    }
}
