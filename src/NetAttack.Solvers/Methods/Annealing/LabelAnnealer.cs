using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Anneals a dismantling, in which no part passes the limit. A returning node joins the part that it has most at stake
/// in, merges in others that fit, and evicts its neighbours in the rest. A move costs O(degree).
/// </summary>
internal sealed class LabelAnnealer(FoldedGraph folded, Rng rng) : Annealer(folded.Graph, folded.Price, rng)
{
    // Merging two large parts is hard to undo, so a part over this share of the limit is merged one time in five.
    private const double SmallShare = 0.1;
    private const int LargeMergeOdds = 5;
    private const int DisplaceOdds = 8;
    private const int None = -1;

    private readonly Parts parts = new(folded.Graph, folded.Mass);
    private readonly int largestSmall = (int)(SmallShare * folded.Limit);
    private Neighbour[] beside = new Neighbour[64];
    private int besideCount;
    private int displaced;
    private long relabelAt;

    /// <summary>The parts that the last set leaves.</summary>
    public Parts Parts => parts;

    // Overstated sizes block good moves, so exact ones are worth as much as half of the work.
    protected override void BeforeSweep(ReadOnlySpan<int> removed, RunContext run)
    {
        if (Work < relabelAt && !parts.IsRunningOut) return;
        var visits = parts.Relabel(removed, run);
        Work += visits;
        relabelAt = Work + visits;
    }

    protected override double Plan(int node)
    {
        var room = folded.Limit - folded.Mass[node];
        if (room < 0) return double.PositiveInfinity;
        var neighbours = Survey(node);
        displaced = Rng.Next(DisplaceOdds) == 0 ? TryDisplace(node, room) : None;
        MoveHomeToFront(neighbours, room);
        var evicted = displaced == None ? 0 : Price[displaced];
        for (var at = 0; at < neighbours.Length; at++)
        {
            ref var neighbour = ref neighbours[at];
            neighbour.IsKept = neighbour.Size <= room
                && (at == 0 || neighbour.Size <= largestSmall || Rng.Next(LargeMergeOdds) == 0);
            if (neighbour.IsKept) room -= neighbour.Size;
            else evicted += neighbour.Stake;
        }
        return evicted;
    }

    protected override void Apply(int node)
    {
        var home = besideCount > 0 && beside[0].IsKept ? beside[0].Label : parts.New();
        foreach (var neighbour in beside.AsSpan(0, besideCount))
        {
            if (neighbour.IsKept && neighbour.Label != home) parts.Merge(neighbour.Label, home);
        }
        foreach (var other in Graph.Neighbours(node))
        {
            var label = parts.Of(other);
            if (label != Parts.Removed && label != home) Evict(other);
        }
        parts.Add(node, home);
        if (displaced != None && parts.Of(displaced) != Parts.Removed) Evict(displaced);
        Work += Graph.Degree(node);
    }

    private void Evict(int node)
    {
        Work += parts.Remove(node);
        MarkRemoved(node);
    }

    // A full part can still be entered, by taking the place of one neighbour in it.
    private int TryDisplace(int node, int room)
    {
        if (besideCount == 0) return None;
        var other = Graph.Neighbours(node)[Rng.Next(Graph.Degree(node))];
        if (parts.Of(other) == Parts.Removed) return None;
        ref var full = ref beside[parts[parts.Of(other)].Slot];
        if (full.Size <= room || full.Size - folded.Mass[other] > room || full.Stake <= Price[other]) return None;
        full.Stake -= Price[other];
        full.Size -= folded.Mass[other];
        return other;
    }

    // Lists the parts beside a node. A part's slot is trusted only if it points back, so slots need no clearing.
    private Span<Neighbour> Survey(int node)
    {
        if (beside.Length < Graph.Degree(node)) beside = new Neighbour[Graph.Degree(node)];
        var count = 0;
        foreach (var other in Graph.Neighbours(node))
        {
            var label = parts.Of(other);
            if (label == Parts.Removed) continue;
            ref var part = ref parts[label];
            if (part.Slot >= count || beside[part.Slot].Label != label)
            {
                beside[part.Slot = count++] = new Neighbour(label, part.Size);
            }
            beside[part.Slot].Stake += Price[other];
        }
        return beside.AsSpan(0, besideCount = count);
    }

    // The search starts at a random place, which breaks ties.
    private void MoveHomeToFront(Span<Neighbour> neighbours, int room)
    {
        var home = -1;
        var homeStake = -1.0;
        for (int step = 0, at = Rng.Next(neighbours.Length); step < neighbours.Length; step++, at++)
        {
            if (at == neighbours.Length) at = 0;
            if (neighbours[at].Stake > homeStake && neighbours[at].Size <= room)
            {
                home = at;
                homeStake = neighbours[at].Stake;
            }
        }
        if (home > 0) (neighbours[0], neighbours[home]) = (neighbours[home], neighbours[0]);
    }

    private struct Neighbour(int label, int size)
    {
        public readonly int Label = label;
        public int Size = size;

        /// <summary>The price of the node's neighbours in this part.</summary>
        public double Stake;
        public bool IsKept;
    }
}
