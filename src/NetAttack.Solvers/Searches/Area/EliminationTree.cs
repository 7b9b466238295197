using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// The elimination tree of an order, by Liu's algorithm: a target's children are the first targets of the components
/// that it leaves. Targets get slots in preorder with the largest child first, so each heavy path is a run of slots.
/// </summary>
internal sealed class EliminationTree(FoldedGraph folded)
{
    public const int None = -1;

    // Both are by rank in the order. The links are those of disjoint sets, each under the top of its subtree.
    private Step[] steps = [];
    private int[] links = [];

    public ResidualComponents Components { get; } = new(folded);

    /// <summary>The target in each slot.</summary>
    public int[] Targets { get; private set; } = [];

    public Slot[] Slots { get; private set; } = [];

    /// <summary>The lowest common ancestor of two slots.</summary>
    public int Ancestor(int first, int second)
    {
        while (Slots[first].Top != Slots[second].Top)
        {
            if (first > second) first = Slots[first].Fork;
            else second = Slots[second].Fork;
        }
        return Math.Min(first, second);
    }

    /// <summary>Builds the tree of an order, and makes the components exact.</summary>
    public void Build(int[] order, RunContext run)
    {
        Components.Find(order, run);
        if (steps.Length < order.Length)
        {
            steps = new Step[order.Length * 9 / 8];
            links = new int[steps.Length];
            Slots = new Slot[steps.Length];
        }
        Array.Fill(links, None);
        for (var rank = 0; rank < order.Length; rank++)
        {
            steps[rank] = new Step { Parent = None, HeavyChild = None, Count = 1, Size = folded.Mass[order[rank]] };
        }
        foreach (ref var component in Components.All) steps[component.Last].Size += component.Size;
        for (var rank = order.Length - 1; rank >= 0; rank--)
        {
            run.Poll(rank);
            LinkChildren(rank, order[rank]);
        }
        AssignSlots(order);

        // Without its only target, a component would be cut off from the start of its tree.
        foreach (ref var component in Components.All)
        {
            var second = component.SecondLast == None ? DisjointSets.Find(links, component.Last) : component.SecondLast;
            component.SecondLast = steps[second].Slot;
            component.Last = steps[component.Last].Slot;
        }
    }

    // A neighbour that is no target stands for the last target beside its component.
    private void LinkChildren(int rank, int target)
    {
        var places = Components.Places;
        ref var step = ref steps[rank];
        foreach (var other in folded.Graph.Neighbours(target))
        {
            var later = places[other] >= 0 ? places[other] : Components[~places[other]].Last;
            if (later <= rank) continue;
            var child = DisjointSets.Find(links, later);
            if (child == rank) continue;
            links[child] = rank;
            steps[child].Parent = rank;
            step.Size += steps[child].Size;
            step.Count += steps[child].Count;
            if (step.HeavyChild == None || steps[child].Size > steps[step.HeavyChild].Size) step.HeavyChild = child;
        }
    }

    private void AssignSlots(int[] order)
    {
        Targets = new int[order.Length];
        for (int rank = 0, nextRoot = 0; rank < order.Length; rank++)
        {
            ref var step = ref steps[rank];
            if (step.Parent == None)
            {
                step.Slot = nextRoot;
                nextRoot += step.Count;
                Slots[step.Slot] = new Slot(0, step.Size, step.Slot, None);
            }
            else
            {
                ref var parent = ref steps[step.Parent];
                var above = Slots[parent.Slot];
                var isHeavy = parent.HeavyChild == rank;
                var time = above.Time + folded.Price[order[step.Parent]];
                step.Slot = isHeavy ? parent.Slot + 1 : parent.NextFree;
                if (!isHeavy) parent.NextFree += step.Count;
                Slots[step.Slot] = isHeavy
                    ? new Slot(time, step.Size, above.Top, above.Fork)
                    : new Slot(time, step.Size, step.Slot, parent.Slot);
            }
            step.NextFree = step.Slot + 1 + (step.HeavyChild == None ? 0 : steps[step.HeavyChild].Count);
            Targets[step.Slot] = order[rank];
            Components.Places[order[rank]] = step.Slot;
        }
    }

    /// <param name="Time">The weight of its ancestors.</param>
    /// <param name="Size">The size of the component that its target is taken from.</param>
    /// <param name="Top">The first slot of its heavy path.</param>
    /// <param name="Fork">The parent of that first slot.</param>
    internal readonly record struct Slot(double Time, int Size, int Top, int Fork);

    private struct Step
    {
        public int Parent, HeavyChild, Count, Size, Slot, NextFree;
    }
}
