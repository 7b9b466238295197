using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>
/// Multilevel bisection (Karypis and Kumar 1998): coarsen, bisect the small graph, and refine on the way back. The
/// sides are sized to be split further into parts within a limit.
/// </summary>
/// <param name="slack">
/// The two sides' spare capacity, as a share of the level's mass. More lets the cut move to a bottleneck.
/// </param>
internal sealed class MultilevelBisection(int limit, double slack, Rng rng, RunContext run)
{
    /// <summary>The depth at which a recursive bisection gives up on a part that will not split.</summary>
    public const int MostDepth = 48;

    private const int CoarsestNodes = 60;
    private const int FirstSplits = 5;

    /// <summary>0 or 1 for each node.</summary>
    public int[] Sides(Level level)
    {
        var total = level.Mass.Sum();
        return Bisect(level, Capacities(total), mostMass: 1 + (2 * (total / CoarsestNodes))).Sides;
    }

    // Each side holds a whole number of final parts. Neither gets over four fifths, which keeps the recursion shallow.
    private long[] Capacities(int mass)
    {
        var parts = Math.Max(2, (long)Math.Ceiling(mass * (1 + slack) / limit));
        return [parts / 2 * limit, Math.Min((parts + 1) / 2 * limit, Math.Max(limit, mass * 4L / 5))];
    }

    private FiducciaMattheyses Bisect(Level level, long[] capacities, int mostMass)
    {
        var count = level.Graph.NodeCount;
        if (count > CoarsestNodes)
        {
            var clusters = new Clustering(level, mostMass, rng, run).Gather();
            var coarse = level.Contract(clusters, run);
            if (coarse.Graph.NodeCount < 0.9 * count)
            {
                var projected = Bisect(coarse, capacities, mostMass).Sides.At(clusters);
                return new FiducciaMattheyses(level, projected, capacities).Refined(run);
            }
        }

        // From one node, refinement grows side 0 until side 1 is no longer overloaded.
        return Enumerable.Range(0, FirstSplits).Select(_ =>
        {
            var sides = LargeArray.Filled(count, 1);
            sides[rng.Next(count)] = 0;
            return new FiducciaMattheyses(level, sides, capacities).Refined(run);
        }).MinBy(bisection => bisection.Score)!;
    }
}
