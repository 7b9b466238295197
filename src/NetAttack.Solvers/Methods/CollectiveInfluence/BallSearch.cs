using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Searches balls in whichever way is cheaper at present: one at a time while they are small, or many at once where
/// each covers much of the graph. Both give the same sums.
/// </summary>
internal sealed class BallSearch(LeaflessGraph leafless, int radius, RunContext run)
{
    /// <summary>The search of many balls holds 64 bytes a node on each thread, so it is not used past this.</summary>
    public const int MostNodesForManyBalls = 2_000_000;

    private const int BallsPerTask = 8;

    // A single search's fixed cost, in edge visits.
    private const int WorkPerBall = 200;

    private readonly SingleSourceBfs?[] singleSearches = new SingleSourceBfs[run.Team.Size];
    private readonly bool[] isWeighed = new bool[run.Team.Size];
    private readonly MultiSourceBfs?[] multiSearches = new MultiSourceBfs[run.Team.Size];

    // The mean of the edge ends that recent single searches visited.
    private double visitsOfOne;

    /// <summary>Of all searches so far, in edge visits.</summary>
    public long Work { get; private set; }

    private int SourcesAtOnce => MultiSourceBfs.Width * run.Team.Size;

    private long WorkOfMany =>
        ((Math.Max(1, radius - 2L) * leafless.Graph.EdgeCount) + (5L * leafless.Graph.NodeCount)) / 2;

    /// <summary>To be called when the graph has changed.</summary>
    public void Forget() => Array.Clear(isWeighed);

    /// <summary>A count of balls that costs little more to search than <paramref name="count"/>.</summary>
    public int RoundUp(int count) =>
        AreManyCheaper(count) ? count + (SourcesAtOnce - 1) - ((count - 1) % SourcesAtOnce) : count;

    public Ball[] Search(int[] nodes)
    {
        // One sample search updates the estimate of what a single search costs.
        var visitsBefore = One(0).Visits;
        One(0).Search(leafless.Graph, nodes[nodes.Length / 2]);
        visitsOfOne += (One(0).Visits - visitsBefore - visitsOfOne) / (visitsOfOne == 0 ? 1 : 4);

        var balls = new Ball[nodes.Length];
        var atOnce = AreManyCheaper(nodes.Length);
        var width = atOnce ? MultiSourceBfs.Width : BallsPerTask;
        var tasks = (nodes.Length + width - 1) / width;
        run.Team.For(tasks, (task, worker) =>
        {
            var start = task * width;
            var end = Math.Min(nodes.Length, (task + 1) * width);
            if (atOnce)
            {
                Many(worker)
                    .Search(leafless.Graph, leafless.Weights, nodes.AsSpan(start..end), balls.AsSpan(start..end));
            }
            else
            {
                for (var at = start; at < end; at++) balls[at] = One(worker).Search(leafless.Graph, nodes[at]);
            }
        });
        Work += atOnce ? tasks * WorkOfMany : (long)(nodes.Length * (visitsOfOne + WorkPerBall));
        return balls;
    }

    private bool AreManyCheaper(int count) =>
        leafless.Graph.NodeCount <= MostNodesForManyBalls
            && visitsOfOne * Math.Min(count / run.Team.Size, MultiSourceBfs.Width) > WorkOfMany;

    private SingleSourceBfs One(int worker)
    {
        singleSearches[worker] ??= new SingleSourceBfs(leafless.Graph.NodeCount, radius, run);
        var search = singleSearches[worker]!;
        if (!isWeighed[worker]) search.Weigh(leafless.Weights);
        isWeighed[worker] = true;
        return search;
    }

    private MultiSourceBfs Many(int worker) =>
        multiSearches[worker] ??= new MultiSourceBfs(leafless.Graph.NodeCount, radius, run);
}
