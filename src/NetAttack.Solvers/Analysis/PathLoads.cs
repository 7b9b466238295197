using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>
/// Betweenness (Brandes 2001) of the nodes or links of a connected graph, in O(M) for each source. It uses linear
/// scaling (Geisberger, Sanders and Schultes 2008): a path counts by how far along it the node lies. Over all sources
/// that is the plain count, and over a sample it does not overrate the sources' neighbours.
/// </summary>
internal sealed class PathLoads
{
    /// <summary>The most searches that run at once, each with arrays of its own.</summary>
    public const int MostLanes = 8;

    // Loads are summed as whole numbers, so that the order of the sources, and so the thread count, changes nothing.
    private const double Unit = 1 << 24;

    // Counts of paths would overflow on a large lattice. Past this they are shared out evenly.
    private const double MostPaths = 1e100;

    private const int Unseen = -1;

    private readonly Graph graph;
    private readonly bool ofLinks;
    private readonly long[] loads;
    private readonly int[] depth;
    private readonly int[] queue;
    private readonly double[] paths;
    private readonly double[] onward;

    // The steps of shortest paths from the source, as places in the adjacency, and where each queued node's steps end.
    private readonly int[] steps;
    private readonly int[] stepsEnd;

    private PathLoads(Graph graph, bool ofLinks)
    {
        this.graph = graph;
        this.ofLinks = ofLinks;
        var nodes = graph.NodeCount;
        loads = new long[ofLinks ? 2 * graph.EdgeCount : nodes];
        depth = new int[nodes];
        queue = new int[nodes + 1];
        stepsEnd = new int[nodes + 1];
        paths = new double[nodes];
        onward = new double[nodes];
        steps = new int[graph.EdgeCount + 1];
    }

    /// <summary>
    /// Each node's load. It is exact if the sources are all the nodes, and is scaled up to that if they are not.
    /// </summary>
    public static double[] OfNodes(Graph graph, int[] sources, RunContext run) =>
        Sum(graph, sources, ofLinks: false, run);

    /// <summary>A load for each place in the adjacency. A link's load is the sum of its two.</summary>
    public static double[] OfLinks(Graph graph, int[] sources, RunContext run) =>
        Sum(graph, sources, ofLinks: true, run);

    private static double[] Sum(Graph graph, int[] sources, bool ofLinks, RunContext run)
    {
        const long worthSharing = 100_000;
        var isSmall = (long)sources.Length * graph.EdgeCount < worthSharing;
        var lanes = new PathLoads[isSmall ? 1 : Math.Min(MostLanes, run.Team.Size)];
        var claimed = -1;
        run.Team.For(lanes.Length, (index, _) =>
        {
            lanes[index] = new PathLoads(graph, ofLinks);
            while (Interlocked.Increment(ref claimed) is var next && next < sources.Length)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                lanes[index].AddPathsFrom(sources[next]);
            }
        });

        var total = lanes[0].loads;
        foreach (var lane in lanes.Skip(1))
        {
            for (var at = 0; at < total.Length; at++) total[at] += lane.loads[at];
        }
        var scale = graph.NodeCount / (Unit * sources.Length);
        return Array.ConvertAll(total, load => load * scale);
    }

    private void AddPathsFrom(int source)
    {
        var adjacency = graph.Adjacency;
        for (var at = Search(source) - 1; at >= 0; at--)
        {
            var node = queue[at];
            var own = Math.Min(paths[node], MostPaths);
            var beyond = 0.0;
            for (var step = stepsEnd[at]; step < stepsEnd[at + 1]; step++)
            {
                var flow = own * onward[adjacency[steps[step]]];
                beyond += flow;
                if (ofLinks) loads[steps[step]] += (long)(Unit * (depth[node] + 0.5) * flow);
            }
            if (!ofLinks) loads[node] += (long)(Unit * depth[node] * beyond);

            // For each path that reaches the node: the destinations that it goes on to, each over its distance.
            if (at > 0) onward[node] = ((1.0 / depth[node]) + beyond) / paths[node];
        }
    }

    private int Search(int source)
    {
        var offsets = graph.Offsets;
        var adjacency = graph.Adjacency;
        Array.Fill(depth, Unseen);
        Array.Clear(paths);
        depth[source] = 0;
        paths[source] = 1;
        queue[0] = source;
        var queued = 1;
        var found = 0;
        for (var at = 0; at < queued; at++)
        {
            var node = queue[at];
            var next = depth[node] + 1;
            for (var place = offsets[node]; place < offsets[node + 1]; place++)
            {
                // Written always and kept only if it leads deeper, since a branch here is unpredictable.
                steps[found] = place;
                found += (uint)depth[adjacency[place]] >= (uint)next ? 1 : 0;
            }
            stepsEnd[at + 1] = found;

            var own = Math.Min(paths[node], MostPaths);
            for (var step = stepsEnd[at]; step < found; step++)
            {
                // The node stays in the queue only if its depth was still negative.
                var other = adjacency[steps[step]];
                queue[queued] = other;
                queued += depth[other] >>> 31;
                depth[other] = next;
                paths[other] += own;
            }
        }
        return queued;
    }
}
