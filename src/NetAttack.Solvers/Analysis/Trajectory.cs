namespace NetAttack.Solvers.Analysis;

/// <summary>For K targets each array has K+1 entries; entry k is the state once the first k are gone.</summary>
/// <param name="Loops">Independent cycles: edges − nodes + components.</param>
/// <param name="Cost">Spent so far.</param>
internal sealed record Trajectory(int NodeCount, int[] Largest, int[] SecondLargest, int[] Loops, double[] Cost)
{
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
