using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Plans a removed node's return: with each part beside it, it merges or else evicts its neighbours there.
/// </summary>
/// <param name="splits">
/// The pairs that each node's removal would part by splitting its component, when that was last seen.
/// </param>
internal sealed class Homecoming(FoldedGraph folded, PartLabels parts, long[] splits, Purse purse, Rng rng)
{
    private Neighbour[] beside = new Neighbour[64];
    private int count;

    /// <returns>The rise in pairs, plus the charge for the change in spending.</returns>
    public double Plan(int node)
    {
        Survey(node);
        MoveHomeToFront();
        var rate = purse.RateAt(purse.Spent);
        var temperature = purse.Temperature;
        long size = folded.Mass[node];
        long pairs = Outcome.PairsAmong(size);
        var spending = -folded.Price[node];
        foreach (ref var part in beside.AsSpan(0, count))
        {
            long joined = size * part.Size;
            long parted = Outcome.PairsLost(part.Size, part.Mass) + part.Split;
            part.IsKept = joined + parted - (rate * part.Stake) < temperature * Noise.Draw(rng);
            if (part.IsKept)
            {
                size += part.Size;
                pairs += joined;
            }
            else
            {
                spending += part.Stake;
                pairs -= parted;
            }
        }
        return pairs + purse.Charge(spending);
    }

    /// <summary>Merges the parts that the last plan keeps, and gives their label.</summary>
    public int Merge()
    {
        var home = PartLabels.Removed;
        foreach (ref var part in beside.AsSpan(0, count))
        {
            if (!part.IsKept) continue;
            if (home == PartLabels.Removed) home = part.Label;
            else parts.Merge(part.Label, home);
        }
        return home == PartLabels.Removed ? parts.New() : home;
    }

    // A part's slot is trusted only if it points back, so slots need no clearing.
    private void Survey(int node)
    {
        if (beside.Length < folded.Graph.Degree(node)) beside = new Neighbour[folded.Graph.Degree(node)];
        var found = 0;
        var price = folded.Price;
        var mass = folded.Mass;
        foreach (var other in folded.Graph.Neighbours(node))
        {
            var label = parts.Of(other);
            if (label == PartLabels.Removed) continue;
            ref var part = ref parts[label];
            if (part.Slot >= found || beside[part.Slot].Label != label)
            {
                beside[part.Slot = found++] = new Neighbour(label, part.Size);
            }
            ref var neighbour = ref beside[part.Slot];
            neighbour.Stake += price[other];
            neighbour.Mass += mass[other];
            neighbour.Split = Math.Max(neighbour.Split, splits[other]);
        }
        count = found;
    }

    // The first part is the cheapest to join, so it should be the dearest to evict from. A random start breaks ties.
    private void MoveHomeToFront()
    {
        if (count < 2) return;
        var home = rng.Next(count);
        for (var at = 0; at < count; at++)
        {
            if (beside[at].Stake > beside[home].Stake) home = at;
        }
        (beside[0], beside[home]) = (beside[home], beside[0]);
    }

    private struct Neighbour(int label, int size)
    {
        public readonly int Label = label;
        public readonly int Size = size;

        /// <summary>Of the node's neighbours in this part: their price, their largest split and their mass.</summary>
        public double Stake;
        public long Split;
        public int Mass;
        public bool IsKept;
    }
}
