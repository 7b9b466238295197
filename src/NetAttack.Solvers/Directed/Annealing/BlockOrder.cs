using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// A weak order of nodes by real keys. Nodes with equal keys form a block, which holds at most a limit of them. If no
/// arc leads back to an earlier block, no strong component is over the limit. At a limit of 1 it is a topological
/// order.
/// </summary>
internal sealed class BlockOrder(int nodeCount, int limit)
{
    /// <summary>The key of a node that is not in the order.</summary>
    public const double Absent = double.PositiveInfinity;

    // Left empty at a limit of 1, where it is enough that neighbours' keys differ.
    private readonly Dictionary<double, int> blockSizes = [];

    public double[] Keys { get; } = new double[nodeCount];

    /// <summary>Whether a node may take exactly the key of a neighbour.</summary>
    public bool CanJoin(double key) => limit > 1 && blockSizes.GetValueOrDefault(key) < limit;

    /// <summary>
    /// Finds a key at a fraction of the way between two, either of which may be infinite. It fails where the keys have
    /// run out of precision.
    /// </summary>
    public bool TryBetween(double lower, double upper, double fraction, out double key)
    {
        var from = double.IsFinite(lower) ? lower : Math.Min(0, upper - 1);
        var to = double.IsFinite(upper) ? upper : Math.Max(nodeCount, from + 1);
        key = from + (fraction * (to - from));
        return key > lower && key < upper && (limit == 1 || CanJoin(key));
    }

    public void Place(int node, double key)
    {
        Keys[node] = key;
        if (limit > 1) CollectionsMarshal.GetValueRefOrAddDefault(blockSizes, key, out _)++;
    }

    public void Remove(int node)
    {
        if (limit > 1 && --blockSizes[Keys[node]] == 0) blockSizes.Remove(Keys[node]);
        Keys[node] = Absent;
    }

    /// <summary>
    /// Makes each strong component a block, and spreads the keys evenly from 0 to the number of nodes. Components keep
    /// their order, and those of one block come in topological order.
    /// </summary>
    public void Rebuild(StrongComponents components)
    {
        var labels = components.Labels;
        var count = components.Sizes.Count;
        var places = new (double Key, int Rank)[count];
        for (var node = 0; node < nodeCount; node++)
        {
            if (labels[node] != StrongComponents.Absent) places[labels[node]] = (Keys[node], -labels[node]);
        }
        Array.Sort(places);
        var keys = new double[count];
        for (var at = 0; at < count; at++) keys[-places[at].Rank] = (at + 0.5) * nodeCount / count;

        blockSizes.Clear();
        Array.Fill(Keys, Absent);
        for (var node = 0; node < nodeCount; node++)
        {
            if (labels[node] != StrongComponents.Absent) Place(node, keys[labels[node]]);
        }
    }
}
