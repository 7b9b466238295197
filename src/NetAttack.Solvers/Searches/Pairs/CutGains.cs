using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>How many pairs each node's removal alone would part, by one low-link pass (Hopcroft and Tarjan, 1973).</summary>
/// <param name="mass">How many nodes each stands for: itself, and leaves that hang on it.</param>
internal sealed class CutGains(Graph graph, int[] mass)
{
    private const int Unseen = 0;
    private const int Removed = int.MaxValue;

    // From 1, in the order of discovery.
    private readonly int[] ranks = new int[graph.NodeCount];

    // These two are indexed by rank − 1.
    private readonly Cut[] cuts = new Cut[graph.NodeCount];
    private readonly Visit[] visits = new Visit[graph.NodeCount];
    private int count;

    public delegate void ComponentReader(ReadOnlySpan<Cut> component, int mass);

    /// <summary>The cost of a survey, in the annealers' edge visits.</summary>
    public static long WorkFor(Graph graph) => (10L * graph.NodeCount) + (2L * graph.EdgeCount);

    public void Survey(ReadOnlySpan<int> removed, ComponentReader read, RunContext run)
    {
        Array.Clear(ranks);
        foreach (var node in removed) ranks[node] = Removed;
        count = 0;
        for (var root = 0; root < ranks.Length; root++)
        {
            if (ranks[root] != Unseen) continue;
            var first = count;
            Explore(root, run);
            var size = visits[first].Below;
            for (var at = first; at < count; at++) cuts[at].Gain += Outcome.PairsLost(size, visits[at].Parted);
            read(cuts.AsSpan(first..count), size);
        }
    }

    private void Explore(int root, RunContext run)
    {
        var adjacency = graph.Adjacency;
        for (var at = Discover(root, -1); ;)
        {
            ref var visit = ref visits[at];
            int edge = visit.Edge, end = graph.Offsets[cuts[at].Node + 1], low = visit.Low;
            for (int rank; edge < end && (rank = ranks[adjacency[edge]]) != Unseen; edge++) low = Math.Min(low, rank);
            (visit.Edge, visit.Low) = (edge + 1, low);
            if (edge < end)
            {
                run.Poll(count);
                at = Discover(adjacency[edge], at);
                continue;
            }
            if ((at = visit.Parent) < 0) return;
            ref var parent = ref visits[at];
            parent.Below += visit.Below;
            parent.Low = Math.Min(parent.Low, low);
            if (low <= at) continue;
            parent.Parted += visit.Below;
            cuts[at].Gain -= Outcome.PairsAmong(visit.Below);
        }
    }

    private int Discover(int node, int parent)
    {
        cuts[count] = new Cut { Node = node };
        visits[count] =
            new Visit { Parent = parent, Edge = graph.Offsets[node], Low = count + 1, Below = mass[node], Parted = mass[node] };
        ranks[node] = count + 1;
        return count++;
    }

    internal struct Cut
    {
        public int Node;
        public long Gain;
    }

    private struct Visit
    {
        public int Parent;
        public int Edge;
        public int Low;

        /// <summary>The mass of the node's subtree.</summary>
        public int Below;

        /// <summary>The mass that the component's root would lose with the node.</summary>
        public int Parted;
    }
}
