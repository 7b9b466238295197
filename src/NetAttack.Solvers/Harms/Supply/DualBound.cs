namespace NetAttack.Solvers.Harms.Supply;

/// <summary>A proof that no cut weighs more than <paramref name="Surplus"/> plus its cost times a price.</summary>
internal readonly record struct DualBound(double Price, double Surplus)
{
    // Covers the rounding in sums of costs, and what Costs.Fit lets a budget be overdrawn by.
    private const double Margin = 1 + 2e-12;

    /// <summary>No cut weighs more than the whole demand.</summary>
    public static DualBound Trivial(Loads loads) => new(0, loads.Total);

    /// <summary>A cost that no cut within a limit passes, however its costs are added up.</summary>
    public static double Widened(double costLimit) => costLimit * Margin;

    public double MostWeight(double costLimit) => Surplus + Math.Floor(Price * Widened(costLimit));

    public double LeastCost(long weight) => Price > 0 ? Math.Max(0, (weight - Surplus) / Price / Margin) : 0;
}
