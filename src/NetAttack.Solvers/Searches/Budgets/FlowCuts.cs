using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Separators after FlowCutter (Hamann and Strasser 2018). A least cut parts two nodes; the smaller side then takes one
/// node of the cut, and so on. The cuts get dearer and more even, until the budget or the work ends.
/// </summary>
internal sealed class FlowCuts(NodeProblem problem, double budget, long work, RunContext run)
{
    private readonly Graph graph = problem.Graph;
    private readonly double[] capacity = [.. Enumerable.Range(0, problem.Graph.NodeCount)
        .Select(node => problem.IsProtected(node) ? double.PositiveInfinity : problem.Cost(node))];

    /// <summary>Edge visits so far.</summary>
    public long Work { get; private set; }

    /// <summary>At each cost, the most even cut on either side.</summary>
    /// <param name="whole">The size of the ends' component.</param>
    public IEnumerable<Chip> Between(int[] ends, int whole)
    {
        var through = new double[graph.NodeCount];
        var distances = Array.ConvertAll(ends, Distances);
        var floods = Array.ConvertAll(ends, _ => new Flood(graph, capacity, through, trace: 1e-9 * budget));
        for (var side = 0; side < 2; side++) floods[side].Pierce(ends[side]);
        var flow = 0.0;
        var turn = 0;
        for (var isFirst = true; Settle(floods[turn], floods[1 - turn], ref flow, isFirst); isFirst = false)
        {
            turn = floods[0].Size <= floods[1].Size ? 0 : 1;
            var own = floods[turn];
            var other = floods[1 - turn];
            var cut = own.Cut();
            var next = Next(cut, other, distances[turn], distances[1 - turn]);
            var isLast = next < 0 || (2 * own.Size) + cut.Count >= whole;
            if (isLast || other.Reaches(2 * next))
            {
                foreach (var flood in floods) yield return new Chip([.. flood.Cut()], flood.Inside());
                Work += own.Size + other.Size;
            }
            if (isLast) break;
            own.Pierce(next);
        }
    }

    // Best is a node that opens no new way across, and then one that lies back. Negative if there is none.
    private static int Next(List<int> cut, Flood other, int[] near, int[] far)
    {
        var best = -1;
        var least = long.MaxValue;
        foreach (var node in cut)
        {
            var rank = (other.Reaches(2 * node) ? uint.MaxValue : 0L) + near[node] - far[node];
            if (rank < least && !other.Owns(2 * node))
            {
                best = node;
                least = rank;
            }
        }
        return best;
    }

    // Sends all that fits. False if that passes the budget or the work.
    private bool Settle(Flood own, Flood other, ref double flow, bool hasChanged)
    {
        for (; own.Spread(other) is { } meeting; hasChanged = true)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            flow += own.Send(meeting, other);
            Work += own.TakeWork();
            if (Costs.IsBelow(budget, flow) || Work > work) return false;
            own.Ebb(wholly: false);
        }
        if (hasChanged)
        {
            other.Ebb(wholly: true);
            other.Spread(own);
        }
        Work += own.TakeWork() + other.TakeWork();
        return Work <= work;
    }

    private int[] Distances(int source)
    {
        var distances = LargeArray.Filled(graph.NodeCount, -1);
        distances[source] = 0;
        for (var queue = new Queue<int>([source]); queue.TryDequeue(out var node);)
        {
            run.Poll(queue.Count);
            foreach (var other in graph.Neighbours(node))
            {
                if (distances[other] >= 0) continue;
                distances[other] = distances[node] + 1;
                queue.Enqueue(other);
            }
        }
        Work += (3L * graph.NodeCount) + (2L * graph.EdgeCount);
        return distances;
    }
}
