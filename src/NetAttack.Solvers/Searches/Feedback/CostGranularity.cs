using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>The greatest common divisor of whole prices, to which a bound is rounded up. It is 0 for others.</summary>
internal readonly record struct CostGranularity(double Step)
{
    private const double LargestExact = 1L << 53;

    public static CostGranularity Of(double[] prices)
    {
        var step = 0L;
        foreach (var price in prices.Where(double.IsFinite))
        {
            if (price > LargestExact || !double.IsInteger(price)) return new(0);
            for (var other = (long)price; other != 0; other %= step) (step, other) = (other, step);
        }
        return new(step);
    }

    /// <summary>
    /// A computed bound, lowered for the rounding in its sums and then raised to a whole step. The margin is wider
    /// where there are steps, since an error could then add a whole one.
    /// </summary>
    public double SafeBound(double bound) =>
        Step == 0 ? bound * (1 - 1e-13) : Step * Math.Ceiling(bound * (1 - 1e-9) / Step);

    /// <summary>Whether a computed bound leaves room for a set that is cheaper than a cost.</summary>
    public bool LeavesRoom(double bound, double cost) => Costs.IsBelow(SafeBound(bound), cost);
}
