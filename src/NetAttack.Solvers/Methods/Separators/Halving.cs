using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>
/// Splits a level in two, on the way to parts within a limit. It is multilevel, after Karypis and Kumar (1998):
/// coarsen, bisect the small graph, refine on the way up.
/// </summary>
/// <param name="slack">
/// How much room beyond the level's mass the two sides get. More lets a cut seek a narrow place.
/// </param>
internal sealed class Halving(int limit, double slack, Rng rng, RunContext run)
{
    private const int CoarsestNodes = 60;
    private const int FirstSplits = 5;

    /// <summary>0 or 1 for each node.</summary>
    public int[] Sides(Level level)
    {
        var total = level.Mass.Sum();
        return Bisect(level, Capacities(total), mostMass: 1 + (2 * (total / CoarsestNodes))).Sides;
    }

    // Each side gets a whole number of final parts, and neither more than four fifths, so that the recursion is
    // shallow.
    private long[] Capacities(int mass)
    {
        var parts = Math.Max(2, (long)Math.Ceiling(mass * (1 + slack) / limit));
        return [parts / 2 * limit, Math.Min((parts + 1) / 2 * limit, Math.Max(limit, mass * 4L / 5))];
    }

    private Bisection Bisect(Level level, long[] capacities, int mostMass)
    {
        var count = level.Graph.NodeCount;
        if (count > CoarsestNodes)
        {
            var clusters = new Clustering(level, mostMass, rng, run).Gather();
            var coarse = level.Contract(clusters, run);
            if (coarse.Graph.NodeCount < 0.9 * count)
            {
                return new Bisection(level, Bisect(coarse, capacities, mostMass).Sides.At(clusters), capacities)
                    .Refined(run);
            }
        }

        // From one node, refinement grows side 0 until side 1 is no longer overloaded.
        return Enumerable.Range(0, FirstSplits).Select(_ =>
        {
            var sides = LargeArray.Filled(count, 1);
            sides[rng.Next(count)] = 0;
            return new Bisection(level, sides, capacities).Refined(run);
        }).MinBy(bisection => bisection.Score)!;
    }
}
