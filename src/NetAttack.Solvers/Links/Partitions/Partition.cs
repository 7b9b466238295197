using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>A level's nodes in parts. Nobody changes its labels.</summary>
/// <param name="Parts">A label for each node, below the node count.</param>
/// <param name="Cut">The weight of the links between parts.</param>
internal sealed record Partition(int[] Parts, double Cut)
{
    public static Partition Of(Level level, int[] parts) => new(parts, Measure(level, parts).Weight);

    /// <summary>The links between parts.</summary>
    public static (double Weight, int Count) Measure(Level level, int[] parts)
    {
        var graph = level.Graph;
        var weight = 0.0;
        var ends = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                if (parts[graph.Adjacency[at]] != parts[node])
                {
                    weight += level.Weights[at];
                    ends += 1;
                }
            }
        }
        return (weight / 2, ends / 2);
    }

    /// <summary>Parts within the limit, made connected, and then merged until no two neighbours fit together.</summary>
    public static Partition Tidied(Level level, int[] parts, int limit, RunContext run) =>
        Of(level, Merging.From(level, Connected(level, parts, run), limit, run));

    /// <summary>Labels for the connected pieces of the parts.</summary>
    public static int[] Connected(Level level, int[] parts, RunContext run)
    {
        var pieces = new Pieces(level.Mass);
        for (var node = 0; node < parts.Length; node++)
        {
            run.Poll(node);
            foreach (var other in level.Graph.Neighbours(node))
            {
                if (other < node && parts[other] == parts[node]) pieces.Join((node, other));
            }
        }
        return pieces.Labels();
    }

    /// <summary>
    /// The nodes of each label whose mass is over the limit, and the level among them, which is made on demand.
    /// </summary>
    public static (int[] Nodes, Func<Level> Level)[] Oversized(Level level, int[] labels, int limit, RunContext run)
    {
        var kinds = labels.Max() + 1;
        var mass = new int[kinds];
        var counts = new int[kinds];
        var places = new int[labels.Length];
        for (var node = 0; node < labels.Length; node++)
        {
            mass[labels[node]] += level.Mass[node];
            places[node] = counts[labels[node]]++;
        }
        var members = new int[]?[kinds];
        for (var node = 0; node < labels.Length; node++)
        {
            if (mass[labels[node]] > limit)
            {
                (members[labels[node]] ??= new int[counts[labels[node]]])[places[node]] = node;
            }
        }
        return [.. members.OfType<int[]>()
            .Select(nodes => (nodes, (Func<Level>)(() => level.Among(nodes, labels, places, run))))];
    }

    /// <summary>
    /// Copies labels among <paramref name="nodes"/> to the whole, where each names one of those nodes.
    /// </summary>
    public static void Place(int[] parts, int[] nodes, int[] whole)
    {
        for (var at = 0; at < nodes.Length; at++) whole[nodes[at]] = nodes[parts[at]];
    }

    public bool IsLighterThan(Partition other) => Costs.IsBelow(Cut, other.Cut);
}
