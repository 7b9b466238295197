using System.Numerics;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>The best order of a tiny graph. What is still to pay depends only on which nodes are left.</summary>
internal static class ExactOrder
{
    public const int MostNodes = 18;

    public static int[] Of(NodeProblem problem, RunContext run)
    {
        var count = problem.Graph.NodeCount;
        int Neighbours(int node) => problem.Graph.Neighbours(node).ToArray().Sum(other => 1 << other);
        int[] beside = [.. Enumerable.Range(0, count).Select(Neighbours)];
        var largest = new int[1 << count];
        var toPay = new double[1 << count];
        var next = new int[1 << count];
        for (var left = 1; left < 1 << count; left++)
        {
            run.Poll(left);
            var component = FirstComponent(beside, left);
            largest[left] = Math.Max(BitOperations.PopCount((uint)component), largest[left ^ component]);
            if (largest[left] <= problem.Limit) continue;
            toPay[left] = double.PositiveInfinity;
            for (var node = 0; node < count; node++)
            {
                var after = left & ~(1 << node);
                if (after == left || problem.IsProtected(node)) continue;
                var area = (problem.Weight(node) * largest[after]) + toPay[after];
                if (area < toPay[left])
                {
                    toPay[left] = area;
                    next[left] = node;
                }
            }
        }

        var order = new List<int>();
        for (var left = (1 << count) - 1; largest[left] > problem.Limit; left ^= 1 << next[left]) order.Add(next[left]);
        return [.. order];
    }

    private static int FirstComponent(int[] beside, int nodes)
    {
        var reached = nodes & -nodes;
        for (var done = 0; done != reached;)
        {
            var node = BitOperations.TrailingZeroCount(reached ^ done);
            done |= 1 << node;
            reached |= beside[node] & nodes;
        }
        return reached;
    }
}
