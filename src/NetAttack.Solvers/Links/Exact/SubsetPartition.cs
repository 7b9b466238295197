using System.Numerics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>Set partitioning by dynamic programming over subsets: a tiny component's cheapest cut, in O(3ⁿ).</summary>
internal static class SubsetPartition
{
    // One component of 18 nodes, or many smaller ones.
    private const double MostWork = 4e8;

    /// <summary>Whether the components over a limit are small enough.</summary>
    public static bool IsAffordable(DisjointSets components, int limit) =>
        components.Sizes().Where(size => size > limit).Sum(size => Math.Pow(3, size)) <= MostWork;

    public static int[] Cut(LinkProblem problem, RunContext run)
    {
        var cut = new List<int>();
        foreach (var (graph, nodes) in problem.Graph.Split([], members => members.Count > problem.Limit, run))
        {
            var own = new LinkIndex(graph);
            var ends = Enumerable.Range(0, own.Count).Select(own.Ends);
            int[] links = [.. ends.Select(link => problem.Links.Between(nodes[link.Low], nodes[link.High]))];
            var partCosts = PartCosts(own, Array.ConvertAll(links, problem.CostToCut), problem.Limit, run);
            cut.AddRange(links.At(own.Across(BestParts(partCosts, run))));
        }
        return [.. cut];
    }

    // For each subset within the limit, the cost of the links that leave it. A link counts only at its lower end.
    private static double[] PartCosts(LinkIndex links, double[] costs, int limit, RunContext run)
    {
        var partCosts = LargeArray.Filled(1 << links.Graph.NodeCount, double.PositiveInfinity);
        for (var part = 1; part < partCosts.Length; part++)
        {
            run.Poll(part);
            if (BitOperations.PopCount((uint)part) > limit) continue;
            partCosts[part] = 0;
            for (var link = 0; link < costs.Length; link++)
            {
                var (low, high) = links.Ends(link);
                if (((part >> low) & ~(part >> high) & 1) == 1) partCosts[part] += costs[link];
            }
        }
        return partCosts;
    }

    // Each node's part in the cheapest partition. A set's first part is the one that holds its lowest node.
    private static int[] BestParts(double[] partCosts, RunContext run)
    {
        var least = new double[partCosts.Length];
        var firstPart = new int[partCosts.Length];
        var all = partCosts.Length - 1;
        for (var set = 1; set <= all; set++)
        {
            run.Poll(set << 6);

            // Node 0 goes with the first part of the whole, so no smaller set that holds it is needed.
            if ((set & 1) == 1 && set != all) continue;
            var lowest = set & -set;
            var others = set ^ lowest;
            least[set] = partCosts[lowest] + least[others];
            firstPart[set] = lowest;
            for (var chosen = others; chosen > 0; chosen = (chosen - 1) & others)
            {
                var cost = partCosts[lowest | chosen] + least[others ^ chosen];
                if (cost >= least[set]) continue;
                least[set] = cost;
                firstPart[set] = lowest | chosen;
            }
        }

        var parts = new int[BitOperations.Log2((uint)partCosts.Length)];
        for (var set = all; set > 0; set ^= firstPart[set])
        {
            for (var rest = firstPart[set]; rest > 0; rest &= rest - 1) parts[int.TrailingZeroCount(rest)] = set;
        }
        return parts;
    }
}
