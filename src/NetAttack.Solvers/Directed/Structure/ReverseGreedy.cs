using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>
/// The reverse greedy method (Braunstein, Dall'Asta, Semerjian and Zdeborová 2016) for strong components. To try one
/// return can take a search of the whole graph, so the work is capped, and on large graphs some are never tried.
/// </summary>
internal static class ReverseGreedy
{
    private const long BaseWork = 60_000_000;
    private const long LargestSizeToOrder = 600_000;
    private const int LimitGrowth = 4;

    // What a return adds to the largest component comes first, and the size of its own component breaks ties.
    private const double TieWeight = 1e-3;

    /// <summary>
    /// A draft in its own order, less the elements that can return within the limit. Those that make small components
    /// return first, and of those the dearest.
    /// </summary>
    /// <param name="gone">Other elements, which stay failed.</param>
    public static int[] Trim(PricedDigraph graph, int[] gone, int[] draft, int limit, RunContext run)
    {
        if (draft.Length == 0) return draft;
        var components = new IncrementalStrongComponents(graph, [.. gone, .. draft], run);
        int[] queue = [.. Enumerable.Reverse(draft).OrderByDescending(element => graph.Price[element])];
        var work = BaseWork + graph.Size;
        var earlyEnd = components.Work + (work / 2);
        for (var small = 1L; small < limit; small *= LimitGrowth) ReturnWithin((int)small, earlyEnd);
        ReturnWithin(limit, components.Work + work);
        run.Meter.Add(components.Work);
        return Array.FindAll(draft, components.IsGone);

        void ReturnWithin(int size, long untilWork)
        {
            foreach (var element in queue)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                if (components.Work > untilWork) return;
                if (components.IsGone(element) && components.Probe(element, size) <= size) components.Add(element);
            }
        }
    }

    /// <summary>
    /// The targets in an order that brings the largest component down soon. A round tries every target that is left
    /// and returns the best, or as many of the best as the work calls for. Any left in the end go by their degrees.
    /// </summary>
    /// <param name="gone">Elements that failed before the targets.</param>
    public static int[] Order(PricedDigraph graph, int[] gone, int[] targets, RunContext run)
    {
        var waiting = ByDegree(graph, targets);
        if (targets.Length < 2 || graph.Size > LargestSizeToOrder) return waiting;
        var components = new IncrementalStrongComponents(graph, [.. gone, .. targets], run);
        var returned = new List<int>();
        while (waiting.Length > 0)
        {
            var workBefore = components.Work;
            var growths = new double[waiting.Length];
            for (var at = 0; at < waiting.Length && components.Work < BaseWork; at++) growths[at] = Growth(waiting[at]);
            if (components.Work >= BaseWork) break;

            var roundsLeft = 1 + ((BaseWork - components.Work) / (2 * (components.Work - workBefore)));
            var batch = (int)((waiting.Length + roundsLeft - 1) / roundsLeft);
            int[] best = [.. Enumerable.Range(0, waiting.Length).Reverse().OrderBy(at => growths[at]).Take(batch)];
            foreach (var element in waiting.At(best))
            {
                // An earlier return of the batch may have made this one worse.
                if (components.Work >= BaseWork || Growth(element) > growths[best[^1]]) continue;
                components.Add(element);
                returned.Add(element);
            }
            waiting = Array.FindAll(waiting, components.IsGone);
        }
        run.Meter.Add(components.Work);
        return [.. waiting, .. Enumerable.Reverse(returned)];

        double Growth(int element)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var size = components.Probe(element);
            return (Math.Max(0, size - components.Largest) + (TieWeight * (size + 1))) / graph.Price[element];
        }
    }

    /// <summary>First the elements with the most ways in times ways out, for their price.</summary>
    public static int[] ByDegree(PricedDigraph graph, int[] elements)
    {
        return [.. elements.OrderByDescending(Paths)];

        double Paths(int element)
        {
            var (first, last) = graph.ArcsFail ? graph.Arcs.Ends(element) : (element, element);
            return (1 + ((double)graph.Arcs.InDegree(first) * graph.Arcs.OutDegree(last))) / graph.Price[element];
        }
    }
}
