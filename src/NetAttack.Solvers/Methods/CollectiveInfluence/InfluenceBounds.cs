using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Upper bounds on every node's influence. A removal can raise a shell's sum, by pushing nodes out into it, but only
/// lowers the sum over the walks and the sum over the whole ball. So those two hold for good. When the walks are
/// counted afresh, the ball's inside is taken off too: since its search, it has lost no more than the shorter walks
/// have.
/// </summary>
internal sealed class InfluenceBounds(Skeleton skeleton, int nodeCount, int radius)
{
    // A step on old bounds may search this many times what one on fresh bounds does.
    private const int StalePenalty = 6;

    private readonly Walks walks = new(skeleton, radius);

    // By original node: the ball's sum at its last search, and by how much the shorter walks then overcounted its
    // inside.
    private readonly (int Ball, float Overcount)[] searched = LargeArray.Filled(
        nodeCount, (int.MaxValue, float.MaxValue));

    // By the skeleton's numbers.
    private readonly int[] lastingShells = LargeArray.Uninitialized<int>(skeleton.Graph.NodeCount);
    private readonly long[] bounds = LargeArray.Uninitialized<long>(skeleton.Graph.NodeCount);
    private int[]? countedNodes;
    private long workAtCount;
    private bool isFresh;

    /// <summary>
    /// By the skeleton's numbers. The walks are counted again once searches have cost as much as that does.
    /// </summary>
    /// <param name="searchWork">Of all searches so far, in edge visits.</param>
    public Memory<long> Compute(long searchWork)
    {
        isFresh = countedNodes != skeleton.Originals
            || (searchWork - workAtCount) * (isFresh ? StalePenalty : 1) >= walks.Work;
        if (isFresh)
        {
            countedNodes = skeleton.Originals;
            workAtCount = searchWork;
            walks.Count();
            var whole = skeleton.Weights.Sum();
            skeleton.InTasks((start, end) => Tighten(whole, start, end));
        }
        else
        {
            skeleton.InTasks(Reuse);
        }
        return bounds.AsMemory(0, skeleton.Graph.NodeCount);
    }

    /// <summary>Notes a search made since the last <see cref="Compute"/>.</summary>
    public void Learn(int node, Ball ball)
    {
        ref var known = ref searched[skeleton.Originals[node]];
        known.Ball = ball.Inside + ball.Shell;
        if (isFresh)
        {
            known.Overcount = Math.Min(float.MaxValue, MathF.BitIncrement((float)(walks.Shorter[node] - ball.Inside)));
        }
        lastingShells[node] = Math.Min(lastingShells[node], ball.IsTree ? ball.Shell : known.Ball);
    }

    private void Tighten(int whole, int start, int end)
    {
        var weights = skeleton.Weights;
        var originals = skeleton.Originals;
        var longest = walks.Longest;
        var shorter = walks.Shorter;
        for (var node = start; node < end; node++)
        {
            var (ball, overcount) = searched[originals[node]];
            ball = Math.Min(ball, whole);
            var lasting = lastingShells[node] = double.ConvertToIntegerNative<int>(
                double.MinNative(longest[node], ball));

            // Walks only die, so they are past counting now only if they were at the search.
            var inside = double.MaxNative(0, double.MinNative(shorter[node], float.MaxValue) - overcount);
            bounds[node] = (long)weights[node] * Math.Min(lasting, ball - double.ConvertToIntegerNative<int>(inside));
        }
    }

    private void Reuse(int start, int end)
    {
        var weights = skeleton.Weights;
        var shells = lastingShells;
        var influences = bounds;
        for (var node = start; node < end; node++) influences[node] = (long)weights[node] * shells[node];
    }
}
