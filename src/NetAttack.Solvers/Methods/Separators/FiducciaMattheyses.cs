using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>Fiduccia–Mattheyses refinement (1982) of a split of a level into sides 0 and 1.</summary>
internal sealed class FiducciaMattheyses
{
    private const int MostPasses = 5;

    private readonly Level level;
    private readonly long[] room;
    private readonly double[] gains;
    private readonly bool[] locked;
    private readonly PriorityQueue<int, double>[] queues = [new(), new()];
    private readonly List<int> border = [];
    private readonly List<int> moves = [];

    /// <param name="capacities">The most mass that each side should hold.</param>
    public FiducciaMattheyses(Level level, int[] sides, long[] capacities)
    {
        this.level = level;
        Sides = sides;
        room = [.. capacities];
        gains = new double[sides.Length];
        locked = new bool[sides.Length];
        for (var node = 0; node < sides.Length; node++)
        {
            room[sides[node]] -= level.Mass[node];
            var neighbours = level.Graph.Neighbours(node);
            var weights = level.WeightsOf(node);
            var across = 0.0;
            var all = 0.0;
            for (var at = 0; at < neighbours.Length; at++)
            {
                across += (sides[neighbours[at]] ^ sides[node]) * weights[at];
                all += weights[at];
            }
            gains[node] = (2 * across) - all;
            Cut += across / 2;
            if (across > 0) border.Add(node);
        }
    }

    public int[] Sides { get; }

    /// <summary>Lower is better: first the mass over capacity, then the weight cut.</summary>
    public (long Overload, double Cut) Score => (Math.Max(0, -Math.Min(room[0], room[1])), Cut);

    private double Cut { get; set; }

    public FiducciaMattheyses Refined(RunContext run)
    {
        for (var pass = 0; pass < MostPasses; pass++)
        {
            if (!Pass(run)) break;
        }
        return this;
    }

    // Moves the best node again and again, uphill too, and then goes back to the best state on the way.
    private bool Pass(RunContext run)
    {
        foreach (var node in border) queues[Sides[node]].Enqueue(node, -gains[node]);
        var patience = Math.Clamp(Sides.Length / 20, 15, 200);
        var best = Score;
        var kept = 0;
        while (moves.Count - kept < patience && NextMove() is var node and >= 0)
        {
            run.Poll(moves.Count);
            locked[node] = true;
            moves.Add(node);
            Flip(node, requeue: true);
            if (Score.Overload < best.Overload || (Score.Overload == best.Overload && Cut < best.Cut * (1 - 1e-9)))
            {
                best = Score;
                kept = moves.Count;
            }
        }
        for (var at = moves.Count - 1; at >= 0; at--)
        {
            locked[moves[at]] = false;
            if (at >= kept) Flip(moves[at], requeue: false);
            else border.AddRange(level.Graph.Neighbours(moves[at]));
        }
        moves.Clear();
        foreach (var queue in queues) queue.Clear();
        DropRepeatsFromBorder();
        return kept > 0;
    }

    // It moves out of an overloaded side if there is one, so that a move past capacity is followed by a move back.
    private int NextMove()
    {
        var first = Top(0);
        var second = Top(1);
        if (room[0] < 0) return first;
        if (room[1] < 0) return second;
        return first < 0 || (second >= 0 && gains[second] > gains[first]) ? second : first;
    }

    private int Top(int side)
    {
        while (queues[side].TryPeek(out var node, out var loss))
        {
            if (!locked[node] && loss == -gains[node]) return node;
            queues[side].Dequeue();
        }
        return -1;
    }

    private void Flip(int node, bool requeue)
    {
        room[Sides[node]] += level.Mass[node];
        Sides[node] ^= 1;
        room[Sides[node]] -= level.Mass[node];
        Cut -= gains[node];
        gains[node] = -gains[node];
        var neighbours = level.Graph.Neighbours(node);
        var weights = level.WeightsOf(node);
        for (var at = 0; at < neighbours.Length; at++)
        {
            var other = neighbours[at];
            gains[other] += Sides[other] == Sides[node] ? -2.0 * weights[at] : 2.0 * weights[at];
            if (requeue && !locked[other]) queues[Sides[other]].Enqueue(other, -gains[other]);
        }
    }

    // No node is locked between passes, so the locks can mark the nodes that have been seen.
    private void DropRepeatsFromBorder()
    {
        var kept = 0;
        for (var at = 0; at < border.Count; at++)
        {
            var node = border[at];
            if (locked[node]) continue;
            locked[node] = true;
            border[kept++] = node;
        }
        border.RemoveRange(kept, border.Count - kept);
        foreach (var node in border) locked[node] = false;
    }
}
