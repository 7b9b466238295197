using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// The Metropolis moves of <see cref="OrderAnnealer"/>: a target shifts to just before another slot, or is reinserted.
/// A target costs its weight times the component that it is taken from, and each node costs the time until it is cut
/// off. Both are read from the elimination tree, so a move of any distance is priced in O(degree).
/// </summary>
internal sealed class OrderMoves(FoldedGraph folded, EliminationTree tree, Rng rng)
{
    private const int None = EliminationTree.None;
    private const int Shifts = 3;
    private const int DistanceScales = 10;

    private readonly ResidualComponents components = tree.Components;
    private readonly int[] places = tree.Components.Places;
    private Adjacent[] adjacent = new Adjacent[64];
    private int adjacentCount;

    // The latest slot of any neighbour of the target, and the first slot at which one leaves its heavy path.
    private int latest;
    private int firstFork;

    /// <summary>Nodes that have become targets.</summary>
    public List<int> Evicted { get; } = [];

    private Span<Adjacent> Listed => adjacent.AsSpan(0, adjacentCount);

    public void Move(int node, double temperature)
    {
        ListAdjacent(node);
        var current = (Slot: places[node], Area: AreaAt(node, places[node]));
        if (TryReinsert(node, current.Area + AllowedRise(temperature))) return;
        for (var shift = 0; shift < Shifts && tree.Slots[current.Slot].Top == tree.Slots[places[node]].Top; shift++)
        {
            var slot = RandomSlotNear(current.Slot);
            if (slot == None) continue;
            var area = AreaAt(node, slot);
            if (area <= current.Area || area < current.Area + AllowedRise(temperature)) current = (slot, area);
        }
        places[node] = current.Slot;
        foreach (ref var part in Listed) components[part.Label].NoteTarget(node, current.Slot);
    }

    private double AllowedRise(double temperature) => -temperature * Math.Log(1 - rng.NextDouble());

    // A later slot on the same heavy path, or an ancestor. None if the drawn distance leads to neither.
    private int RandomSlotNear(int slot)
    {
        var distance = 1 + rng.Next(1 + (tree.Targets.Length >> rng.Next(DistanceScales)));
        var later = slot + distance;
        if (rng.Next(2) == 0) return later <= firstFork && tree.Slots[later].Top == tree.Slots[slot].Top ? later : None;
        while (slot != None && slot - distance < tree.Slots[slot].Top)
        {
            distance -= slot - tree.Slots[slot].Top + 1;
            slot = tree.Slots[slot].Fork;
        }
        return slot == None ? None : slot - distance;
    }

    private double OwnArea(int node, int slot) =>
        (folded.Price[node] * tree.Slots[slot].Size) + (folded.Mass[node] * tree.Slots[slot].Time);

    private double AreaAt(int node, int slot)
    {
        var area = OwnArea(node, slot);
        foreach (ref var part in Listed)
        {
            area += part.Size * tree.Slots[Math.Max(slot, part.Last)].Time;

            // In the tree the component is cut off by then, but it would have to wait for this node.
            if (slot > part.Last && places[node] <= part.Last) area += part.Size * folded.Price[node];
        }
        return area;
    }

    private void ListAdjacent(int node)
    {
        if (adjacent.Length < folded.Graph.Degree(node)) adjacent = new Adjacent[folded.Graph.Degree(node)];
        var top = tree.Slots[places[node]].Top;
        adjacentCount = 0;
        latest = 0;
        firstFork = tree.Targets.Length - 1;
        foreach (var other in folded.Graph.Neighbours(node))
        {
            var slot = places[other] >= 0 ? places[other] : ListComponentOf(other, node);
            latest = Math.Max(latest, slot);
            if (tree.Slots[slot].Top <= top) continue;
            while (tree.Slots[slot].Top > top) slot = tree.Slots[slot].Fork;
            firstFork = Math.Min(firstFork, slot);
        }
    }

