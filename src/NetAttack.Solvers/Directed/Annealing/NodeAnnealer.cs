using System.Runtime.CompilerServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// The annealing of Galinier, Lemamou and Bouzidi (2013), with prices and blocks. A failed node returns after its last
/// predecessor or before its first successor, and the neighbours that are then on the wrong side fail.
/// </summary>
internal sealed class NodeAnnealer : OrderAnnealer
{
    private const int WorkPerMove = 16;
    private const double Near = 1e-3;
    private const int RiseBits = 12;

    // Quantiles of the exponential distribution. Allowing a drawn rise is the Metropolis rule, without a logarithm.
    private static readonly double[] Rises =
        [.. Enumerable.Range(0, 1 << RiseBits).Select(at => -Math.Log((at + 0.5) / (1 << RiseBits)))];

    // At a limit of 1, two nodes with arcs both ways can never both stay, wherever they are in the order.
    private readonly Digraph twoWay;
    private readonly Digraph outward;
    private readonly Digraph inward;
    private readonly bool hasBlocks;
    private readonly double[] price;
    private readonly int[] protectedNodes;

    // The order's keys, in which a failed node is last, and a copy in which it is first.
    private readonly double[] keys;
    private readonly double[] keysAsTail;

    // Lower bounds on what a node's return would cost, so that most offers are refused without a look at its arcs.
    private readonly double[] twoWayConflict;
    private readonly double[] oneWayConflict;

    private readonly int[] failed;
    private int failedCount;

    public NodeAnnealer(PricedDigraph graph, int limit, Rng rng) : base(graph, limit, rng)
    {
        hasBlocks = limit > 1;
        var none = new Digraph(new int[graph.NodeCount + 1], [], []);
        (outward, twoWay) = hasBlocks ? (graph.Arcs, none) : TwoWayArcs.Separate(graph.Arcs);
        inward = outward.Reversed;
        price = graph.Price;
        protectedNodes = [.. Enumerable.Range(0, graph.NodeCount).Where(node => !graph.CanFail(node))];
        keys = Order.Keys;
        keysAsTail = new double[graph.NodeCount];
        twoWayConflict = new double[graph.NodeCount];
        oneWayConflict = new double[graph.NodeCount];
        failed = new int[graph.NodeCount];
    }

    protected override int[] Failed() => failed[..failedCount];

    protected override void FollowOrder()
    {
        Array.Clear(twoWayConflict);
        Array.Clear(oneWayConflict);
        failedCount = 0;
        for (var node = 0; node < keys.Length; node++)
        {
            var isFailed = keys[node] == BlockOrder.Absent;
            keysAsTail[node] = isFailed ? double.NegativeInfinity : keys[node];
            if (isFailed) failed[failedCount++] = node;
            else AddTwoWayConflicts(node, price[node]);
        }
    }

    protected override void Sweep(double temperature, RunContext run)
    {
        foreach (var node in protectedNodes) Shift(node);
        // The bounds do not follow shifts, nor the room in blocks.
        if (hasBlocks || protectedNodes.Length > 0) Array.Clear(oneWayConflict);
        Work += WorkPerMove + failedCount;

        // Backwards, so that a node that has just failed waits for the next sweep and does not undo the move.
        for (var at = failedCount - 1; at >= 0; at--)
        {
            run.Poll(at);
            var node = failed[at];
            var bits = Rng.NextBits();
            var allowed = price[node] + (temperature * Rises[bits >>> (64 - RiseBits)]) - twoWayConflict[node];
            if (oneWayConflict[node] > allowed) continue;

            // One offer in eight is passed over, or all free swaps would swing in step.
            if (temperature > 0 && (bits & 7) == 0) continue;
            if (!TryPlace(node, allowed, prefersLate: (bits & 8) == 0, out var key)) continue;
            failed[at] = failed[--failedCount];
            Return(node, key);
        }
    }

