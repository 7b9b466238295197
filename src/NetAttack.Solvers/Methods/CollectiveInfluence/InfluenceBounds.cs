using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Upper bounds on every node's influence. A removal can raise a shell's sum, by pushing nodes out into it. It can only
/// lower the sum over non-backtracking walks and the sum over the whole ball, so those two bounds stay valid. After the
/// walks are counted again, the ball's inside is subtracted too: it has lost no more than the shorter walks have.
/// </summary>
internal sealed class InfluenceBounds(LeaflessGraph leafless, int nodeCount, int radius)
{
    // A step on old bounds may search this many times what one on fresh bounds does.
    private const int StalePenalty = 6;

    private readonly WalkCounts walks = new(leafless, radius);

    // By original node: the ball's sum at its last search, and how much the shorter walks then overcounted its inside.
    private readonly (int Ball, float Overcount)[] searched =
        LargeArray.Filled(nodeCount, (int.MaxValue, float.MaxValue));

    // By the leafless graph's numbers.
    private readonly int[] shellBounds = LargeArray.Uninitialized<int>(leafless.Graph.NodeCount);
    private readonly long[] bounds = LargeArray.Uninitialized<long>(leafless.Graph.NodeCount);
    private int[]? countedNodes;
    private long workAtCount;
    private bool isFresh;

    /// <summary>
    /// By the leafless graph's numbers. The walks are counted again once searches have cost as much as that does.
    /// </summary>
    /// <param name="searchWork">Of all searches so far, in edge visits.</param>
    public Memory<long> Compute(long searchWork)
    {
        isFresh = countedNodes != leafless.Originals
            || (searchWork - workAtCount) * (isFresh ? StalePenalty : 1) >= walks.Work;
        if (isFresh)
        {
            countedNodes = leafless.Originals;
            workAtCount = searchWork;
            walks.Count();
            var whole = leafless.Weights.Sum();
            leafless.InTasks((start, end) => Tighten(whole, start, end));
        }
        else
        {
            leafless.InTasks(Reuse);
        }
        return bounds.AsMemory(0, leafless.Graph.NodeCount);
    }

    /// <summary>Notes a search made since the last <see cref="Compute"/>.</summary>
    public void Learn(int node, Ball ball)
    {
        ref var known = ref searched[leafless.Originals[node]];
        known.Ball = ball.Inside + ball.Shell;
        if (isFresh)
        {
            known.Overcount = Math.Min(float.MaxValue, MathF.BitIncrement((float)(walks.Shorter[node] - ball.Inside)));
        }
        shellBounds[node] = Math.Min(shellBounds[node], ball.IsTree ? ball.Shell : known.Ball);
    }

    private void Tighten(int whole, int start, int end)
    {
        var weights = leafless.Weights;
        var originals = leafless.Originals;
        var longest = walks.Longest;
        var shorter = walks.Shorter;
        for (var node = start; node < end; node++)
        {
            var (ball, overcount) = searched[originals[node]];
            ball = Math.Min(ball, whole);
            var shellBound = double.ConvertToIntegerNative<int>(double.MinNative(longest[node], ball));
            shellBounds[node] = shellBound;

            // Counts of walks only fall, so one that is infinite now was also infinite at the search.
            var inside = double.MaxNative(0, double.MinNative(shorter[node], float.MaxValue) - overcount);
            bounds[node] =
                (long)weights[node] * Math.Min(shellBound, ball - double.ConvertToIntegerNative<int>(inside));
        }
    }

    private void Reuse(int start, int end)
    {
        var weights = leafless.Weights;
        var shells = shellBounds;
        var influences = bounds;
        for (var node = start; node < end; node++) influences[node] = (long)weights[node] * shells[node];
    }
}
