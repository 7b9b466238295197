using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// What one end of a flow through nodes can still reach. Node v is two places: 2v where the flood enters it, and 2v + 1
/// where it leaves. For the flood from the other end the two are swapped.
/// </summary>
/// <param name="capacity">Of each node.</param>
/// <param name="through">The flow through each node, shared by both ends.</param>
/// <param name="trace">Less than this is rounding.</param>
internal sealed class Flood(Graph graph, double[] capacity, double[] through, double trace)
{
    private const int Dry = -1;

    // The place from which each was reached. A spring is reached from itself.
    private readonly int[] from = LargeArray.Filled(2 * graph.NodeCount, Dry);
    private readonly bool[] isOwned = new bool[2 * graph.NodeCount];
    private readonly List<int> order = [];
    private readonly List<int> blocked = [];
    private readonly Dictionary<(int From, int To), double> onLinks = [];
    private int owned, scanned;
    private long work;
    private Predicate<int>? isPassed;

    /// <summary>The nodes that it has passed through.</summary>
    public int Size { get; private set; }

    /// <summary>The edge visits since it was last asked.</summary>
    public long TakeWork() => Interlocked.Exchange(ref work, 0);

    /// <summary>The full nodes that hold it back: a separator.</summary>
    public List<int> Cut()
    {
        blocked.RemoveAll(isPassed ??= node => Reaches((2 * node) + 1) || !Reaches(2 * node));
        work += 2 * blocked.Count;
        return blocked;
    }

    public int[] Inside()
    {
        var inside = new int[Size];
        var count = 0;
        foreach (var place in order)
        {
            if (place % 2 == 1) inside[count++] = place / 2;
        }
        return inside;
    }

    public bool Reaches(int place) => from[place] != Dry;

    public bool Owns(int place) => isOwned[place];

    /// <summary>Makes all that it reaches its own for good, and lets it go on from a node.</summary>
    public void Pierce(int node)
    {
        if (!Reaches(2 * node)) Reach(2 * node, 2 * node);
        Reach((2 * node) + 1, (2 * node) + 1);
        while (owned < order.Count) isOwned[order[owned++]] = true;
    }

    /// <summary>Forgets what it reached and does not own, as it must when the flow has changed.</summary>
    /// <param name="wholly">False if only what lies past the last pierced node can have changed.</param>
    public void Ebb(bool wholly)
    {
        for (var at = owned; at < order.Count; at++) (from[order[at]], Size) = (Dry, Size - (order[at] % 2));
        order.RemoveRange(owned, order.Count - owned);
        scanned = wholly ? 0 : owned - 1;
        if (wholly) blocked.Clear();
        Cut();
    }

    /// <summary>Spreads until it is held back, or meets what the other end owns. It returns that place.</summary>
    public int? Spread(Flood other)
    {
        for (; scanned < order.Count; scanned++)
        {
            var place = order[scanned];
            var node = order[scanned] / 2;
            if (other.Owns(place ^ 1)) return place;
            if (Room(place, place ^ 1) > trace) Reach(place ^ 1, place);
            else if (place % 2 == 0) blocked.Add(node);
            work += 2;
            if (place % 2 == 0 && through[node] <= trace) continue;
            work += graph.Degree(node);
            foreach (var next in graph.Neighbours(node))
            {
                var there = (2 * next) + 1 - (place % 2);
                if (!Reaches(there) && Room(place, there) > trace) Reach(there, place);
            }
        }
        return null;
    }

    /// <summary>
    /// Sends what fits along the way to a place, and returns how much. That is infinite if no node can stop it.
    /// </summary>
    public double Send(int end, Flood other)
    {
        var amount = double.PositiveInfinity;
        for (var place = end; !Owns(place); place = from[place]) amount = Math.Min(amount, Room(from[place], place));
        for (var place = end; !Owns(place); place = from[place])
        {
            var last = from[place] / 2;
            var node = place / 2;
            if (last == node)
            {
                through[node] += place % 2 == 1 ? amount : -amount;
                continue;
            }
            var (start, finish, change) = place % 2 == 0 ? (last, node, amount) : (node, last, -amount);
            other.onLinks[(finish, start)] = onLinks[(start, finish)] = onLinks.GetValueOrDefault((start, finish))
                + change;
        }
        return amount;
    }

    private double Room(int place, int next)
    {
        var node = place / 2;
        var leaves = place % 2 == 1;
        if (node == next / 2) return leaves ? through[node] : capacity[node] - through[node];
        return leaves ? double.PositiveInfinity : onLinks.GetValueOrDefault((next / 2, node));
    }

    private void Reach(int place, int source)
    {
        if (Reaches(place)) return;
        from[place] = source;
        order.Add(place);
        Size += place % 2;
    }
}
