using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// Anneals an order of all the nodes, in which the arcs that lead backwards fail. A move is a heat bath: it takes one
/// node out, and draws its new place from all the gaps and blocks among its neighbours.
/// </summary>
internal sealed class ArcAnnealer : BlockAnnealer
{
    private const int WorkPerMove = 30;
    private const int WorkPerNeighbour = 14;
    private const double HopelessRise = 16;

    private readonly int[] arcsByHead;

    // The node's neighbours by key. Passing one changes the cost by its arc's price: up for a head, down for a tail.
    private readonly double[] neighbourKeys;
    private readonly double[] changes;
    private readonly List<Place> places = [];

    public ArcAnnealer(PricedDigraph graph, int limit, Rng rng) : base(graph, limit, rng)
    {
        var arcs = graph.Arcs;
        arcsByHead = arcs.ArcsByHead();
        var mostNeighbours = Enumerable.Range(0, arcs.NodeCount).Max(one => arcs.InDegree(one) + arcs.OutDegree(one));
        neighbourKeys = new double[mostNeighbours];
        changes = new double[mostNeighbours];
    }

    protected override void FollowOrder()
    {
    }

    protected override int[] Failed()
    {
        var arcs = Graph.Arcs;
        var backward = new List<int>();
        for (var tail = 0; tail < arcs.NodeCount; tail++)
        {
            for (var arc = arcs.Offsets[tail]; arc < arcs.Offsets[tail + 1]; arc++)
            {
                if (Order.Keys[arcs.Heads[arc]] < Order.Keys[tail]) backward.Add(arc);
            }
        }
        return [.. backward];
    }

    protected override void Sweep(double temperature, RunContext run)
    {
        for (var node = 0; node < Graph.NodeCount; node++)
        {
            run.Poll(node);
            var key = Order.Keys[node];
            Order.Remove(node);
            var around = ListNeighbours(node, key);
            ListPlaces(around);
            var place = Draw(temperature);
            var newKey = place.Lower;
            if (place.Lower == place.Upper || Order.TryBetween(place.Lower, place.Upper, Rng.NextDouble(), out newKey))
            {
                key = newKey;
                Cost += place.Cost - around.CostNow;
            }
            Order.Place(node, key);
            Work += WorkPerMove + (WorkPerNeighbour * around.Count);
        }
    }

    private Surroundings ListNeighbours(int node, double key)
    {
        var arcs = Graph.Arcs;
        var reversed = arcs.Reversed;
        var around = new Surroundings { Earliest = double.NegativeInfinity, Latest = double.PositiveInfinity };
        for (var arc = arcs.Offsets[node]; arc < arcs.Offsets[node + 1]; arc++)
        {
            var headKey = Order.Keys[arcs.Heads[arc]];
            var price = Graph.Price[arc];
            if (double.IsInfinity(price)) around.Latest = Math.Min(around.Latest, headKey);
            else if (headKey < key) around.CostNow += price;
            List(headKey, price);
        }
        for (var at = reversed.Offsets[node]; at < reversed.Offsets[node + 1]; at++)
        {
            var tailKey = Order.Keys[reversed.Heads[at]];
            var price = Graph.Price[arcsByHead[at]];
            if (double.IsInfinity(price)) around.Earliest = Math.Max(around.Earliest, tailKey);
            else around.CostIfFirst += price;
            if (tailKey > key) around.CostNow += price;
            List(tailKey, -price);
        }
        Array.Sort(neighbourKeys, changes, 0, around.Count);
        return around;

        void List(double neighbourKey, double change)
        {
            neighbourKeys[around.Count] = neighbourKey;
            changes[around.Count] = double.IsFinite(change) ? change : 0;
            around.Count++;
        }
    }

    // The node's own place is always among them, or one that costs as much.
    private void ListPlaces(Surroundings around)
    {
        places.Clear();
        var cost = around.CostIfFirst;
        var lower = double.NegativeInfinity;
        for (var at = 0; at < around.Count;)
        {
            var key = neighbourKeys[at];
            Offer(new Place(lower, key, cost));
            var passedHeads = 0.0;
            for (; at < around.Count && neighbourKeys[at] == key; at++)
            {
                cost += double.MinNative(changes[at], 0);
                passedHeads += double.MaxNative(changes[at], 0);
            }
            if (Order.CanJoin(key)) Offer(new Place(key, key, cost));
            cost += passedHeads;
            lower = key;
        }
        Offer(new Place(lower, double.PositiveInfinity, cost));

        void Offer(Place place)
        {
            if (place.Lower >= around.Earliest && place.Upper <= around.Latest) places.Add(place);
        }
    }

    private Place Draw(double temperature)
    {
        var least = double.PositiveInfinity;
        foreach (var place in places) least = double.MinNative(least, place.Cost);
        var drawn = places[0];
        var total = 0.0;
        foreach (var place in places)
        {
            var rise = place.Cost - least;
            if (rise > HopelessRise * temperature) continue;
            var weight = rise == 0 ? 1 : Math.Exp(-rise / temperature);
            total += weight;
            if (Rng.NextDouble() * total <= weight) drawn = place;
        }
        return drawn;
    }

    /// <summary>The gap between two keys, or a block if they are equal.</summary>
    private readonly record struct Place(double Lower, double Upper, double Cost);

    /// <summary>The keys between which protected arcs hold a node, and what its other arcs cost.</summary>
    private record struct Surroundings(int Count, double Earliest, double Latest, double CostIfFirst, double CostNow);
}
