using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Pairwise refinement by flows, for a set that leaves several large parts: it joins two neighbouring parts and cuts
/// them apart again. Nodes over the best limit so far are penalised, and the penalty is steered to meet the budget.
/// </summary>
internal sealed class PairwiseRefinement(
    NodeProblem problem, BudgetSearch search, WorkBudget work, Rng rng, RunContext run)
{
    // These two are in typical costs of a target. The second is how much dearer than the old cut a new one may be.
    private const double Temperature = 0.25;
    private const int MostDearer = 3;
    private const int IdleMovesPerTarget = 100;

    // A part below this share of the limit is not picked, and is cut again together with its neighbours.
    private const double SmallPart = 0.125;

    private readonly Graph graph = problem.Graph;
    private readonly double typicalCost = search.Best.Cost / Math.Max(1, search.Best.Targets.Length);
    private int[] targets = search.Best.Targets;
    private double penalty = 20.0 / search.Largest;

    private int Limit => search.Largest - 1;

    public void Run()
    {
        for (var idle = 0; !work.IsExhausted() && typicalCost > 0 && idle < IdleMovesPerTarget * targets.Length; idle++)
        {
            run.Report(work.Used);
            var left = IncrementalComponents.Without(graph, targets, run);
            work.Spend((3L * graph.NodeCount) + graph.EdgeCount);
            var isAffordable = Costs.Fit(problem.Cost(targets), search.Budget);
            if (isAffordable && left.Largest() <= Limit)
            {
                search.OfferDraft(targets, left.Largest(), run);
                idle = 0;
            }
            if (Limit < search.Floor) return;
            penalty = Math.Clamp(penalty * Math.Exp((isAffordable ? 1.0 : -1.0) / targets.Length), 1.0 / Limit, 2);
            if (PickPair(left) is { } pair) CutAgain(left, pair);
        }
    }

    private int Excess(int size) => Math.Max(0, size - Limit);

    private int[] PartsBeside(IncrementalComponents left, int target)
    {
        left.Probe(target);
        work.Spend(10 + graph.Degree(target));
        return Array.FindAll(left.Touched.ToArray(), root => left.Size(root) > SmallPart * Limit);
    }

    // The roots of two parts beside one target. Of a few draws, it takes the first with a part over the limit.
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

    private void CutAgain(IncrementalComponents left, int[] pair)
    {
        bool IsBetween(int target) => PartsBeside(left, target) is { Length: > 0 } parts && parts.All(pair.Contains);
        var oldCut = Array.FindAll(targets, IsBetween);
        var roots = new HashSet<int>(pair);
        foreach (var target in oldCut)
        {
            left.Probe(target);
            roots.UnionWith(left.Touched.ToArray());
        }
        var isInside = new bool[graph.NodeCount];
        foreach (var node in roots.Concat(oldCut)) isInside[node] = true;
        int PartOf(int node) => left.Contains(node) ? left.Root(node) : node;
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount).Where(node => isInside[PartOf(node)])];
        int RandomEnd(int root)
        {
            var at = rng.Next(nodes.Length);
            while (PartOf(nodes[at]) != root) at = rng.Next(nodes.Length);
            return at;
        }

        var ends = Array.ConvertAll(pair, RandomEnd);
        var region = problem.Within(graph.Among(nodes, run), nodes);
        var cutter = new FlowCutter(region, problem.Cost(oldCut) + (MostDearer * typicalCost), work, run);
        var best = (Cut: oldCut, Energy: Energy(problem.Cost(oldCut), roots.Sum(root => Excess(left.Size(root)))));
        foreach (var cut in cutter.Between(ends, nodes.Length).Append(new VertexCut([], [])))
        {
            var energy = Energy(region.Cost(cut.Separator), Excess(cut.Side.Length) + Excess(nodes.Length - cut.Size));
            if (energy < best.Energy) best = (nodes.At(cut.Separator), energy);
        }
        targets = [.. targets.Except(oldCut), .. best.Cut];
    }

    // With Gumbel noise added, the cut of least energy is a heat-bath choice.
    private double Energy(double cost, int excess) =>
        (cost / typicalCost) + (penalty * excess) + (Temperature * Math.Log(-Math.Log(rng.NextDouble())));
}
