using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Searches balls in whichever way is cheaper at present: one at a time while they are small, or many at once where
/// each covers much of the graph. Both give the same sums.
/// </summary>
internal sealed class BallSearch(Skeleton skeleton, int radius, RunContext run)
{
    /// <summary>The search of many balls holds 64 bytes a node on each thread, so it is not used past this.</summary>
    public const int MostNodesForManyBalls = 2_000_000;

    private const int BallsPerTask = 8;

    // A single search's fixed cost, in edge visits.
    private const int WorkPerBall = 200;

    private readonly OneBall?[] oneBall = new OneBall[run.Team.Size];
    private readonly bool[] isWeighed = new bool[run.Team.Size];
    private readonly ManyBalls?[] manyBalls = new ManyBalls[run.Team.Size];

    // The mean of the edge ends that recent single searches visited.
    private double visitsOfOne;

    /// <summary>Of all searches so far, in edge visits.</summary>
    public long Work { get; private set; }

    private int Wave => ManyBalls.Width * run.Team.Size;

    private long WorkOfMany =>
        ((Math.Max(1, radius - 2L) * skeleton.Graph.EdgeCount) + (5L * skeleton.Graph.NodeCount)) / 2;

    /// <summary>To be called when the skeleton has changed.</summary>
    public void Forget() => Array.Clear(isWeighed);

    /// <summary>A count of balls that costs little more to search than <paramref name="count"/>.</summary>
    public int RoundUp(int count) => AreManyCheaper(count) ? count + (Wave - 1) - ((count - 1) % Wave) : count;

    public Ball[] Search(int[] nodes)
    {
        var visitsBefore = One(0).Visits;
        One(0).Search(skeleton.Graph, nodes[nodes.Length / 2]);
        visitsOfOne += (One(0).Visits - visitsBefore - visitsOfOne) / (visitsOfOne == 0 ? 1 : 4);

        var balls = new Ball[nodes.Length];
        var atOnce = AreManyCheaper(nodes.Length);
        var width = atOnce ? ManyBalls.Width : BallsPerTask;
        var tasks = (nodes.Length + width - 1) / width;
        run.Team.For(tasks, (task, worker) =>
        {
            var start = task * width;
            var end = Math.Min(nodes.Length, (task + 1) * width);
            if (atOnce)
            {
                Many(worker)
                    .Search(skeleton.Graph, skeleton.Weights, nodes.AsSpan(start..end), balls.AsSpan(start..end));
            }
            else
            {
                for (var at = start; at < end; at++) balls[at] = One(worker).Search(skeleton.Graph, nodes[at]);
            }
        });
        Work += atOnce ? tasks * WorkOfMany : (long)(nodes.Length * (visitsOfOne + WorkPerBall));
        return balls;
    }

    private bool AreManyCheaper(int count) =>
        skeleton.Graph.NodeCount <= MostNodesForManyBalls
            && visitsOfOne * Math.Min(count / run.Team.Size, ManyBalls.Width) > WorkOfMany;

    private OneBall One(int worker)
    {
        var search = oneBall[worker] ??= new OneBall(skeleton.Graph.NodeCount, radius, run);
        if (!isWeighed[worker]) search.Weigh(skeleton.Weights);
        isWeighed[worker] = true;
        return search;
    }

    private ManyBalls Many(int worker) => manyBalls[worker] ??= new ManyBalls(skeleton.Graph.NodeCount, radius, run);
}