    // Returns the slot at which the other targets cut the component off. A component's index in the list is trusted
    // only if that entry points back to it, so indices need no clearing.
    private int ListComponentOf(int neighbour, int target)
    {
        var label = components.LabelOf(neighbour);
        ref var component = ref components[label];
        if (component.ListIndex >= adjacentCount || adjacent[component.ListIndex].Label != label)
        {
            component.ListIndex = adjacentCount;
            adjacentCount++;
            Listed[^1] = new Adjacent { Label = label, Size = component.Size, Last = component.LastWithout(target) };
        }
        ref var part = ref adjacent[component.ListIndex];
        part.NeighbourPrice += folded.Price[neighbour];
        part.NeighbourMass += folded.Mass[neighbour];
        return part.Last;
    }

    // The node's new component is cut off after all of its neighbours, at the node's own slot, or with one neighbour.
    private bool TryReinsert(int node, double allowedArea)
    {
        if (folded.Mass[node] > folded.Limit) return false;
        var other = folded.Graph.Neighbours(node)[rng.Next(folded.Graph.Degree(node))];
        var withOther = places[other] >= 0 ? places[other] : components[components.LabelOf(other)].LastWithout(node);
        foreach (var slot in (ReadOnlySpan<int>)[latest, Math.Min(latest, places[node]), withOther])
        {
            if (!PlanReinsertion(node, slot, allowedArea)) continue;
            Reinsert(node, slot);
            return true;
        }
        return false;
    }

    // Each adjacent component merges with the node, or loses the node's neighbours. Adjacent targets may go earlier.
    private bool PlanReinsertion(int node, int slot, double allowedArea)
    {
        var room = folded.Limit - folded.Mass[node];
        var time = tree.Slots[slot].Time;
        var area = folded.Mass[node] * time;
        foreach (ref var part in Listed)
        {
            part.EvictionSlot = tree.Ancestor(slot, part.Last);
            var cutOffAt = tree.Slots[part.Last].Time;
            var eviction = tree.Slots[part.EvictionSlot];
            var areaApart = (part.Size * cutOffAt) + (part.NeighbourPrice * eviction.Size)
                - (part.NeighbourMass * (cutOffAt - eviction.Time));
            part.Merges = part.EvictionSlot == part.Last && part.Size <= room && part.Size * time <= areaApart;
            if (part.Merges) room -= part.Size;
            area += part.Merges ? part.Size * time : areaApart;
            if (area > allowedArea) return false;
        }
        foreach (var other in folded.Graph.Neighbours(node))
        {
            if (places[other] < 0) continue;
            var ancestor = tree.Ancestor(slot, places[other]);
            if (ancestor == places[other]) continue;
            area += OwnArea(other, ancestor) - OwnArea(other, places[other]);
            if (area > allowedArea) return false;
        }
        return area <= allowedArea;
    }

    private void Reinsert(int node, int slot)
    {
        foreach (var other in folded.Graph.Neighbours(node))
        {
            if (places[other] >= 0)
            {
                places[other] = tree.Ancestor(places[other], slot);
                continue;
            }
            ref var component = ref components[components.LabelOf(other)];
            if (adjacent[component.ListIndex].Merges) continue;
            places[other] = adjacent[component.ListIndex].EvictionSlot;
            component.Size -= folded.Mass[other];
            component.NoteTarget(other, places[other]);
            Evicted.Add(other);
        }
        var label = components.Add(folded.Mass[node], slot);
        places[node] = ~label;
        foreach (ref var part in Listed)
        {
            if (!part.Merges) continue;
            components[part.Label].MergedInto = label;
            components[label].Size += part.Size;
        }
    }

    /// <summary>A component beside the target, with the price and mass of the target's neighbours in it.</summary>
    private struct Adjacent
    {
        public int Label, Size, Last, NeighbourMass, EvictionSlot;
        public double NeighbourPrice;
        public bool Merges;
    }
}
