using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>Targets in removal order, up to the first step that meets the limit.</summary>
/// <param name="Largest">The largest component before each step, and at the end.</param>
/// <param name="Area">The sum of each target's rounded weight times the largest component that it leaves.</param>
internal sealed record RemovalOrder(int[] Targets, int[] Largest, double Area)
{
    /// <summary>An order that meets the limit, as it stands.</summary>
    public static RemovalOrder Of(NodeProblem problem, int[] order, RunContext run) =>
        Replay(problem, order, new int[order.Length], run);

    /// <summary>
    /// The same cuts, with each step taken from the component that is then the largest, and none from one within the
    /// limit. At unit costs that is the best interleaving. If it is worse, the order stands as it was given.
    /// </summary>
    public static RemovalOrder Interleaved(NodeProblem problem, int[] order, RunContext run)
    {
        var sizes = new int[order.Length];
        var given = Replay(problem, order, sizes, run);
        var needed = Enumerable.Range(0, order.Length).Where(step => sizes[step] > problem.Limit);
        return Of(problem, order.At([.. needed.OrderByDescending(step => sizes[step])]), run).OrBetter(given);
    }

    /// <summary>This order, unless the other is better.</summary>
    public RemovalOrder OrBetter(RemovalOrder other) => Costs.IsBelow(other.Area, Area) ? other : this;

    /// <summary>The steps that it takes to leave no component over a size.</summary>
    public int[] Until(int size) => Targets[..Largest.Take(Targets.Length).Count(largest => largest > size)];

    /// <summary>The share of the area that would lie in those steps at unit costs.</summary>
    public double ShareOfAreaUntil(int size) =>
        Largest.Sum(largest => largest > size ? largest : 0.0) / Largest.Sum(largest => (double)largest);

    // It also fills sizes with the size of the component from which each target is taken.
    private static RemovalOrder Replay(NodeProblem problem, int[] order, int[] sizes, RunContext run)
    {
        var components = IncrementalComponents.Without(problem.Graph, order, run);
        var largest = new int[order.Length + 1];
        var steps = 0;
        var area = 0.0;
        largest[^1] = components.Largest();
        for (var step = order.Length - 1; step >= 0; step--)
        {
            run.Poll(step);
            var probed = components.Probe(order[step]);
            components.Add(probed);
            sizes[step] = probed.Size;
            largest[step] = Math.Max(probed.Size, largest[step + 1]);
            if (largest[step] <= problem.Limit) continue;
            steps++;
            area += problem.Weight(order[step]) * largest[step + 1];
        }
        return new RemovalOrder(order[..steps], largest[..(steps + 1)], area);
    }
}
