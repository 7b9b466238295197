using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// Makes room in an order for a returning node. A successor that is in its way need not fail if it can be pushed past
/// the node, with all that it leads to. A push that meets one of the node's predecessors has found a cycle.
/// </summary>
internal sealed class OrderRepair
{
    public const int None = -1;

    private const int WorkPerVisit = 16;

    // How far a node is put from its neighbour in the order. Keeping close leaves the most room to the others.
    private const double Near = 1e-3;

    private readonly BlockOrder order;
    private readonly double[] price;
    private readonly Rng rng;
    private readonly bool[] closesCycle;

    // The nodes on the path of the last push that failed, and those on every such path so far.
    private readonly List<int> path = [];
    private readonly List<int> candidates = [];
    private readonly List<(int Node, double Key)> moved = [];
    private int visitsLeft;

    public OrderRepair(Digraph arcs, BlockOrder order, double[] price, Rng rng)
    {
        this.order = order;
        this.price = price;
        this.rng = rng;
        Forward = new OrderSide(arcs, order.Keys, Sign: 1);
        Backward = new OrderSide(arcs.Reversed, new double[arcs.NodeCount], Sign: -1);
        closesCycle = new bool[arcs.NodeCount];
    }

    public OrderSide Forward { get; }

    public OrderSide Backward { get; }

    /// <summary>A push gives up after this many nodes.</summary>
    public int MostVisits { get; set; }

    /// <summary>The arcs looked at, which the caller collects.</summary>
    public long Work { get; set; }

    public void Place(int node, double key)
    {
        order.Place(node, key);
        Backward.Keys[node] = -key;
    }

    public void Remove(int node)
    {
        order.Remove(node);
        Backward.Keys[node] = BlockOrder.Absent;
    }

    /// <summary>Finds the order's key for an insertion, given that the successors in its way will fail.</summary>
    public bool TryKey(Insertion insertion, out double key)
    {
        var (node, side, after, joins) = insertion;
        key = side.Sign * after;
        if (joins) return true;
        return TryBetween(side, after, Math.Min(side.FirstAfter(node, after), after + Near), rng.NextDouble(), out key);
    }

    /// <summary>Pushes the successors in the way, and adds up the price of the rest until it is too high.</summary>
    public double PushEach(Insertion insertion, double allowed)
    {
        MarkPredecessors(insertion, true);
        path.Clear();
        moved.Clear();
        var cost = 0.0;
        foreach (var other in insertion.Side.Arcs.Successors(insertion.Node))
        {
            if (!TryClear(insertion, other)) cost += price[other];
            if (cost > allowed) break;
        }
        MarkPredecessors(insertion, false);
        return cost;
    }

    /// <summary>
    /// Clears the way at the cost of at most one node, which need not be a neighbour. That node must lie on every cycle
    /// that the insertion closes, so each cycle that is found narrows the choice.
    /// </summary>
    /// <param name="victim">It must fail, or else <see cref="Undo"/> be called. It may be <see cref="None"/>.</param>
    public bool TrySwap(Insertion insertion, double allowed, out int victim)
    {
        MarkPredecessors(insertion, true);
        victim = None;
        var isClear = TryClearAll(insertion);
        candidates.Clear();
        foreach (var node in path)
        {
            if (price[node] <= allowed) candidates.Add(node);
        }
        var keys = insertion.Side.Keys;
        while (!isClear && candidates.Count > 0)
        {
            victim = candidates[rng.Next(candidates.Count)];
            var key = keys[victim];
            keys[victim] = BlockOrder.Absent;
            isClear = TryClearAll(insertion);
            keys[victim] = key;
            if (isClear) break;
            Undo();
            KeepCandidatesOnPath();
        }
        MarkPredecessors(insertion, false);
        return isClear;
    }

    /// <summary>Takes back the pushes that counted on a victim.</summary>
    public void Undo()
    {
        for (var at = moved.Count - 1; at >= 0; at--) Move(moved[at].Node, moved[at].Key);
        moved.Clear();
    }

    private void Move(int node, double key)
    {
        order.Remove(node);
        Place(node, key);
    }

    private void MarkPredecessors(Insertion insertion, bool mark)
    {
        var opposite = insertion.Side.Sign > 0 ? Backward : Forward;
        foreach (var other in opposite.Arcs.Successors(insertion.Node)) closesCycle[other] = mark;
    }

    private void KeepCandidatesOnPath()
    {
        var kept = 0;
        for (var at = 0; at < candidates.Count; at++)
        {
            if (path.Contains(candidates[at])) candidates[kept++] = candidates[at];
        }
        candidates.RemoveRange(kept, candidates.Count - kept);
    }

    private bool TryClearAll(Insertion insertion)
    {
        path.Clear();
        moved.Clear();
        Work += WorkPerVisit + insertion.Side.Degree(insertion.Node);
        foreach (var other in insertion.Side.Arcs.Successors(insertion.Node))
        {
            if (!TryClear(insertion, other)) return false;
        }
        return true;
    }

    private bool TryClear(Insertion insertion, int successor)
    {
        visitsLeft = MostVisits;
        return insertion.Side.Keys[successor] > insertion.LastInWay
            || TryPush(insertion.Side, successor, insertion.After);
    }

    // Successors move first, so the order is valid even if this fails half way. The visits bound the recursion.
    private bool TryPush(OrderSide side, int node, double after)
    {
        visitsLeft--;
        if (closesCycle[node] || visitsLeft < 0) return Blocked(node);
        Work += WorkPerVisit + side.Degree(node);
        var keys = side.Keys;
        var first = double.PositiveInfinity;
        foreach (var other in side.Arcs.Successors(node))
        {
            if (keys[other] <= after && !TryPush(side, other, after)) return Blocked(node);
            first = double.MinNative(first, keys[other]);
        }

        // It goes as far as it can, which leaves room for the pushes before it.
        var before = double.IsFinite(first) ? first : after + Near;
        if (!TryBetween(side, Math.Max(after, before - Near), before, 0.9, out var key)) return Blocked(node);
        moved.Add((node, order.Keys[node]));
        Move(node, key);
        return true;
    }

    private bool Blocked(int node)
    {
        path.Add(node);
        return false;
    }

    private bool TryBetween(OrderSide side, double after, double before, double fraction, out double key) =>
        side.Sign > 0
            ? order.TryBetween(after, before, fraction, out key)
            : order.TryBetween(-before, -after, 1 - fraction, out key);
}
