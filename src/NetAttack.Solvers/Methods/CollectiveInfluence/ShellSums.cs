using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Σ(d_j − 1) over the nodes at exactly the radius, by whichever search is cheaper at present: one ball at a time
/// while balls are small, or many at once where each covers much of the graph. Both give the same sums.
/// </summary>
internal sealed class ShellSums(int nodeCount, int radius, RunContext run)
{
    /// <summary>The search of many balls holds 128 bytes a node on each thread, so it is not used past this.</summary>
    public const int MostNodesForManyBalls = 2_000_000;

    private const int BallsPerTask = 16;
    private const int TrialBalls = 4;

    private readonly OneBall?[] oneBall = new OneBall[run.Team.Size];
    private readonly ManyBalls?[] manyBalls = new ManyBalls[run.Team.Size];
    private bool ballsAreLarge;

    /// <summary>A count of balls that costs no more to search than <paramref name="count"/>.</summary>
    public int RoundUp(int count) => ballsAreLarge ? Math.Max(count, ManyBalls.Width * run.Team.Size) : count;

    public void Search(Graph graph, int[] nodes, int[] sums)
    {
        var trials = Math.Min(TrialBalls, nodes.Length);
        var visits = 0L;
        for (var trial = 0; trial < trials; trial++)
        {
            visits += One(0).Search(graph, nodes[(int)((long)trial * nodes.Length / trials)], sums);
        }
        var visitsOfMany = (radius - 1L) * (graph.EdgeCount + graph.NodeCount) + graph.NodeCount;
        ballsAreLarge =
            graph.NodeCount <= MostNodesForManyBalls && visits / trials * Math.Min(nodes.Length, ManyBalls.Width) > visitsOfMany;

        var width = ballsAreLarge ? ManyBalls.Width : BallsPerTask;
        run.Team.For((nodes.Length + width - 1) / width, (task, worker) =>
        {
            var sources = nodes.AsSpan((task * width)..Math.Min(nodes.Length, (task + 1) * width));
            if (ballsAreLarge) (manyBalls[worker] ??= new ManyBalls(graph.NodeCount, radius, run)).Search(graph, sources, sums);
            else foreach (var source in sources) One(worker).Search(graph, source, sums);
        });
    }

    private OneBall One(int worker) => oneBall[worker] ??= new OneBall(nodeCount, radius, run);
}
