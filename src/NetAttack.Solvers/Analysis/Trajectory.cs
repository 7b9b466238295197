using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>For K targets each array has K+1 entries; entry k is the state once the first k are gone.</summary>
/// <remarks>In a directed job, components are strong ones, and only the links within them count as edges.</remarks>
/// <param name="Loops">Independent cycles: edges − nodes + components.</param>
/// <param name="Cost">Spent so far.</param>
/// <param name="Pairs">Of nodes that a path still joins.</param>
internal sealed record Trajectory(
    int NodeCount, int[] Largest, int[] SecondLargest, int[] Loops, double[] Cost, long[] Pairs)
{
    /// <summary>Null unless the job has sources.</summary>
    public SupplyCurve? Supply { get; init; }

    /// <summary>With only the costs filled in.</summary>
    public static Trajectory Blank(int nodeCount, double[] targetCosts)
    {
        var steps = targetCosts.Length + 1;
        int[] Counts() => LargeArray.Zeroed<int>(steps);
        var spent = LargeArray.Zeroed<double>(steps);
        for (var step = 1; step < steps; step++) spent[step] = spent[step - 1] + targetCosts[step - 1];
        return new(nodeCount, Counts(), Counts(), Counts(), spent, LargeArray.Zeroed<long>(steps));
    }

    public void Record(int step, ComponentSizes sizes, int loops)
    {
        Largest[step] = sizes.Largest;
        SecondLargest[step] = sizes.Second;
        Pairs[step] = sizes.Pairs;
        Loops[step] = loops;
    }

    /// <summary>Σ g over steps 1 to K, each step as wide as one of <paramref name="items"/>.</summary>
    public double Area(int items)
    {
        var sum = 0L;
        foreach (var largest in Largest.AsSpan(1)) sum += largest;
        return sum / ((double)NodeCount * Math.Max(1, items));
    }

    /// <summary>The same, each step as wide as its share of <paramref name="totalCost"/>.</summary>
    public double CostArea(double[] targetCosts, double totalCost)
    {
        var sum = 0.0;
        for (var step = 1; step < Largest.Length && totalCost > 0; step++)
        {
            sum += targetCosts[step - 1] / totalCost * Largest[step];
        }
        return sum / NodeCount;
    }
}

/// <summary>What an order does to the supply.</summary>
/// <param name="Demand">The total.</param>
/// <param name="Unserved">After each step, from 0.</param>
/// <param name="UnservedShare">For each node, of the piece that it ends in. It is 1 if no source reaches it.</param>
internal sealed record SupplyCurve(double Demand, double[] Unserved, float[] UnservedShare, bool[] IsSource);

/// <summary>
/// The leading eigenvalue of the non-backtracking matrix after each of the steps in <paramref name="Removed"/>.
/// </summary>
internal sealed record Spectrum(int[] Removed, double[] Value);

/// <summary>
/// The sum of 1/distance over pairs, over the intact graph's N(N−1)/2, after each of the steps in `removed`.
/// </summary>
/// <param name="Sampled">Whether any value is an estimate from a sample of sources.</param>
internal sealed record EfficiencyCurve(int[] Removed, double[] Value, bool Sampled);

/// <summary>The largest component over many random orders, until everything that may fail has failed.</summary>
/// <param name="Low">Its 5th percentile.</param>
/// <param name="High">Its 95th percentile.</param>
internal sealed record RunBand(int[] Removed, double[] Mean, int[] Low, int[] High);

/// <summary>A graph part-way through an attack: what is left is the graph without the nodes.</summary>
internal readonly record struct Damaged(Graph Graph, ReadOnlyMemory<int> GoneNodes);
