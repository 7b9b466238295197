using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Links.Starts;

/// <summary>
/// A small world has no narrow place, so the best that few links can do is to chip pieces off its dense core. This
/// takes the chips that cost least for their size, by minimum cuts at a rising price for a node.
/// </summary>
internal static class Chipping
{
    private const double SlowRise = 1.08;
    private const double FastRise = 1.6;

    /// <summary>
    /// A large core may hold nodes that should go, and a small one may come loose from all the rest at once.
    /// </summary>
    public static IReadOnlyList<double> CoreShares { get; } = [0.1, 0.01, 0.001];

    /// <summary>Chips the largest component until it meets the limit, or the budget or the work is spent.</summary>
    /// <param name="coreShare">Of its nodes, the best connected, which are taken to stay.</param>
    public static int[] Cut(LinkProblem problem, double budget, double coreShare, long work, RunContext run)
    {
        var graph = problem.Graph;
        var pieces = Pieces.Without(problem.Links, [], run);
        var root = pieces.Root(
            Enumerable.Range(0, graph.NodeCount).First(node => pieces.MassAround(node) == pieces.Largest));
        var members = Enumerable.Range(0, graph.NodeCount).Where(node => pieces.Root(node) == root).ToArray();
        int[] core = [.. members.OrderByDescending(graph.Degree).Take(1 + (int)(coreShare * members.Length))];
        var drainage = new Drainage(problem, core);
        var isOff = new int[graph.NodeCount];
        var left = members.Length;
        var cost = 0.0;

        var first = Math.Min(budget, LowCost(problem)) / members.Length;
        for (double price = 0, next = first; next > price && left > Math.Max(problem.Limit, core.Length)
            && drainage.Work < work;)
        {
            drainage.Pour(next - price, work, run);
            var isAllPaid = true;
            int[] loose = [.. members.Where(node => isOff[node] == 0 && !drainage.Drains(node))];
            foreach (var (nodes, more) in Chips(problem, loose, isOff, run)
                .OrderBy(chip => chip.Cost / chip.Nodes.Length))
            {
                if (left <= problem.Limit) break;
                if (Costs.IsBelow(budget, cost + more))
                {
                    isAllPaid = false;
                    continue;
                }
                foreach (var node in nodes) isOff[node] = 1;
                left -= nodes.Length;
                cost += more;
            }

            // What is left of the budget goes on smaller chips, until it would not pay for one node at the price.
            if (!isAllPaid && budget - cost < next) break;
            var isNear = 8 * cost > budget || 8L * (members.Length - left) > members.Length - problem.Limit;
            price = next;
            next *= isNear ? SlowRise : FastRise;
        }
        return problem.Links.Across(isOff);
    }

    // The lowest cost but zero, unless that is far below the others.
    private static double LowCost(LinkProblem problem)
    {
        var costs = Enumerable.Range(0, problem.Links.Count).Select(link => problem.Cost(link))
            .Where(cost => cost > 0).DefaultIfEmpty();
        return Math.Max(costs.Min(), 1e-9 * costs.Average());
    }

    // The connected sets of the loose nodes, each with what it adds to the cut. Its links to earlier chips need no
    // cutting.
    private static IEnumerable<(int[] Nodes, double Cost)> Chips(
        LinkProblem problem, int[] loose, int[] isOff, RunContext run)
    {
        var graph = problem.Graph;
        var isLoose = new bool[isOff.Length];
        foreach (var node in loose) isLoose[node] = true;
        var labels = IncrementalComponents.Without(graph.Among(loose, run), [], run);
        foreach (var chip in Enumerable.Range(0, loose.Length).GroupBy(labels.Root, at => loose[at]))
        {
            var cost = 0.0;
            foreach (var node in chip)
            {
                foreach (var other in graph.Neighbours(node))
                {
                    if (!isLoose[other])
                    {
                        cost += (1 - (2 * isOff[other])) * problem.Cost(problem.Links.Between(node, other));
                    }
                }
            }
            yield return ([.. chip], cost);
        }
    }
}
