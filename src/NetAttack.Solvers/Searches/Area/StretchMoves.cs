using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// The two ways to rearrange a stretch. A node that makes a component within the limit is no target, and is free.
/// </summary>
internal sealed class StretchMoves(Stretch stretch, NodeProblem problem, Rng rng, RunContext run)
{
    private readonly int limit = problem.Limit;
    private readonly bool isWeighted = problem.IsWeighted;

    // By root: the mass in its component that the sliding node is known to reach.
    private readonly int[] joined = new int[stretch.Masses.Length];
    private readonly bool[] isBeside = new bool[stretch.Masses.Length];

    /// <summary>Moves one node to a place drawn by heat bath. One pass without the node prices every place.</summary>
    public void Slide(double temperature)
    {
        var order = stretch.Order;
        var from = rng.Next(order.Length);
        var node = order[from];
        Array.Copy(order, from + 1, order, from, order.Length - from - 1);
        var reach = StartWithout(node);
        var saved = 0.0;
        var least = double.PositiveInfinity;
        var to = 0;
        for (var at = 0; ; at++)
        {
            var largest = stretch.Largest;
            var area = saved + Charge(node, reach, largest);
            if (area < least + (8 * temperature))
            {
                // Gumbel noise makes the least of all places a heat-bath choice.
                area += temperature * Math.Log(-Math.Log(1 - rng.NextDouble()));
                if (area < least)
                {
                    least = area;
                    to = at;
                }
            }
            if (at == order.Length - 1) break;
            var root = stretch.Add(order[at], joined);
            var size = stretch.Size(root);
            var largestWith = Math.Max(largest, reach);
            var isJoined = joined[root] > 0 || isBeside[order[at]];
            if (isJoined)
            {
                reach = reach + size - joined[root];
                joined[root] = size;
            }
            saved += Charge(order[at], size, largest) - Charge(order[at], isJoined ? reach : size, largestWith);
        }
        Array.Copy(order, to, order, to + 1, order.Length - to - 1);
        order[to] = node;
        stretch.Work += 3 * order.Length;
    }

    /// <summary>
    /// Adds, each time, whichever of a few sampled nodes makes the smallest component. Kept if it is no worse.
    /// </summary>
    public void Rebuild(int sample)
    {
        var order = stretch.Order.ToArray();
        var toBeat = Area();
        var area = 0.0;
        stretch.Clear();
        for (var at = 0; at < order.Length && area <= toBeat; at++)
        {
            run.Poll(at * sample);
            var pick = at;
            var least = double.PositiveInfinity;
            var left = order.Length - at;
            for (var draw = 0; draw < Math.Min(sample, left); draw++)
            {
                var place = at + rng.Next(left);
                var growth = Growth(order[place]);
                if (growth < least)
                {
                    pick = place;
                    least = growth;
                }
            }
            (order[at], order[pick]) = (order[pick], order[at]);
            area += Add(order[at]);
        }
        if (area <= toBeat) stretch.Order = order;
    }

    // At unit costs the area is the sum of the targets' own components' sizes, however components are interleaved.
    private double Charge(int node, int size, int largestBefore) =>
        size <= limit ? 0 : isWeighted ? stretch.Weights[node] * largestBefore : size;

    private double Growth(int node)
    {
        var size = stretch.Probe(node);
        if (!isWeighted) return size;
        return size <= stretch.Largest ? size - stretch.Largest : (size - stretch.Largest) / stretch.Weights[node];
    }

    private double Add(int node)
    {
        var largest = stretch.Largest;
        return Charge(node, stretch.Size(stretch.Add(node)), largest);
    }

    private double Area()
    {
        stretch.Clear();
        var area = 0.0;
        foreach (var node in stretch.Order) area += Add(node);
        return area;
    }

    // Gives the size of the component that the node would make if it came first.
    private int StartWithout(int node)
    {
        stretch.Clear();
        Array.Clear(joined);
        Array.Clear(isBeside);
        foreach (var other in stretch.Graph.Neighbours(node))
        {
            isBeside[other] = true;
            if (stretch.Contains(other)) joined[other] = stretch.Masses[other];
        }
        return stretch.Probe(node);
    }
}
