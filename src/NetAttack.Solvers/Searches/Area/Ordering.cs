using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>Targets in removal order, up to the first step that meets the limit.</summary>
/// <param name="Largest">The largest component before each step, and at the end.</param>
/// <param name="Area">The sum over the steps of the target's weight times the largest component that it leaves.</param>
internal sealed record Ordering(int[] Targets, int[] Largest, double Area)
{
    /// <summary>An order that meets the limit, as it stands.</summary>
    public static Ordering Of(NodeProblem problem, int[] order, RunContext run) =>
        Replay(problem, order, new int[order.Length], run);

    /// <summary>
    /// The same cuts, with each step taken from the component that is then the largest, and none from one within the
    /// limit. At unit costs that is the best way to interleave them.
    /// </summary>
    public static Ordering Tidied(NodeProblem problem, int[] order, RunContext run)
    {
        var sizes = new int[order.Length];
        var given = Replay(problem, order, sizes, run);
        int[] needed = [.. Enumerable.Range(0, order.Length).Where(step => sizes[step] > problem.Limit)];
        var tidied = Of(problem, order.At([.. needed.OrderByDescending(step => sizes[step])]), run);
        return given.IsBetterThan(tidied) ? given : tidied;
    }

    public bool IsBetterThan(Ordering other) => Costs.IsBelow(Area, other.Area);

    /// <summary>This one, unless the other is better.</summary>
    public Ordering Or(Ordering other) => other.IsBetterThan(this) ? other : this;

    /// <summary>The steps that it takes to leave no component over a size.</summary>
    public int[] Until(int size) => Targets[..Largest.Take(Targets.Length).Count(largest => largest > size)];

    /// <summary>The share of the area that lies in those steps, were all of one cost.</summary>
    public double ShareOfAreaUntil(int size) =>
        Largest.Sum(largest => largest > size ? largest : 0.0) / Largest.Sum(largest => (double)largest);

    private static Ordering Replay(NodeProblem problem, int[] order, int[] sizes, RunContext run)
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
        return new Ordering(order[..steps], largest[..(steps + 1)], area);
    }
}
