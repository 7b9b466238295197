using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// Partition crossover (Whitley, Hains and Howe 2009). The targets that two sets share split the graph into regions
/// that do not affect each other. Taking the cheaper set's targets in each region gives a set at least as good as
/// either.
/// </summary>
internal static class PartitionCrossover
{
    public static int[] Of(NodeProblem problem, int[] first, int[] second, RunContext run)
    {
        int[] shared = [.. first.Intersect(second)];
        var regions = IncrementalComponents.Without(problem.Graph, shared, run);
        var firstDearerBy = new double[problem.Graph.NodeCount];
        foreach (var node in first.Where(regions.Contains)) firstDearerBy[regions.Root(node)] += problem.Weight(node);
        foreach (var node in second.Where(regions.Contains)) firstDearerBy[regions.Root(node)] -= problem.Weight(node);
        return
        [
            .. shared,
            .. first.Where(node => regions.Contains(node) && firstDearerBy[regions.Root(node)] <= 0),
            .. second.Where(node => regions.Contains(node) && firstDearerBy[regions.Root(node)] > 0),
        ];
    }
}
