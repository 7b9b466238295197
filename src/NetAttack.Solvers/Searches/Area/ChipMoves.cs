using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Moves a target to just before another slot, or returns it. A target costs its weight times the component that it is
/// taken from, and each node costs the time until it falls off. With both read from a timeline, any move is priced in
/// O(degree).
/// </summary>
internal sealed class ChipMoves(FoldedGraph folded, Timeline line, Rng rng)
{
    private const int Shifts = 3;
    private const int DistanceScales = 10;

    private readonly Pieces pieces = line.Pieces;
    private readonly int[] places = line.Pieces.Places;
    private Beside[] beside = new Beside[64];
    private int besideCount;

    // The latest slot of any neighbour, and the first at which one leaves the target's branch.
    private int latest, fork;

    /// <summary>Nodes that have become targets.</summary>
    public List<int> Evicted { get; } = [];

    public void Move(int node, double temperature)
    {
        Survey(node);
        var slot = places[node];
        var area = AreaAt(node, places[node]);
        if (TryReturn(node, area + Slack(temperature))) return;
        for (var shift = 0; shift < Shifts && line.Slots[slot].Top == line.Slots[places[node]].Top; shift++)
        {
            var other = Near(slot);
            if (other == Pieces.None) continue;
            var moved = AreaAt(node, other);
            if (moved <= area || moved < area + Slack(temperature))
            {
                slot = other;
                area = moved;
            }
        }
        places[node] = slot;
        foreach (ref var piece in beside.AsSpan(0, besideCount)) pieces[piece.Label].Meet(node, slot);
    }

    // Metropolis: the rise that a move may make.
    private double Slack(double temperature) => -temperature * Math.Log(1 - rng.NextDouble());

    private int Near(int slot)
    {
        var distance = 1 + rng.Next(1 + (line.Targets.Length >> rng.Next(DistanceScales)));
        if (rng.Next(2) == 0)
        {
            return slot + distance <= fork && line.Slots[slot + distance].Top == line.Slots[slot].Top
                ? slot + distance
                : Pieces.None;
        }
        while (slot != Pieces.None && slot - distance < line.Slots[slot].Top)
        {
            distance -= slot - line.Slots[slot].Top + 1;
            slot = line.Slots[slot].Fork;
        }
        return slot == Pieces.None ? slot : slot - distance;
    }

    private double OwnArea(int node, int slot) =>
        (folded.Price[node] * line.Slots[slot].Size) + (folded.Mass[node] * line.Slots[slot].Time);

    private double AreaAt(int node, int slot)
    {
        var area = OwnArea(node, slot);
        foreach (ref var piece in beside.AsSpan(0, besideCount))
        {
            area += piece.Size * line.Slots[Math.Max(slot, piece.Last)].Time;

            // The timeline has the piece gone by then, but it would wait for this node.
            if (slot > piece.Last && places[node] <= piece.Last) area += piece.Size * folded.Price[node];
        }
        return area;
    }

    private void Survey(int node)
    {
        if (beside.Length < folded.Graph.Degree(node)) beside = new Beside[folded.Graph.Degree(node)];
        var top = line.Slots[places[node]].Top;
        besideCount = 0;
        latest = 0;
        fork = line.Targets.Length - 1;
        foreach (var other in folded.Graph.Neighbours(node))
        {
            var slot = places[other] >= 0 ? places[other] : List(node, other);
            latest = Math.Max(latest, slot);
            if (line.Slots[slot].Top <= top) continue;
            while (line.Slots[slot].Top > top) slot = line.Slots[slot].Fork;
            fork = Math.Min(fork, slot);
        }
    }

    // A piece's place in the list is trusted only if it points back, so it needs no clearing.
    private int List(int node, int neighbour)
    {
        var label = pieces.At(places[neighbour]);
        ref var piece = ref pieces[label];
        if (piece.Listed >= besideCount || beside[piece.Listed].Label != label)
        {
            beside[piece.Listed = besideCount++] = new Beside
            {
                Label = label, Size = piece.Size, Last = piece.LastWithout(node),
            };
        }
        ref var listed = ref beside[piece.Listed];
        listed.Stake += folded.Price[neighbour];
        listed.StakeMass += folded.Mass[neighbour];
        return listed.Last;
    }

    // The node joins a piece that falls off when all around it have gone, or when the node goes now, or with one
    // neighbour.
    private bool TryReturn(int node, double allowed)
    {
        if (folded.Mass[node] > folded.Limit) return false;
        var other = places[folded.Graph.Neighbours(node)[rng.Next(folded.Graph.Degree(node))]];
        var withNeighbour = other >= 0 ? other : pieces[pieces.At(other)].LastWithout(node);
        foreach (var slot in (ReadOnlySpan<int>)[latest, Math.Min(latest, places[node]), withNeighbour])
        {
            if (!PlanReturn(node, slot, allowed)) continue;
            Return(node, slot);
            return true;
        }
        return false;
    }

    // Each piece beside the node merges with it, or its nodes there are evicted. Targets that would go too late go
    // earlier.
    private bool PlanReturn(int node, int slot, double allowed)
    {
        var room = folded.Limit - folded.Mass[node];
        var time = line.Slots[slot].Time;
        var area = folded.Mass[node] * time;
        foreach (ref var piece in beside.AsSpan(0, besideCount))
        {
            piece.EvictsAt = line.Common(slot, piece.Last);
            var falls = line.Slots[piece.Last].Time;
            var evicts = line.Slots[piece.EvictsAt];
            var apart = (piece.Size * falls) + (piece.Stake * evicts.Size) - (piece.StakeMass * (falls - evicts.Time));
            piece.Merges = piece.EvictsAt == piece.Last && piece.Size <= room && piece.Size * time <= apart;
            if (piece.Merges) room -= piece.Size;
            if ((area += piece.Merges ? piece.Size * time : apart) > allowed) return false;
        }
        foreach (var other in folded.Graph.Neighbours(node))
        {
            if (places[other] < 0) continue;
            var common = line.Common(slot, places[other]);
            if (common != places[other] && (area += OwnArea(other, common) - OwnArea(other, places[other])) > allowed)
            {
                return false;
            }
        }
        return area <= allowed;
    }

    private void Return(int node, int slot)
    {
        foreach (var other in folded.Graph.Neighbours(node))
        {
            if (places[other] >= 0)
            {
                places[other] = line.Common(places[other], slot);
                continue;
            }
            ref var piece = ref pieces[pieces.At(places[other])];
            if (beside[piece.Listed].Merges) continue;
            piece.Size -= folded.Mass[other];
            piece.Meet(other, places[other] = beside[piece.Listed].EvictsAt);
            Evicted.Add(other);
        }
        var home = pieces.New();
        pieces[home].Size = folded.Mass[node];
        pieces[home].Last = slot;
        places[node] = ~home;
        foreach (ref var piece in beside.AsSpan(0, besideCount))
        {
            if (piece.Merges)
            {
                pieces[piece.Label].Into = home;
                pieces[home].Size += piece.Size;
            }
        }
    }

    /// <summary>A piece beside the target in hand. Its stake is that target's neighbours in it.</summary>
    private struct Beside
    {
        public int Label, Size, Last, StakeMass, EvictsAt;
        public double Stake;
        public bool Merges;
    }
}