    private bool TryPlace(int node, double allowed, bool prefersLate, out double key)
    {
        var tails = inward.Successors(node);
        var heads = outward.Successors(node);
        Work += WorkPerMove + (2 * (tails.Length + heads.Length));
        var lastTail = LastOf(tails);
        var firstHead = FirstOf(heads);
        if (lastTail < firstHead) return Order.TryBetween(lastTail, firstHead, Rng.NextDouble(), out key);

        // The neighbours in a block that has room are no conflict.
        var joinsLate = Order.CanJoin(lastTail);
        var joinsEarly = Order.CanJoin(firstHead);
        var (lateCost, nextHead) = HeadsUpTo(heads, joinsLate ? Math.BitDecrement(lastTail) : lastTail);
        var (earlyCost, previousTail) = TailsFrom(tails, joinsEarly ? Math.BitIncrement(firstHead) : firstHead);
        oneWayConflict[node] = Math.Min(lateCost, earlyCost);
        var isLate = lateCost == earlyCost ? prefersLate : lateCost < earlyCost;
        key = isLate ? lastTail : firstHead;
        if (oneWayConflict[node] > allowed) return false;
        if (isLate ? joinsLate : joinsEarly) return true;
        var lower = isLate ? lastTail : Math.Max(previousTail, firstHead - Near);
        var upper = isLate ? Math.Min(nextHead, lastTail + Near) : firstHead;
        return Order.TryBetween(lower, upper, Rng.NextDouble(), out key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LastOf(ReadOnlySpan<int> tails)
    {
        var last = double.NegativeInfinity;
        foreach (var tail in tails) last = double.MaxNative(last, keysAsTail[tail]);
        return last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FirstOf(ReadOnlySpan<int> heads)
    {
        var first = double.PositiveInfinity;
        foreach (var head in heads) first = double.MinNative(first, keys[head]);
        return first;
    }

    // The price of the successors up to a key, and the key of the first one after it.
    private (double Cost, double Next) HeadsUpTo(ReadOnlySpan<int> heads, double key)
    {
        var cost = 0.0;
        var next = double.PositiveInfinity;
        foreach (var head in heads)
        {
            if (keys[head] <= key) cost += price[head];
            else next = double.MinNative(next, keys[head]);
        }
        return (cost, next);
    }

    private (double Cost, double Previous) TailsFrom(ReadOnlySpan<int> tails, double key)
    {
        var cost = 0.0;
        var previous = double.NegativeInfinity;
        foreach (var tail in tails)
        {
            if (keysAsTail[tail] >= key) cost += price[tail];
            else previous = double.MaxNative(previous, keysAsTail[tail]);
        }
        return (cost, previous);
    }

    private void Return(int node, double key)
    {
        Work += WorkPerMove + outward.OutDegree(node) + inward.OutDegree(node) + (2 * twoWay.OutDegree(node));
        foreach (var other in twoWay.Successors(node))
        {
            if (keys[other] != BlockOrder.Absent) Fail(other);
        }
        foreach (var head in outward.Successors(node))
        {
            if (keys[head] < key) Fail(head);
        }
        foreach (var tail in inward.Successors(node))
        {
            if (keysAsTail[tail] > key) Fail(tail);
        }
        Order.Place(node, key);
        keysAsTail[node] = key;
        Cost -= price[node];
        AddTwoWayConflicts(node, price[node]);
    }

    private void Fail(int node)
    {
        Work += WorkPerMove + outward.OutDegree(node) + inward.OutDegree(node) + twoWay.OutDegree(node);
        Order.Remove(node);
        keysAsTail[node] = double.NegativeInfinity;
        failed[failedCount++] = node;
        Cost += price[node];
        AddTwoWayConflicts(node, -price[node]);
        oneWayConflict[node] = 0;
        foreach (var head in outward.Successors(node)) oneWayConflict[head] = 0;
        foreach (var tail in inward.Successors(node)) oneWayConflict[tail] = 0;
    }

    private void AddTwoWayConflicts(int node, double amount)
    {
        foreach (var other in twoWay.Successors(node)) twoWayConflict[other] += amount;
    }

    // A protected node never fails and returns, so this is its only way to move.
    private void Shift(int node)
    {
        var lastTail = LastOf(inward.Successors(node));
        var firstHead = FirstOf(outward.Successors(node));
        Work += WorkPerMove + outward.OutDegree(node) + inward.OutDegree(node);
        if (lastTail >= firstHead || !Order.TryBetween(lastTail, firstHead, Rng.NextDouble(), out var key)) return;
        Order.Remove(node);
        Order.Place(node, key);
        keysAsTail[node] = key;
    }
}
