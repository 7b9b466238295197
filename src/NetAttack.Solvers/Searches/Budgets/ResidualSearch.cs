using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Breadth-first search in the residual network of a flow with node capacities, from one of the flow's two ends. Node v
/// is split into two vertices: the search enters it at 2v and leaves it at 2v + 1. From the other end they are swapped.
/// </summary>
/// <param name="nodeFlows">The flow through each node, shared by both ends.</param>
/// <param name="tolerance">A residual capacity below this is rounding.</param>
internal sealed class ResidualSearch(Graph graph, double[] capacities, double[] nodeFlows, double tolerance)
{
    private const int Unreached = -1;

    // The vertex from which each was reached. A pierced node is reached from itself.
    private readonly int[] parents = LargeArray.Filled(2 * graph.NodeCount, Unreached);
    private readonly bool[] isSource = new bool[2 * graph.NodeCount];

    // The vertices in the order reached. The sources come first.
    private readonly List<int> queue = [];
    private readonly List<int> saturated = [];
    private readonly Dictionary<(int From, int To), double> linkFlows = [];
    private int sourceCount;
    private int scanned;
    private long work;

    /// <summary>How many nodes the search has passed through.</summary>
    public int Size { get; private set; }

    /// <summary>The edge visits since the last call.</summary>
    public long TakeWork() => Interlocked.Exchange(ref work, 0);

    /// <summary>The saturated nodes at which the search stopped, which are a separator.</summary>
    public List<int> Cut()
    {
        saturated.RemoveAll(node => Reaches((2 * node) + 1) || !Reaches(2 * node));
        work += 2 * saturated.Count;
        return saturated;
    }

    public int[] Inside()
    {
        var inside = new int[Size];
        var count = 0;
        foreach (var vertex in queue)
        {
            if (vertex % 2 == 1) inside[count++] = vertex / 2;
        }
        return inside;
    }

    public bool Reaches(int vertex) => parents[vertex] != Unreached;

    public bool IsSource(int vertex) => isSource[vertex];

    /// <summary>Makes a source of the node and of all that has been reached.</summary>
    public void Pierce(int node)
    {
        Reach(2 * node, 2 * node);
        Reach((2 * node) + 1, (2 * node) + 1);
        for (; sourceCount < queue.Count; sourceCount++) isSource[queue[sourceCount]] = true;
    }

    /// <summary>Forgets all but the sources, as it must when the flow has changed.</summary>
    /// <param name="fromAllSources">False if the flow has changed only beyond the node that was pierced last.</param>
    public void Restart(bool fromAllSources)
    {
        for (var at = sourceCount; at < queue.Count; at++)
        {
            parents[queue[at]] = Unreached;
            Size -= queue[at] % 2;
        }
        queue.RemoveRange(sourceCount, queue.Count - sourceCount);
        scanned = fromAllSources ? 0 : sourceCount - 1;
        if (fromAllSources) saturated.Clear();
        Cut();
    }

    /// <summary>Goes on searching, and returns the vertex at which it meets the other end's sources, if any.</summary>
    public int? Search(ResidualSearch other)
    {
        for (; scanned < queue.Count; scanned++)
        {
            var vertex = queue[scanned];
            var node = vertex / 2;
            var isEntry = vertex % 2 == 0;
            if (other.IsSource(vertex ^ 1)) return vertex;
            if (Residual(vertex, vertex ^ 1) > tolerance) Reach(vertex ^ 1, vertex);
            else if (isEntry) saturated.Add(node);
            work += 2;
            if (isEntry && nodeFlows[node] <= tolerance) continue;
            work += graph.Degree(node);
            foreach (var neighbour in graph.Neighbours(node))
            {
                var next = (2 * neighbour) + (isEntry ? 1 : 0);
                if (!Reaches(next) && Residual(vertex, next) > tolerance) Reach(next, vertex);
            }
        }
        return null;
    }

    /// <summary>Augments the path to a vertex. It returns the amount, which is infinite if no node limits it.</summary>
    public double Augment(int end, ResidualSearch other)
    {
        var amount = double.PositiveInfinity;
        for (var vertex = end; !IsSource(vertex); vertex = parents[vertex])
        {
            amount = Math.Min(amount, Residual(parents[vertex], vertex));
        }
        for (var vertex = end; !IsSource(vertex); vertex = parents[vertex])
        {
            var previous = parents[vertex] / 2;
            var node = vertex / 2;
            var isEntry = vertex % 2 == 0;
            if (previous == node)
            {
                nodeFlows[node] += isEntry ? -amount : amount;
                continue;
            }
            var link = isEntry ? (From: previous, To: node) : (From: node, To: previous);
            linkFlows[link] = linkFlows.GetValueOrDefault(link) + (isEntry ? amount : -amount);
            other.linkFlows[(link.To, link.From)] = linkFlows[link];
        }
        return amount;
    }

    private double Residual(int vertex, int next)
    {
        var node = vertex / 2;
        var isExit = vertex % 2 == 1;
        if (node == next / 2) return isExit ? nodeFlows[node] : capacities[node] - nodeFlows[node];
        return isExit ? double.PositiveInfinity : linkFlows.GetValueOrDefault((next / 2, node));
    }

    private void Reach(int vertex, int parent)
    {
        if (Reaches(vertex)) return;
        parents[vertex] = parent;
        queue.Add(vertex);
        Size += vertex % 2;
    }
}
