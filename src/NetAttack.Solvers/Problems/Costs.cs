namespace NetAttack.Solvers.Problems;

/// <summary>Compares sums of costs, which depend a little on the order in which they were added.</summary>
internal static class Costs
{
    private const double RelativeRounding = 1e-12;

    // While a double holds every whole number, a difference of a hundredth of a cent is real.
    private const double MostRounding = 1e-4;
    private const double LargestExactSum = 1L << 53;

    /// <summary>Whether a cost is below another by more than rounding.</summary>
    public static bool IsBelow(double cost, double other) => cost < other - RoundingOf(other);

    /// <summary>Whether the budget pays for the cost, so that 0.3 pays for 0.1 and 0.2.</summary>
    public static bool Fit(double cost, double budget) => !IsBelow(budget, cost);

    private static double RoundingOf(double sum) =>
        sum > LargestExactSum && double.IsFinite(sum)
            ? sum * RelativeRounding
            : Math.Min(sum * RelativeRounding, MostRounding);
}
