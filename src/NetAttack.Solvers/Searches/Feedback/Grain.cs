using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// The step between the costs of sets, to which a bound may be rounded up. It is 0 unless all prices are whole.
/// </summary>
internal readonly record struct Grain(double Step)
{
    private const double LargestExact = 1L << 53;

    // A bound is taken to be this much lower than it was computed, lest rounding lift it a whole step.
    private const double Doubt = 1e-9;

    public static Grain Of(double[] prices)
    {
        var step = 0L;
        foreach (var price in prices.Where(double.IsFinite))
        {
            if (price > LargestExact || !double.IsInteger(price)) return new(0);
            for (var other = (long)price; other != 0;) (step, other) = (other, step % other);
        }
        return new(step);
    }

    public double RoundUp(double bound) => Step == 0 ? bound : Step * Math.Ceiling(bound * (1 - Doubt) / Step);

    /// <summary>Whether a bound leaves room for a set that is cheaper than a cost.</summary>
    public bool LeavesRoom(double bound, double cost) => Costs.IsBelow(RoundUp(bound), cost);
}
