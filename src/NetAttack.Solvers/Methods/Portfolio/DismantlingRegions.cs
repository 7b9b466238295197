using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// One round of large neighbourhood search on a dismantling: neighbouring components are joined into regions, and each
/// is solved from scratch. That can move a border far, where annealing shifts it a node at a time.
/// </summary>
internal sealed class DismantlingRegions : IRegions<Attack, int[]>
{
    // A region holds up to this many times the limit, drawn once a round.
    private const double FewestLimits = 2;
    private const double MostLimits = 6;

    // The annealing of a region: passes over it, and edge visits for each of its targets.
    private const long Passes = 12;
    private const long WorkPerTarget = 1800;
    private static readonly Cooling Cooling = new(0.5, 0.1);

    private readonly NodeProblem problem;
    private readonly int[] border;
    private readonly (Graph Graph, int[] Nodes)[] regions;
    private readonly bool[] isTarget;

    public DismantlingRegions(NodeProblem problem, Attack attack, Rng rng, RunContext run)
    {
        this.problem = problem;
        border = DrawBorder(problem, attack.Targets, problem.Limit, (FewestLimits, MostLimits), rng, run);
        regions = [.. problem.Graph.Split(border, members => members.Count > problem.Limit, run)
            .OrderByDescending(region => region.Graph.EdgeCount)];
        isTarget = new bool[problem.Graph.NodeCount];
        foreach (var node in attack.Targets) isTarget[node] = true;
    }

    public int Count => regions.Length;

    public long Overhead => 8L * (problem.Graph.NodeCount + problem.Graph.EdgeCount);

    /// <summary>
    /// Puts targets back in random order, as long as no component passes a random multiple of <paramref name="size"/>.
    /// Returns the other targets, which separate the regions.
    /// </summary>
    public static int[] DrawBorder(
        NodeProblem problem, int[] targets, int size, (double Least, double Most) multiple, Rng rng, RunContext run)
    {
        var order = targets.ToArray();
        rng.Shuffle(order);
        var limit = (int)Math.Min(problem.Graph.NodeCount, size * rng.LogUniform(multiple.Least, multiple.Most));
        var left = IncrementalComponents.Without(problem.Graph, order, run);
        return [.. Refill.InOrder(problem with { Limit = limit }, left, order, run)];
    }

    public (int[] Patch, long Work) Solve(int task, Rng rng, RunContext run)
    {
        run.LimitGarbage(problem.Graph.NodeCount);
        var (graph, nodes) = regions[task];
        var region = problem.Within(graph, nodes);
        var old = Attack.Of(region, [.. Enumerable.Range(0, nodes.Length).Where(node => isTarget[nodes[node]])]);

        var operators = new DismantlingOperators(region, run);
        var start = rng.Next(4) == 0 ? operators.FromCommunities(rng, run) : operators.FromSeparators(rng, run);
        var work = (Passes * operators.Size) + (WorkPerTarget * old.Targets.Length);
        var fresh = operators.Anneal(start, new Schedule(Cooling, work), rng, run);
        return (nodes.At((old.IsCheaperThan(fresh) ? old : fresh).Targets), work + operators.DissectionWork);
    }

    public Attack Merge(int[][] patches, RunContext run) =>
        Attack.Trimmed(problem, [.. border, .. patches.SelectMany(patch => patch)], run with { Progress = null });
}
