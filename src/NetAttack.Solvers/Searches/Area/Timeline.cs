using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// An order as a tree: a target's children are the first targets of the components that it leaves. Targets get slots in
/// preorder with the largest component first, so the steps that chip at one component are a run of slots: a branch.
/// </summary>
internal sealed class Timeline(FoldedGraph folded)
{
    private const int None = Pieces.None;

    private Step[] steps = [];

    public Pieces Pieces { get; } = new(folded);

    /// <summary>By slot.</summary>
    public int[] Targets { get; private set; } = [];

    public Slot[] Slots { get; private set; } = [];

    /// <summary>The latest slot that is on the way to both.</summary>
    public int Common(int first, int second)
    {
        while (Slots[first].Top != Slots[second].Top)
        {
            if (first > second) first = Slots[first].Fork;
            else second = Slots[second].Fork;
        }
        return Math.Min(first, second);
    }

    /// <summary>Lays out an order, and makes the pieces exact.</summary>
    public void Set(int[] order, RunContext run)
    {
        Pieces.Flood(order, run);
        if (steps.Length < order.Length)
        {
            steps = new Step[order.Length * 9 / 8];
            Slots = new Slot[order.Length * 9 / 8];
        }
        for (var rank = 0; rank < order.Length; rank++)
        {
            steps[rank] = new Step
            {
                Link = rank, Parent = None, Heir = None, Count = 1, Size = folded.Mass[order[rank]],
            };
        }
        foreach (ref var piece in Pieces.All) steps[piece.Last].Size += piece.Size;
        for (var rank = order.Length - 1; rank >= 0; rank--)
        {
            run.Poll(rank);
            Adopt(rank, order[rank]);
        }
        Number(order);

        // A piece with one target around it is free to go as soon as its tree begins.
        foreach (ref var piece in Pieces.All)
        {
            piece.SecondLast = piece.SecondLast == None ? steps[Root(piece.Last)].Slot : steps[piece.SecondLast].Slot;
            piece.Last = steps[piece.Last].Slot;
        }
    }

    // Liu's elimination tree. A piece stands for its last target.
    private void Adopt(int rank, int target)
    {
        var places = Pieces.Places;
        ref var step = ref steps[rank];
        foreach (var other in folded.Graph.Neighbours(target))
        {
            var later = places[other] >= 0 ? places[other] : Pieces[~places[other]].Last;
            if (later <= rank) continue;
            var child = Root(later);
            if (child == rank) continue;
            steps[child].Link = steps[child].Parent = rank;
            step.Size += steps[child].Size;
            step.Count += steps[child].Count;
            if (step.Heir == None || steps[child].Size > steps[step.Heir].Size) step.Heir = child;
        }
    }

    private int Root(int rank)
    {
        while (steps[rank].Link != rank) rank = steps[rank].Link = steps[steps[rank].Link].Link;
        return rank;
    }

    private void Number(int[] order)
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
                var isHeir = parent.Heir == rank;
                var time = above.Time + folded.Price[order[step.Parent]];
                step.Slot = isHeir ? parent.Slot + 1 : parent.NextFree;
                if (!isHeir) parent.NextFree += step.Count;
                Slots[step.Slot] = isHeir
                    ? new(time, step.Size, above.Top, above.Fork)
                    : new(time, step.Size, step.Slot, parent.Slot);
            }
            step.NextFree = step.Slot + 1 + (step.Heir == None ? 0 : steps[step.Heir].Count);
            Targets[step.Slot] = order[rank];
            Pieces.Places[order[rank]] = step.Slot;
        }
    }

    /// <param name="Time">The weight of the targets above it.</param>
    /// <param name="Size">Of the component that its target is taken from.</param>
    /// <param name="Top">The first slot of its branch.</param>
    /// <param name="Fork">The slot from which its branch hangs.</param>
    internal readonly record struct Slot(double Time, int Size, int Top, int Fork);

    private struct Step
    {
        public int Link, Parent, Heir, Count, Size, Slot, NextFree;
    }
}
