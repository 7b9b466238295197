using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>A level's nodes in parts. Its labels are never changed.</summary>
/// <param name="Parts">A label for each node, below the node count.</param>
/// <param name="Cut">The weight of the links between parts.</param>
/// <param name="CutLinks">The number of those links.</param>
internal sealed record Partition(int[] Parts, double Cut, int CutLinks)
{
    public static Partition Of(Level level, int[] parts)
    {
        var graph = level.Graph;
        var weight = 0.0;
        var ends = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                if (parts[graph.Adjacency[at]] == parts[node]) continue;
                weight += level.Weights[at];
                ends++;
            }
        }
        return new(parts, weight / 2, ends / 2);
    }

    /// <summary>Labels for the connected pieces of the parts. Each label is one of its own nodes.</summary>
    public static int[] Connected(Level level, int[] parts, RunContext run)
    {
        var pieces = new DisjointSets(level.Mass);
        for (var node = 0; node < parts.Length; node++)
        {
            run.Poll(node);
            foreach (var other in level.Graph.Neighbours(node))
            {
                if (other < node && parts[other] == parts[node]) pieces.Union(node, other);
            }
        }
        return pieces.Roots();
    }

    /// <summary>The nodes of each label whose mass is over the limit, and a way to make the level among them.</summary>
    public static (int[] Nodes, Func<Level> Level)[] Oversized(Level level, int[] labels, int limit, RunContext run)
    {
        var mass = new int[labels.Max() + 1];
        var counts = new int[mass.Length];
        var places = new int[labels.Length];
        for (var node = 0; node < labels.Length; node++)
        {
            mass[labels[node]] += level.Mass[node];
            places[node] = counts[labels[node]];
            counts[labels[node]]++;
        }
        int[]?[] members = [.. counts.Select((count, label) => mass[label] > limit ? new int[count] : null)];
        for (var node = 0; node < labels.Length; node++) members[labels[node]]?[places[node]] = node;
        return [.. members.OfType<int[]>().Select(nodes => (nodes, Among(nodes)))];

        Func<Level> Among(int[] nodes) => () => level.Among(nodes, labels, places, run);
    }

    /// <summary>Copies labels among some nodes to the whole, where each label becomes one of those nodes.</summary>
    public static void Place(int[] parts, int[] nodes, int[] whole)
    {
        for (var at = 0; at < nodes.Length; at++) whole[nodes[at]] = nodes[parts[at]];
    }

    public bool IsLighterThan(Partition other) => Costs.IsBelow(Cut, other.Cut);
}
