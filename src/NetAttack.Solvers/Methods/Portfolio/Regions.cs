using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// Annealing shifts a border a node at a time, and cannot move it to another valley. This can: it joins neighbouring
/// parts into regions, solves each region afresh, and keeps the new targets where they are no dearer.
/// </summary>
internal static class Regions
{
    // A region's size, in limits.
    private const double FewestParts = 2;
    private const double MostParts = 6;

    private const long AnnealingPasses = 12;
    private const long AnnealingWorkPerTarget = 1800;
    private static readonly Cooling Cooling = new(0.5, 0.1);

    /// <returns>A set no dearer than <paramref name="attack"/>, and the work that it took.</returns>
    public static (Attack Attack, long Work) Resolve(NodeProblem problem, Attack attack, Rng rng, RunContext run)
    {
        var order = attack.Targets.ToArray();
        rng.Shuffle(order);
        var partsInRegion = FewestParts * Math.Pow(MostParts / FewestParts, rng.NextDouble());
        var loose = problem with { Limit = (int)Math.Min(problem.Graph.NodeCount, partsInRegion * problem.Limit) };
        int[] walls = [.. Refill.InOrder(loose, IncrementalComponents.Without(problem.Graph, order, run), order, run)];
        var regions = problem.Graph.Split(walls, members => members.Count > problem.Limit, run)
            .OrderByDescending(region => region.Graph.EdgeCount).ToArray();

        var isTarget = new bool[problem.Graph.NodeCount];
        foreach (var node in order) isTarget[node] = true;
        var chosen = new int[regions.Length][];
        var seed = rng.NextBits();
        var work = 8L * (problem.Graph.NodeCount + problem.Graph.EdgeCount);
        run.Team.For(regions.Length, (index, _) =>
        {
            HeapWatch.Check(problem.Graph.NodeCount);
            var (graph, nodes) = regions[index];
            var region = problem.Within(graph, nodes);
            var old = Attack.Of(region, [.. Enumerable.Range(0, nodes.Length).Where(node => isTarget[nodes[node]])]);
            var (fresh, spent) = SolveAfresh(region, old, new Rng(seed + index), run.Solo());
            chosen[index] = nodes.At((old.IsCheaperThan(fresh) ? old : fresh).Targets);
            Interlocked.Add(ref work, spent);
        });
        return (
            Attack.Trimmed(problem, [.. walls, .. chosen.SelectMany(targets => targets)], run with { Progress = null }),
            work);
    }

    private static (Attack Attack, long Work) SolveAfresh(NodeProblem region, Attack old, Rng rng, RunContext run)
    {
        var workshop = new Workshop(region, run);
        var start = rng.Next(4) == 0 ? workshop.FromCommunities(rng, run) : workshop.FromSeparators(rng, run);
        var work = (AnnealingPasses * workshop.Size) + (AnnealingWorkPerTarget * old.Targets.Length);
        return (workshop.Anneal(start, new Schedule(Cooling, work), rng, run), work + workshop.DissectionWork);
    }
}
