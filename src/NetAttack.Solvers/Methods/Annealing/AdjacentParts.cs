using NetAttack.Core.Graphs;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>Lists the parts beside a removed node, for a move to choose which of them the node joins.</summary>
/// <param name="splits">The pairs that each node's removal parts by splitting its component. Null if unused.</param>
internal sealed class AdjacentParts(Graph graph, int[] mass, double[] price, PartLabels parts, long[]? splits = null)
{
    private Entry[] entries = new Entry[64];
    private int count;

    /// <summary>The parts that the last <see cref="Survey"/> found.</summary>
    public Span<Entry> Last => entries.AsSpan(0, count);

    public Span<Entry> Survey(int node)
    {
        if (entries.Length < graph.Degree(node)) entries = new Entry[graph.Degree(node)];
        var found = 0;
        foreach (var other in graph.Neighbours(node))
        {
            var label = parts.Of(other);
            if (label == PartLabels.Removed) continue;

            // A part's slot is trusted only if it points back, so slots need no clearing.
            ref var part = ref parts[label];
            if (part.Slot >= found || entries[part.Slot].Label != label)
            {
                part.Slot = found++;
                entries[part.Slot] = new Entry { Label = label, Size = part.Size };
            }
            ref var entry = ref entries[part.Slot];
            entry.Price += price[other];
            if (splits is null) continue;
            entry.Mass += mass[other];
            entry.Split = Math.Max(entry.Split, splits[other]);
        }
        count = found;
        return Last;
    }

    /// <summary>
    /// Merges the parts that are marked to be joined, puts the node in the result, and removes its other neighbours.
    /// </summary>
    public void Reinsert(int node, ReinsertionAnnealer annealer)
    {
        var home = PartLabels.Removed;
        foreach (ref var entry in Last)
        {
            if (!entry.IsJoined) continue;
            if (home == PartLabels.Removed) home = entry.Label;
            else parts.Merge(entry.Label, home);
        }
        if (home == PartLabels.Removed) home = parts.New();
        foreach (var other in graph.Neighbours(node))
        {
            var label = parts.Of(other);
            if (label != PartLabels.Removed && label != home) Remove(other, annealer);
        }
        parts.Add(node, home);
        annealer.Work += graph.Degree(node);
    }

    public void Remove(int node, ReinsertionAnnealer annealer)
    {
        annealer.Work += parts.Remove(node);
        annealer.MarkRemoved(node);
    }

    internal struct Entry
    {
        public int Label;
        public int Size;

        /// <summary>Of the node's neighbours in this part: their price, their largest split and their mass.</summary>
        public double Price;
        public long Split;
        public int Mass;
        public bool IsJoined;
    }
}
