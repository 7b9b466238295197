using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>For K targets each array has K+1 entries; entry k is the state once the first k are gone.</summary>
/// <param name="Loops">Independent cycles: edges − nodes + components.</param>
/// <param name="Cost">Spent so far.</param>
/// <param name="Pairs">Of nodes that a path still joins.</param>
internal sealed record Trajectory(int NodeCount, int[] Largest, int[] SecondLargest, int[] Loops, double[] Cost, long[] Pairs)
{
    /// <summary>With only the costs filled in.</summary>
    public static Trajectory Blank(int nodeCount, double[] targetCosts)
    {
        var steps = targetCosts.Length + 1;
        int[] Counts() => LargeArray.Zeroed<int>(steps);
        var spent = LargeArray.Zeroed<double>(steps);
        for (var step = 1; step < steps; step++) spent[step] = spent[step - 1] + targetCosts[step - 1];
        return new(nodeCount, Counts(), Counts(), Counts(), spent, LargeArray.Zeroed<long>(steps));
    }

    public void Record(int step, ComponentSizes sizes, int loops) =>
        (Largest[step], SecondLargest[step], Pairs[step], Loops[step]) = (sizes.Largest, sizes.Second, sizes.Pairs, loops);

    /// <summary>(1/N)·Σ g over steps 1 to K.</summary>
    public double Area()
    {
        var sum = 0L;
        foreach (var largest in Largest.AsSpan(1)) sum += largest;
        return sum / ((double)NodeCount * NodeCount);
    }
}

/// <summary>The leading eigenvalue of the non-backtracking matrix after each of the steps in <paramref name="Removed"/>.</summary>
internal sealed record Spectrum(int[] Removed, double[] Value);
