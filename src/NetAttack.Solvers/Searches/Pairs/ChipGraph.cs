using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// The graph on which chips are sought, with small trees folded into the nodes that they hang from. Each such node gets
/// a handle: a leaf without mass or price, to chip off which is to remove that node.
/// </summary>
internal sealed class ChipGraph
{
    // Trees and components of up to this share of the giant need no decision.
    private const double SmallShare = 0.02;

    private readonly FoldedGraph folded;
    private readonly int[] originals;
    private readonly int[] hosts;

    public ChipGraph(NodeProblem problem, int giantSize, double mostPrice, RunContext run)
    {
        folded = new FoldedGraph(problem with { Limit = 1 + (int)(SmallShare * giantSize) }, run);
        int[] nodes = [.. Enumerable.Range(0, folded.Graph.NodeCount)];
        originals = folded.Unfold(nodes);
        hosts = Array.FindAll(nodes, node => folded.Mass[node] > 1);
        Mass = [.. folded.Mass, .. new int[hosts.Length]];
        Price = [.. folded.Price.Select(price => Math.Min(price, mostPrice)), .. new double[hosts.Length]];
        var offsets = new int[Mass.Length + 1];
        var adjacency = new int[2 * (folded.Graph.EdgeCount + hosts.Length)];
        for (int node = 0, end = 0, handle = nodes.Length; node < Mass.Length; offsets[++node] = end)
        {
            var neighbours = node < nodes.Length ? folded.Graph.Neighbours(node) : hosts.AsSpan(node - nodes.Length, 1);
            neighbours.CopyTo(adjacency.AsSpan(end));
            end += neighbours.Length;
            if (Mass[node] > 1) adjacency[end++] = handle++;
        }
        Graph = new Graph(offsets, adjacency);
    }

    public Graph Graph { get; }

    public int[] Mass { get; }

    /// <summary>Finite, since a node that may not be removed may still be chipped off.</summary>
    public double[] Price { get; }

    /// <summary>
    /// The nodes that are neither removed nor in the component whose root is <paramref name="giant"/>.
    /// </summary>
    public int[] Chipped(IncrementalComponents left, int giant) =>
        [.. Enumerable.Range(0, Mass.Length).Where(node => node < originals.Length
            ? left.Contains(originals[node]) && left.Root(originals[node]) != giant
            : !left.Contains(originals[hosts[node - originals.Length]]))];

    /// <summary>The problem's nodes that must go, and may, for these to be chipped off.</summary>
    public int[] Border(int[] chipped) => originals.At(
        [.. chipped.SelectMany(node => Graph.Neighbours(node).ToArray()).Except(chipped)
            .Where(node => node < originals.Length && double.IsFinite(folded.Price[node]))]);
}
