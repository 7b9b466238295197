using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// The annealing of Galinier, Lemamou and Bouzidi (2013), with prices and blocks. A failed node returns after its last
/// predecessor or before its first successor. The neighbours that are then on the wrong side fail, unless an
/// <see cref="OrderRepair"/> can do better.
/// </summary>
internal sealed class NodeAnnealer : BlockAnnealer
{
    private const int WorkPerMove = 16;
    private const int RiseBits = 12;
    private const double ForgettingRate = 0.1;

    // A short run cannot afford long pushes.
    private const int MostVisits = 300;
    private const int PassesPerVisit = 10;

    // Quantiles of the exponential distribution. Allowing a drawn rise is the Metropolis rule, without a logarithm.
    private static readonly double[] Rises =
        [.. Enumerable.Range(0, 1 << RiseBits).Select(at => -Math.Log((at + 0.5) / (1 << RiseBits)))];

    private readonly OrderRepair repair;
    private readonly OrderSide forward;
    private readonly OrderSide backward;

    // At a limit of 1, two nodes with arcs both ways can never both stay, wherever they are in the order.
    private readonly Digraph twoWay;
    private readonly double[] price;
    private readonly bool hasEqualPrices;

    // What a node's return would cost, so that most offers are refused without a look at its arcs. The one-way part is
    // what its last offer found. It is forgotten when a neighbour fails, and before some of the sweeps.
    private readonly double[] twoWayConflict;
    private readonly double[] oneWayConflict;

    private readonly int[] failed;
    private int failedCount;

    public NodeAnnealer(PricedDigraph graph, int limit, Rng rng) : base(graph, limit, rng)
    {
        var none = new Digraph(new int[graph.NodeCount + 1], [], []);
        var arcs = limit > 1 ? (OneWay: graph.Arcs, TwoWay: none) : TwoWayArcs.Separate(graph.Arcs);
        twoWay = arcs.TwoWay;
        price = graph.Price;
        hasEqualPrices = price.Where(double.IsFinite).Distinct().Take(2).Count() == 1;
        repair = new OrderRepair(arcs.OneWay, Order, price, rng);
        forward = repair.Forward;
        backward = repair.Backward;
        twoWayConflict = new double[graph.NodeCount];
        oneWayConflict = new double[graph.NodeCount];
        failed = new int[graph.NodeCount];
    }

    protected override int[] Failed() => failed[..failedCount];

    protected override void FollowOrder()
    {
        repair.MostVisits = (int)Math.Min(MostVisits, Passes / PassesPerVisit);
        Array.Clear(twoWayConflict);
        Array.Clear(oneWayConflict);
        failedCount = 0;
        for (var node = 0; node < Graph.NodeCount; node++)
        {
            var isFailed = Order.Keys[node] == BlockOrder.Absent;
            backward.Keys[node] = isFailed ? BlockOrder.Absent : -Order.Keys[node];
            if (isFailed) failed[failedCount++] = node;
            else AddTwoWayConflicts(node, price[node]);
        }
    }

    protected override void Sweep(double temperature, RunContext run)
    {
        if (Rng.NextDouble() < ForgettingRate) Array.Clear(oneWayConflict);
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
            if (!TryPlace(node, allowed, prefersForward: (bits & 8) == 0, out var key)) continue;
            failed[at] = failed[--failedCount];
            Return(node, key);
        }
        Work += repair.Work;
        repair.Work = 0;
    }

    private bool TryPlace(int node, double allowed, bool prefersForward, out double key)
    {
        Work += WorkPerMove + (2 * (forward.Degree(node) + backward.Degree(node)));
        var lastTail = -backward.First(node);
        var firstHead = forward.First(node);
        if (double.IsInfinity(lastTail) || double.IsInfinity(firstHead))
        {
            return Order.TryBetween(lastTail, firstHead, Rng.NextDouble(), out key);
        }

        // The neighbours in a block that has room are not in the way.
        var isTight = firstHead <= lastTail;
        var late = new Insertion(node, forward, lastTail, Joins: isTight && Order.CanJoin(lastTail));
        var early = new Insertion(node, backward, -firstHead, Joins: isTight && Order.CanJoin(firstHead));
        var lateCost = PriceInWay(late);
        var earlyCost = PriceInWay(early);

        // Pushes may change which side is cheaper, so a near tie is left to chance.
        var canPush = repair.MostVisits > 0 && Math.Min(lateCost, earlyCost) > 0;
        var isTie = lateCost == earlyCost || (canPush && Math.Abs(lateCost - earlyCost) <= price[node]);
        var isLate = isTie ? prefersForward : lateCost < earlyCost;
        var insertion = isLate ? late : early;
        var cost = isLate ? lateCost : earlyCost;

        // Where prices differ, several cheap neighbours may be better than one node.
        if (canPush && allowed < 2 * price[node] && (hasEqualPrices || Rng.Next(2) == 0))
        {
            return TrySwap(insertion, allowed, out key);
        }
        oneWayConflict[node] = canPush ? repair.PushEach(insertion, allowed) : cost;
        key = 0;
        return oneWayConflict[node] <= allowed && repair.TryKey(insertion, out key);
    }

    private double PriceInWay(Insertion insertion)
    {
        var cost = 0.0;
        var keys = insertion.Side.Keys;
        var lastInWay = insertion.LastInWay;
        foreach (var other in insertion.Side.Arcs.Successors(insertion.Node))
        {
            if (keys[other] <= lastInWay) cost += price[other];
        }
        return cost;
    }

    private bool TrySwap(Insertion insertion, double allowed, out double key)
    {
        key = 0;
        if (!repair.TrySwap(insertion, allowed, out var victim))
        {
            oneWayConflict[insertion.Node] = hasEqualPrices ? 2 * price[insertion.Node] : allowed;
            return false;
        }
        if (!repair.TryKey(insertion, out key))
        {
            repair.Undo();
            return false;
        }
        if (victim != OrderRepair.None) Fail(victim);
        return true;
    }

    private void Return(int node, double key)
    {
        Work += WorkPerMove + forward.Degree(node) + backward.Degree(node) + (3 * twoWay.OutDegree(node));
        foreach (var other in twoWay.Successors(node))
        {
            if (Order.Keys[other] != BlockOrder.Absent) Fail(other);
        }
        foreach (var head in forward.Arcs.Successors(node))
        {
            if (forward.Keys[head] < key) Fail(head);
        }
        foreach (var tail in backward.Arcs.Successors(node))
        {
            if (backward.Keys[tail] < -key) Fail(tail);
        }
        repair.Place(node, key);
        Cost -= price[node];
        AddTwoWayConflicts(node, price[node]);
    }

    private void Fail(int node)
    {
        Work += WorkPerMove + forward.Degree(node) + backward.Degree(node) + (2 * twoWay.OutDegree(node));
        repair.Remove(node);
        failed[failedCount++] = node;
        Cost += price[node];
        AddTwoWayConflicts(node, -price[node]);
        oneWayConflict[node] = 0;
        foreach (var head in forward.Arcs.Successors(node)) oneWayConflict[head] = 0;
        foreach (var tail in backward.Arcs.Successors(node)) oneWayConflict[tail] = 0;
    }

    private void AddTwoWayConflicts(int node, double amount)
    {
        foreach (var other in twoWay.Successors(node)) twoWayConflict[other] += amount;
    }
}
