using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links.Starts;

/// <summary>
/// Cuts the periphery off a dense core. A small-world network has no bottleneck, so the best that a few links can do is
/// to cut off small pieces. This takes those that cost least for their size, by minimum cuts at a rising price per
/// node.
/// </summary>
internal static class PeripheryCut
{
    // The price rises slowly once an eighth of the budget is spent, or of the nodes that must go are gone.
    private const double FastRise = 1.6;
    private const double SlowRise = 1.08;
    private const long SlowFromOneIn = 8;

    /// <summary>Cuts pieces off the largest component until it meets the limit, or budget or work is spent.</summary>
    /// <param name="coreShare">The share of its nodes, those of highest degree, that is taken to stay.</param>
    public static int[] Find(LinkProblem problem, double budget, double coreShare, WorkBudget work, RunContext run)
    {
        var components = problem.Links.ComponentsWithout([], run);
        var nodes = Enumerable.Range(0, problem.Graph.NodeCount);
        var root = components.Find(nodes.MaxBy(components.SizeOf));
        int[] members = [.. nodes.Where(node => components.Find(node) == root)];
        int[] core = [.. members.OrderByDescending(problem.Graph.Degree).Take(1 + (int)(coreShare * members.Length))];
        var flow = new ParametricMaxFlow(problem, core);

        // It is 1 for the nodes that have been cut off.
        var side = new int[problem.Graph.NodeCount];
        var left = members.Length;
        var spent = 0.0;
        var lastPrice = 0.0;
        var price = Math.Min(budget, LowCost(problem)) / members.Length;
        while (price > lastPrice && left > Math.Max(problem.Limit, core.Length) && !work.IsExhausted())
        {
            flow.Raise(price - lastPrice, work, run);
            int[] separated = [.. members.Where(node => side[node] == 0 && !flow.ReachesSink(node))];
            var isAllPaid = true;
            foreach (var (piece, cost) in CheapestFirst(problem, separated, side, run))
            {
                if (left <= problem.Limit) break;
                var isPaid = Costs.Fit(spent + cost, budget);
                isAllPaid &= isPaid;
                if (!isPaid) continue;
                foreach (var node in piece) side[node] = 1;
                left -= piece.Length;
                spent += cost;
            }

            // The rest of the budget goes on smaller pieces, until it would not pay for one node at the price.
            if (!isAllPaid && budget - spent < price) break;
            var isNear = SlowFromOneIn * spent > budget
                || SlowFromOneIn * (members.Length - left) > members.Length - problem.Limit;
            lastPrice = price;
            price *= isNear ? SlowRise : FastRise;
        }
        return problem.Links.Across(side);
    }

    // The lowest positive cost, unless that is far below the others.
    private static double LowCost(LinkProblem problem)
    {
        var costs = problem.Removable().Select(link => problem.Cost(link)).Where(cost => cost > 0).DefaultIfEmpty();
        return Math.Max(costs.Min(), 1e-9 * costs.Average());
    }

    // The connected pieces of the separated nodes, each with what it adds to the cut, by rising cost per node.
    private static IEnumerable<(int[] Nodes, double Cost)> CheapestFirst(
        LinkProblem problem, int[] separated, int[] side, RunContext run)
    {
        var isSeparated = new bool[side.Length];
        foreach (var node in separated) isSeparated[node] = true;
        var pieces = IncrementalComponents.Without(problem.Graph.Among(separated, run), [], run);
        return Enumerable.Range(0, separated.Length)
            .GroupBy(pieces.Root, at => separated[at], (_, nodes) => (Nodes: nodes.ToArray(), Cost: nodes.Sum(Added)))
            .OrderBy(piece => piece.Cost / piece.Nodes.Length);

        // A link to a piece that was cut off earlier leaves the cut, so its cost comes back.
        double Added(int node)
        {
            var added = 0.0;
            foreach (var other in problem.Graph.Neighbours(node))
            {
                if (isSeparated[other]) continue;
                added += (side[other] == 1 ? -1 : 1) * problem.Cost(problem.Links.Between(node, other));
            }
            return added;
        }
    }
}
