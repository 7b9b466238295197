using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// The graph of <see cref="ShoreAnnealer"/>, with small trees folded into the nodes that they hang from. Each such node
/// gets a dummy leaf without mass or price, so that putting the leaf on the shore removes just that node.
/// </summary>
internal sealed class ShoreGraph
{
    // Trees and components of up to this share of the giant component need no decision.
    private const double SmallShare = 0.02;

    private readonly FoldedGraph folded;

    // The node that each dummy leaf hangs on. The leaves are numbered after the folded graph's nodes.
    private readonly int[] hosts;

    public ShoreGraph(NodeProblem problem, int giantSize, double mostPrice, RunContext run)
    {
        folded = new FoldedGraph(problem with { Limit = 1 + (int)(SmallShare * giantSize) }, run);
        hosts = [.. Enumerable.Range(0, FirstLeaf).Where(node => folded.Mass[node] > 1)];
        Mass = [.. folded.Mass, .. new int[hosts.Length]];
        Price = [.. folded.Price.Select(price => Math.Min(price, mostPrice)), .. new double[hosts.Length]];
        var offsets = new int[Mass.Length + 1];
        var adjacency = new int[2 * (folded.Graph.EdgeCount + hosts.Length)];
        var end = 0;
        var nextLeaf = FirstLeaf;
        for (var node = 0; node < Mass.Length; node++)
        {
            var neighbours = node < FirstLeaf ? folded.Graph.Neighbours(node) : hosts.AsSpan(node - FirstLeaf, 1);
            neighbours.CopyTo(adjacency.AsSpan(end));
            end += neighbours.Length;
            if (Mass[node] > 1)
            {
                adjacency[end++] = nextLeaf;
                nextLeaf++;
            }
            offsets[node + 1] = end;
        }
        Graph = new Graph(offsets, adjacency);
    }

    public Graph Graph { get; }

    public int[] Mass { get; }

    /// <summary>Finite, since a node that may not be removed may still be cut off.</summary>
    public double[] Price { get; }

    private int FirstLeaf => folded.Graph.NodeCount;

    /// <summary>
    /// The nodes that are neither removed nor in the component whose root is <paramref name="giant"/>.
    /// </summary>
    public int[] Shore(IncrementalComponents left, int giant) =>
    [
        .. Enumerable.Range(0, FirstLeaf)
            .Where(node => left.Contains(folded.Unfold(node)) && left.Root(folded.Unfold(node)) != giant),
        .. Enumerable.Range(FirstLeaf, hosts.Length)
            .Where(leaf => !left.Contains(folded.Unfold(hosts[leaf - FirstLeaf]))),
    ];

    /// <summary>The problem's nodes that must go, and may, for the shore to be cut off.</summary>
    public int[] Separator(int[] shore) => [.. shore.SelectMany(node => Graph.Neighbours(node).ToArray()).Except(shore)
        .Where(node => node < FirstLeaf && double.IsFinite(folded.Price[node]))
        .Select(node => folded.Unfold(node))];
}
