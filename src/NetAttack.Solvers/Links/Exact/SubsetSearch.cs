using System.Numerics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>
/// The cheapest cut of tiny components, by dynamic programming over their subsets of nodes, in O(3ⁿ).
/// </summary>
internal static class SubsetSearch
{
    // One component of 18 nodes, or many smaller ones.
    private const double MostWork = 4e8;

    /// <summary>Null if the components over the limit are too large for it.</summary>
    public static int[]? Cut(LinkProblem problem, RunContext run)
    {
        if (!IsAffordable(problem, run)) return null;
        var cut = new List<int>();
        foreach (var (graph, nodes) in problem.Graph.Split([], members => members.Count > problem.Limit, run))
        {
            var own = new LinkIndex(graph);
            int Whole(int link) => problem.Links.Between(nodes[own.Ends(link).Low], nodes[own.Ends(link).High]);
            var costs = Enumerable.Range(0, own.Count).Select(link => problem.Cost(Whole(link))).ToArray();
            cut.AddRange(own.Across(BestParts(Borders(own, costs, problem.Limit, run), run)).Select(Whole));
        }
        return [.. cut];
    }

    public static bool IsAffordable(LinkProblem problem, RunContext run) =>
        Pieces.Without(problem.Links, [], run).Masses().Where(size => size > problem.Limit).Sum(
            size => Math.Pow(3, size)) <= MostWork;

    // For each subset within the limit, the cost of the links that leave it. Each counts only at its lower end.
    private static double[] Borders(LinkIndex links, double[] costs, int limit, RunContext run)
    {
        var borders = LargeArray.Filled(1 << links.Graph.NodeCount, double.PositiveInfinity);
        for (var part = 1; part < borders.Length; part++)
        {
            run.Poll(part);
            if (BitOperations.PopCount((uint)part) > limit) continue;
            borders[part] = 0;
            for (var link = 0; link < costs.Length; link++)
            {
                var (low, high) = links.Ends(link);
                borders[part] += ((part >> low) & ~(part >> high) & 1) * costs[link];
            }
        }
        return borders;
    }

    private static int[] BestParts(double[] borders, RunContext run)
    {
        var least = new double[borders.Length];
        var firstPart = new int[borders.Length];
        var all = borders.Length - 1;

        // Node 0 is in the first part, so no other set that holds it is needed.
        for (var set = 2; set <= all; set = Math.Max(set + 1, Math.Min(set + 2, all)))
        {
            run.Poll(set << 6);
            var lowest = set & -set;
            var others = set & (set - 1);
            least[set] = borders[lowest] + least[others];
            firstPart[set] = lowest;
            for (var chosen = others; chosen > 0; chosen = (chosen - 1) & others)
            {
                var cost = borders[lowest | chosen] + least[others ^ chosen];
                if (cost < least[set])
                {
                    least[set] = cost;
                    firstPart[set] = lowest | chosen;
                }
            }
        }

        var parts = new int[BitOperations.Log2((uint)borders.Length)];
        for (var set = all; set > 0; set ^= firstPart[set])
        {
            for (var rest = firstPart[set]; rest > 0; rest &= rest - 1)
            {
                parts[BitOperations.TrailingZeroCount(rest)] = set;
            }
        }
        return parts;
    }
}
