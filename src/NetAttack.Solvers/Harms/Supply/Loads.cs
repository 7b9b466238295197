namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Each node's demand and supply in fixed point. The unit is the power of ten that gives the total demand 14 digits, so
/// decimal amounts add up exactly and in any order: a supply of 0.3 serves demands of 0.1 and 0.2.
/// </summary>
internal sealed class Loads
{
    private const int Digits = 14;
    private const int LargestExactPowerOfTen = 22;

    private readonly int exponent;

    /// <param name="demand">Finite and not negative.</param>
    /// <param name="supply">Not negative. Infinity is an unlimited source.</param>
    public Loads(double[] demand, double[] supply)
    {
        var total = Math.Min(demand.Sum(), double.MaxValue);
        exponent = total > 0 ? Digits - (int)Math.Ceiling(Math.Log10(total)) : 0;

        // A demand that is too small for the unit still counts as one, so that losing it is never harmless.
        Demand = Array.ConvertAll(demand, amount => amount > 0 ? Math.Max(1, (long)ToUnits(amount)) : 0);
        Total = Demand.Sum();
        Unlimited = (2 * Total) + 1;
        Supply = Array.ConvertAll(supply, amount => ToUnits(amount) >= Total ? Unlimited : (long)ToUnits(amount));
        foreach (var amount in Demand.Concat(Supply))
        {
            if (amount != Unlimited) Grain = GreatestCommonDivisor(amount, Grain);
        }
        Grain = Math.Max(1, Grain);
    }

    public long[] Demand { get; }

    public long[] Supply { get; }

    /// <summary>The sum of the demands.</summary>
    public long Total { get; }

    /// <summary>The supply of a source that could serve the whole network.</summary>
    public long Unlimited { get; }

    /// <summary>Unserved demand is always a multiple of this.</summary>
    public long Grain { get; }

    public static long GreatestCommonDivisor(long one, long other) =>
        other == 0 ? one : GreatestCommonDivisor(other, one % other);

    /// <summary>A node's demand less its supply.</summary>
    public long Shortage(int node) => Demand[node] - Supply[node];

    /// <summary>
    /// Adds two shortages. The sum is capped where no demand can make it positive, so it cannot overflow.
    /// </summary>
    public long Add(long shortage, long other) => Math.Max(shortage + other, -Unlimited);

    /// <summary>The least amount that is a given share of the total, the share's own rounding aside.</summary>
    public long ShareOfTotal(double share) => Math.Max(Math.Min(1, Total), (long)Math.Ceiling((share * Total) - 0.25));

    /// <summary>An amount in the user's unit.</summary>
    public double ToAmount(long units) => Shift(units, -exponent);

    private double ToUnits(double amount) => Math.Round(Shift(amount, exponent));

    // Powers of ten are exact only up to 1e22, and their reciprocals never are.
    private static double Shift(double value, int places)
    {
        var step = Math.Clamp(places, -LargestExactPowerOfTen, LargestExactPowerOfTen);
        var shifted = step >= 0 ? value * Math.Pow(10, step) : value / Math.Pow(10, -step);
        return step == places ? shifted : Shift(shifted, places - step);
    }
}
