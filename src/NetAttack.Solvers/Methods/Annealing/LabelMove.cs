using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// The annealing move for dismantling, which keeps every part within the limit. The node joins the part in which its
/// neighbours cost most, merges in others that fit, and removes its neighbours in the rest. It costs O(degree).
/// </summary>
internal struct LabelMove(ReinsertionAnnealer annealer, FoldedGraph folded, PartLabels parts, Rng rng)
    : IReinsertionMove
{
    // Merging two large parts is hard to undo, so a part over this share of the limit is merged one time in five.
    private const double SmallShare = 0.1;
    private const int LargeMergeOdds = 5;
    private const int DisplaceOdds = 8;
    private const int None = -1;

    private readonly AdjacentParts adjacent = new(folded.Graph, folded.Mass, folded.Price, parts);
    private readonly int largestSmall = (int)(SmallShare * folded.Limit);
    private int displaced;
    private long relabelAt;

    // Between recounts the parts' sizes are overstated, which blocks good moves. So recounts may take half the work.
    public void Prepare(RunContext run)
    {
        if (annealer.Work < relabelAt && !parts.IsRunningOut) return;
        var visits = parts.Relabel(annealer.Removed, run);
        annealer.Work += visits;
        relabelAt = annealer.Work + visits;
    }

    public double Plan(int node)
    {
        var room = folded.Limit - folded.Mass[node];
        if (room < 0) return double.PositiveInfinity;
        var beside = adjacent.Survey(node);
        displaced = rng.Next(DisplaceOdds) == 0 ? TryDisplace(node, beside, room) : None;
        MoveDearestToFront(beside, room);
        var price = displaced == None ? 0 : folded.Price[displaced];
        for (var at = 0; at < beside.Length; at++)
        {
            ref var part = ref beside[at];
            part.IsJoined =
                part.Size <= room && (at == 0 || part.Size <= largestSmall || rng.Next(LargeMergeOdds) == 0);
            if (part.IsJoined) room -= part.Size;
            else price += part.Price;
        }
        return price - folded.Price[node];
    }

    public readonly bool Accepts(double rise) => ReinsertionAnnealer.Metropolis(rise, rng);

    public readonly void Apply(int node)
    {
        adjacent.Reinsert(node, annealer);
        if (displaced != None && parts.Of(displaced) != PartLabels.Removed) adjacent.Remove(displaced, annealer);
    }

    // A full part can still be entered, by taking the place of one neighbour in it.
    private readonly int TryDisplace(int node, Span<AdjacentParts.Entry> beside, int room)
    {
        if (beside.IsEmpty) return None;
        var other = folded.Graph.Neighbours(node)[rng.Next(folded.Graph.Degree(node))];
        if (parts.Of(other) == PartLabels.Removed) return None;
        ref var full = ref beside[parts[parts.Of(other)].Slot];
        if (full.Size <= room || full.Size - folded.Mass[other] > room) return None;
        if (full.Price <= folded.Price[other]) return None;
        full.Size -= folded.Mass[other];
        full.Price -= folded.Price[other];
        return other;
    }

    // Of the parts that fit. The search starts at a random place, which breaks ties.
    private readonly void MoveDearestToFront(Span<AdjacentParts.Entry> beside, int room)
    {
        var dearest = None;
        var highest = -1.0;
        for (int step = 0, at = rng.Next(beside.Length); step < beside.Length; step++, at++)
        {
            if (at == beside.Length) at = 0;
            if (beside[at].Price <= highest || beside[at].Size > room) continue;
            dearest = at;
            highest = beside[at].Price;
        }
        if (dearest > 0) (beside[0], beside[dearest]) = (beside[dearest], beside[0]);
    }
}
