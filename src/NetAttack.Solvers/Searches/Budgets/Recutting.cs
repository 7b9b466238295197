using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Improves a set that leaves several large parts, by joining two neighbours and cutting them apart anew. It aims just
/// below the best limit so far. Nodes over that limit are fined, and the fine is steered so that about the budget is
/// spent.
/// </summary>
internal sealed class Recutting(NodeProblem problem, double budget, BudgetSearch search, Rng rng, RunContext run)
{
    // In typical costs: how much worse a cut may be and still be taken, and how much dearer than the old one it may be.
    private const double Temperature = 0.25;
    private const int MostDearer = 3;
    private const int MovesForTarget = 100;

    // A part smaller than this share of the limit is a crumb, and goes with its neighbours.
    private const double Crumb = 0.125;

    private readonly Graph graph = problem.Graph;
    private readonly double typical = problem.Cost(search.Best.Targets) / Math.Max(1, search.Best.Targets.Length);
    private int[] targets = search.Best.Targets;
    private double fine = 20.0 / search.Largest;
    private long workLeft;

    private int Limit => search.Largest - 1;

    public void Run(long work)
    {
        workLeft = work;
        for (var idle = 0; workLeft > 0 && typical > 0 && idle < MovesForTarget * targets.Length; idle++)
        {
            run.Report(1 - ((double)workLeft / work));
            var left = IncrementalComponents.Without(graph, targets, run);
            workLeft -= (3L * graph.NodeCount) + graph.EdgeCount;
            var isAffordable = !Costs.IsBelow(budget, problem.Cost(targets));
            if (isAffordable && left.Largest() is var largest && largest <= Limit)
            {
                search.OfferDraft(targets, largest, run);
                idle = 0;
            }
            if (Limit < search.Floor) return;
            fine = Math.Clamp(fine * Math.Exp((isAffordable ? 1.0 : -1.0) / targets.Length), 1.0 / Limit, 2);
            if (PickPair(left) is { } pair) Recut(left, pair);
        }
    }

    private int Excess(int size) => Math.Max(0, size - Limit);

    private int[] PartsBeside(IncrementalComponents left, int target)
    {
        left.Probe(target);
        workLeft -= 10 + graph.Degree(target);
        return Array.FindAll(left.Touched.ToArray(), root => left.Size(root) > Crumb * Limit);
    }

    // The roots of two parts beside one target. Of a few draws, it takes the first with a part that is too large.
    private int[]? PickPair(IncrementalComponents left)
    {
        int[]? pair = null;
        for (var draws = 1 + (rng.Next(2) * targets.Length / 4); draws > 0; draws--)
        {
            var parts = PartsBeside(left, targets[rng.Next(targets.Length)]);
            if (parts.Length == 0) continue;
            rng.Shuffle(parts);
            pair = [parts[0], parts[^1]];
            if (pair.Any(root => Excess(left.Size(root)) > 0)) break;
        }
        return pair;
    }

    private void Recut(IncrementalComponents left, int[] pair)
    {
        var freed = Array.FindAll(
            targets, target => PartsBeside(left, target) is { Length: > 0 } parts && parts.All(pair.Contains));
        var roots = new HashSet<int>(pair);
        var isInside = new bool[graph.NodeCount];
        foreach (var target in freed)
        {
            left.Probe(target);
            roots.UnionWith(left.Touched.ToArray());
            isInside[target] = true;
        }
        foreach (var root in roots) isInside[root] = true;
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)
            .Where(node => isInside[left.Contains(node) ? left.Root(node) : node])];
        var ends = Array.ConvertAll(pair, root => AnyOf(root, left, nodes));

        var region = problem.Within(graph.Among(nodes, run), nodes);
        var cuts = new FlowCuts(region, problem.Cost(freed) + (MostDearer * typical), workLeft, run);
        var best = freed;
        var least = Energy(problem.Cost(freed), roots.Sum(root => Excess(left.Size(root))));
        foreach (var cut in cuts.Between(ends, nodes.Length).Append(new Chip([], [])))
        {
            var energy = Energy(region.Cost(cut.Border), Excess(cut.Inner.Length) + Excess(nodes.Length - cut.Size));
            if (energy < least)
            {
                best = nodes.At(cut.Border);
                least = energy;
            }
        }
        targets = [.. targets.Except(freed), .. best];
        workLeft -= cuts.Work;
    }

    // A random node of a part, as its place among the nodes.
    private int AnyOf(int root, IncrementalComponents left, int[] nodes)
    {
        var at = rng.Next(nodes.Length);
        while (!left.Contains(nodes[at]) || left.Root(nodes[at]) != root) at = rng.Next(nodes.Length);
        return at;
    }

    // With Gumbel noise, the least energy is a heat-bath choice.
    private double Energy(double cost, int excess) =>
        (cost / typical) + (fine * excess) + (Temperature * Math.Log(-Math.Log(rng.NextDouble())));
}
