using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// The part of a dismantling problem that needs a decision. Components within the limit are dropped. A hanging tree
/// that fits the limit and holds nothing cheaper than the node it hangs from is folded into that node's mass,
/// since removing that node instead is never worse.
/// </summary>
internal sealed class FoldedGraph
{
    private const int Dropped = -1;

    // For each node of the problem, the node here that stands for it.
    private readonly int[] standIns;
    private readonly int[] originals;

    public FoldedGraph(NodeProblem problem, RunContext run)
    {
        var graph = problem.Graph;
        var whole = IncrementalComponents.Without(graph, [], run);
        var masses = LargeArray.Filled(graph.NodeCount, 1);
        var hosts = Enumerable.Range(0, graph.NodeCount).ToArray();
        var folded = FoldLeaves(problem, masses, hosts, run);
        originals = [.. Enumerable.Range(0, graph.NodeCount)
            .Where(node => hosts[node] == node && whole.Size(whole.Root(node)) > problem.Limit)];
        standIns = LargeArray.Filled(graph.NodeCount, Dropped);
        for (var node = 0; node < originals.Length; node++) standIns[originals[node]] = node;
        foreach (var leaf in Enumerable.Reverse(folded)) standIns[leaf] = standIns[hosts[leaf]];

        Graph = graph.Among(originals, run);
        Mass = masses.At(originals);
        Price = Array.ConvertAll(originals, problem.Price);
        Limit = problem.Limit;
    }

    private FoldedGraph(FoldedGraph whole, Graph piece, int[] nodes)
    {
        Graph = piece;
        Mass = whole.Mass.At(nodes);
        Price = whole.Price.At(nodes);
        Limit = whole.Limit;
        originals = nodes;
        standIns = [];
    }

    public Graph Graph { get; }

    /// <summary>How many of the problem's nodes each node stands for.</summary>
    public int[] Mass { get; }

    /// <summary>Infinite for a protected node.</summary>
    public double[] Price { get; }

    public int Limit { get; }

    /// <summary>Nodes and edge ends.</summary>
    public long Size => Graph.NodeCount + (2L * Graph.EdgeCount);

    /// <summary>
    /// A subgraph, whose node i is <c>nodes[i]</c> here and unfolds to that. Nothing can be folded into it.
    /// </summary>
    public FoldedGraph Within(Graph piece, int[] nodes) => new(this, piece, nodes);

    /// <summary>The nodes whose own mass passes the limit, and so must go.</summary>
    public int[] TooHeavy() => [.. Enumerable.Range(0, Mass.Length).Where(node => Mass[node] > Limit)];

    public int[] Fold(int[] targets) => [.. standIns.At(targets).Where(node => node != Dropped).Distinct()];

    public int Unfold(int node) => originals[node];

    public int[] Unfold(ReadOnlySpan<int> nodes) => originals.At(nodes);

    private static List<int> FoldLeaves(NodeProblem problem, int[] masses, int[] hosts, RunContext run)
    {
        var graph = problem.Graph;
        var degrees = Enumerable.Range(0, graph.NodeCount).Select(graph.Degree).ToArray();
        var leaves = new Queue<int>(Enumerable.Range(0, graph.NodeCount).Where(node => degrees[node] == 1));
        var folded = new List<int>();
        while (leaves.TryDequeue(out var leaf))
        {
            run.Poll(leaves.Count);
            if (degrees[leaf] != 1 || masses[leaf] > problem.Limit) continue;
            var host = leaf;
            foreach (var other in graph.Neighbours(leaf))
            {
                if (hosts[other] == other) host = other;
            }
            if (problem.Price(leaf) < problem.Price(host)) continue;
            hosts[leaf] = host;
            masses[host] += masses[leaf];
            folded.Add(leaf);
            if (--degrees[host] == 1) leaves.Enqueue(host);
        }
        return folded;
    }
}
