using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Links.Starts;

/// <summary>
/// Spends the rest of a budget on cutting single nodes off the largest components, the cheapest first. It is quick and
/// needs no bottleneck, so it gives an attack when a time limit has stopped the other searches.
/// </summary>
internal static class GreedyIsolation
{
    /// <summary>The cut with more links. Some may prove needless.</summary>
    public static int[] Extend(LinkProblem problem, int[] cut, double budget, RunContext run)
    {
        // Nodes that protected links join are cut off together. Each such group is named by its root.
        var groups = problem.Links.ComponentsOf(problem.Protected);
        var groupOf = groups.Roots();
        var costs = new double[groupOf.Length];
        var isCut = problem.Links.Mark(cut);
        foreach (var link in problem.Links.Across(groupOf).Where(link => !isCut[link]))
        {
            costs[groupOf[problem.Links.Ends(link).Low]] += problem.Cost(link);
            costs[groupOf[problem.Links.Ends(link).High]] += problem.Cost(link);
        }

        // Each group is listed with the size that its component has once the cheaper groups are gone.
        var spent = problem.Cost(cut);
        var components = problem.Links.ComponentsWithout(cut, run);
        var nodesLost = new int[groupOf.Length];
        var candidates = new List<(int Group, int ComponentSize)>();
        var affordable = Enumerable.Range(0, groupOf.Length).Where(node => groupOf[node] == node && IsAffordable(node));
        foreach (var group in affordable.OrderBy(group => costs[group] / groups.SizeOf(group)))
        {
            candidates.Add((group, components.SizeOf(group) - nodesLost[components.Find(group)]));
            nodesLost[components.Find(group)] += groups.SizeOf(group);
        }

        var isIsolated = new bool[groupOf.Length];
        foreach (var (group, _) in candidates.OrderByDescending(candidate => candidate.ComponentSize))
        {
            isIsolated[group] = IsAffordable(group);
            if (isIsolated[group]) spent += costs[group];
        }
        return [.. cut.Union(problem.Links.Across(Array.ConvertAll(groupOf, group => isIsolated[group] ? group : -1)))];

        bool IsAffordable(int group) => Costs.Fit(spent + costs[group], budget);
    }
}
