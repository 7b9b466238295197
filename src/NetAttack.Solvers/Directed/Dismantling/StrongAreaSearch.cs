using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Dismantling;

/// <summary>
/// Finds an order of nodes with a small area under the largest strong component, each step as wide as its cost. A
/// start is a cheap set for a looser limit and then one for the rest, each in reverse greedy order. The best start is
/// annealed, by moves that give one node its best place in the order.
/// </summary>
internal sealed class StrongAreaSearch(PricedDigraph graph, int limit, int chains, Rng rng)
{
    private const double StartsShare = 0.6;
    private const double LooseShare = 0.75;
    private const int MostStarts = 6;
    private const int LeastPassesForStart = 100;
    private const int WorkPerReplay = 10_000;

    // In units of a typical price.
    private static readonly Cooling Cooling = new(0.6, 0.1);

    public int[] Solve(WorkBudget budget, RunContext run)
    {
        var starts = (int)Math.Clamp(budget.Total / (LeastPassesForStart * graph.Size), 1, MostStarts);
        var intact = graph.Without([], run).Largest;
        var floor = Math.Max(limit, graph.Without(graph.Failable(), run).Largest);
        Scored? best = null;
        for (var start = 0; start < starts && (best is null || !budget.IsExhausted()); start++)
        {
            // The job's own limit comes first, and then looser ones on a log scale.
            var loose = (int)Math.Round(floor * Math.Pow((double)intact / floor, (double)start / starts));
            var part = run.Part(StartsShare * start / starts, StartsShare * (start + 1) / starts);
            var order = Score(TwoStages(loose, budget.Part(StartsShare / starts), part), run);
            if (best is null || order.Area < best.Area) best = order;
        }
        if (best!.Area == 0 || budget.IsExhausted()) return best.Order;

        var unit = graph.Cost(best.Order) / best.Order.Length;
        var cooling = new Cooling(Cooling.From * unit, Cooling.To * unit);
        var share = 1 - StartsShare;
        if (share * budget.Total < chains * 4 * StrongReplay.Work(graph.Arcs, best.Order.Length)) return best.Order;
        var results = Schedule.RunChains(
            budget, share, [.. Enumerable.Repeat(cooling, chains)], rng, run,
            (_, schedule, own, solo) => Anneal(best, schedule, own, solo));
        return results.MinBy(result => result.Area)!.Order;
    }

    private int[] TwoStages(int loose, WorkBudget budget, RunContext run)
    {
        var first = Stage([], loose, budget.Part(loose == limit ? 1 : LooseShare), run);
        if (loose == limit) return first;
        return [.. first, .. Stage(first, limit, budget.Part(1 - LooseShare), run with { Progress = null })];
    }

    private int[] Stage(int[] gone, int stageLimit, WorkBudget budget, RunContext run)
    {
        var set = new LimitSearch(chains, rng, proves: false).Solve(graph, gone, stageLimit, budget, run).Elements;
        return ReverseGreedy.Order(graph, gone, ReverseGreedy.Trim(graph, gone, set, stageLimit, run), run);
    }

    private Scored Anneal(Scored start, Schedule schedule, Rng own, RunContext run)
    {
        var failable = graph.Failable();
        var current = start;
        var best = start;
        var work = 0L;
        foreach (var fraction in schedule.Sweeps(() => work, run))
        {
            // Half of the moves first put a new node before the one that moves, so that it can take its place.
            var order = current.Order.ToList();
            var place = own.Next(order.Count);
            var moved = order[place];
            var newcomer = NodeNear(moved, failable, own);
            if (own.Next(2) == 0 && !order.Contains(newcomer)) order[place] = newcomer;
            else order.RemoveAt(place);

            var temperature = schedule.Cooling.Geometric(fraction);
            var next = Insert(moved, [.. order], temperature, own, run);
            work += 2 * (WorkPerReplay + StrongReplay.Work(graph.Arcs, order.Count));
            if (own.NextDouble() < Math.Exp((current.Area - next.Area) / temperature)) current = next;
            if (current.Area < best.Area) best = current;
            if (best.Area == 0) break;
        }
        return best;
    }

    private int NodeNear(int node, int[] failable, Rng own)
    {
        var neighbours = own.Next(2) == 0 ? graph.Arcs.Successors(node) : graph.Arcs.Predecessors(node);
        var near = neighbours.IsEmpty || own.Next(4) == 0 ? -1 : neighbours[own.Next(neighbours.Length)];
        return near >= 0 && graph.CanFail(near) ? near : failable[own.Next(failable.Length)];
    }

    // Two replays, without the node and with it first, give the area for each of its places. Noise breaks near ties.
    private Scored Insert(int node, int[] others, double temperature, Rng own, RunContext run)
    {
        var before = Largest(others, run);
        var after = Largest([node, .. others], run)[1..];
        var rest = Enumerable.Range(0, others.Length).Sum(at => Step(others[at], after[at], after[at + 1]));
        var done = 0.0;
        var best = (Place: 0, Area: 0.0, Noisy: double.PositiveInfinity);
        for (var place = 0; place <= others.Length; place++)
        {
            var area = done + Step(node, before[place], after[place]) + rest;
            var noisy = area + (temperature * own.NextDouble());
            if (noisy < best.Noisy) best = (place, area, noisy);
            if (place == others.Length) break;
            done += Step(others[place], before[place], before[place + 1]);
            rest -= Step(others[place], after[place], after[place + 1]);
        }
        int[] order = [.. others[..best.Place], node, .. others[best.Place..]];
        return Cut(order, [.. before[..(best.Place + 1)], .. after[best.Place..]]);
    }

    private Scored Score(int[] order, RunContext run) => Cut(order, Largest(order, run));

    // The order as far as the limit needs it.
    private Scored Cut(int[] order, int[] largest)
    {
        var needed = order[..Array.FindIndex(largest, size => size <= limit)];
        return new(needed, needed.Select((node, at) => graph.Price[node] * largest[at + 1]).Sum());
    }

    private double Step(int node, int largestBefore, int largestAfter) =>
        largestBefore > limit ? graph.Price[node] * largestAfter : 0;

    private int[] Largest(int[] order, RunContext run) =>
        StrongReplay.Run(graph.Arcs, linksFail: false, order, new double[order.Length], run).Largest;

    private sealed record Scored(int[] Order, double Area);
}
