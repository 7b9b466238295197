using System.Numerics;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Dynamic programming over the subsets of a tiny graph, which gives the order of least area on the true costs. The
/// area that is still to come depends only on which nodes are left.
/// </summary>
internal static class ExactOrder
{
    public const int MostNodes = 18;

    public static int[] Of(NodeProblem problem, RunContext run)
    {
        var count = problem.Graph.NodeCount;
        var nodes = Enumerable.Range(0, count);
        int[] neighbours = [.. nodes.Select(node => problem.Graph.Neighbours(node).ToArray().Sum(other => 1 << other))];

        // Dividing by a power of two is exact, and keeps the areas of the very largest costs finite.
        var unit = nodes.Any(node => problem.Cost(node) > 1e300) ? 1024 : 1;
        double[] costs = [.. nodes.Select(node => problem.IsWeighted ? problem.Cost(node) / unit : 1)];
        var largest = new int[1 << count];
        var best = new (double Area, int Next)[1 << count];
        for (var left = 1; left < 1 << count; left++)
        {
            run.Poll(left);
            var component = FirstComponent(neighbours, left);
            largest[left] = Math.Max(BitOperations.PopCount((uint)component), largest[left ^ component]);
            if (largest[left] <= problem.Limit) continue;
            best[left].Area = double.PositiveInfinity;
            for (var node = 0; node < count; node++)
            {
                var after = left & ~(1 << node);
                if (after == left || problem.IsProtected(node)) continue;
                var area = (costs[node] * largest[after]) + best[after].Area;
                if (Costs.IsBelow(area, best[left].Area)) best[left] = (area, node);
            }
        }

        var order = new List<int>();
        for (var left = (1 << count) - 1; largest[left] > problem.Limit; left ^= 1 << best[left].Next)
        {
            order.Add(best[left].Next);
        }
        return [.. order];
    }

    private static int FirstComponent(int[] neighbours, int nodes)
    {
        var reached = nodes & -nodes;
        for (var done = 0; done != reached;)
        {
            var node = BitOperations.TrailingZeroCount(reached ^ done);
            done |= 1 << node;
            reached |= neighbours[node] & nodes;
        }
        return reached;
    }
}
