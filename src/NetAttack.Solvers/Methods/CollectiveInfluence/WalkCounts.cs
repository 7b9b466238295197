using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Counts of non-backtracking walks: for every node, Σ(d_j − 1) over the ends j of its walks, in O(radius·M) for all.
/// A removal can only lower these sums. A sum that is too large to be exact is infinite.
/// </summary>
internal sealed class WalkCounts(LeaflessGraph leafless, int radius)
{
    // Whole numbers up to here are exact in a double, also when ten are added. Beyond, a subtraction cannot be trusted.
    private const double LargestExact = 1L << 49;

    private double[] earlier = LargeArray.Uninitialized<double>(leafless.Graph.NodeCount);

    /// <summary>Over the walks as long as the radius.</summary>
    public double[] Longest { get; private set; } = LargeArray.Uninitialized<double>(leafless.Graph.NodeCount);

    /// <summary>Over all the shorter ones.</summary>
    public double[] Shorter { get; } = LargeArray.Uninitialized<double>(leafless.Graph.NodeCount);

    /// <summary>What a count costs, in edge visits.</summary>
    public long Work => radius * (leafless.Graph.NodeCount + (2L * leafless.Graph.EdgeCount));

    public void Count()
    {
        leafless.InTasks(Begin);
        for (var length = 1; length <= radius; length++)
        {
            leafless.InTasks((start, end) => Extend(length, start, end));
            (Longest, earlier) = (earlier, Longest);
        }
    }

    private void Begin(int start, int end)
    {
        var weights = leafless.Weights;
        var walks = Longest;
        for (var node = start; node < end; node++) walks[node] = weights[node];
        earlier.AsSpan(start..end).Clear();
        Shorter.AsSpan(start..end).Clear();
    }

    // With adjacency A and degrees D: w(2) = A·w(1) − D·w(0), and after that w(k) = A·w(k−1) − (D − I)·w(k−2).
    private void Extend(int length, int start, int end)
    {
        var offsets = leafless.Graph.Offsets;
        var adjacency = leafless.Graph.Adjacency;
        var weights = leafless.Weights;
        var degrees = leafless.Degrees;
        var last = Longest;
        var next = earlier;
        var shorter = Shorter;
        var arrivals = length == 2 ? 0 : 1;
        var at = offsets[start];
        for (var node = start; node < end; node++)
        {
            var sum = 0.0;
            for (var stop = offsets[node + 1]; at < stop; at++) sum += last[adjacency[at]];
            shorter[node] += last[node];
            var walks = sum < LargestExact ? sum - ((degrees[node] - arrivals) * next[node]) : double.PositiveInfinity;

            // Masked to 0 at a dead node, since a branch here is unpredictable.
            next[node] = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(walks) & (-weights[node] >> 31));
        }
    }
}
