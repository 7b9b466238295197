namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// A positive number as an int that sorts as it does: 15 bits of binary exponent, offset by <see cref="Bias"/>,
/// then 16 of mantissa. It holds e^(x·w), and a hub's product of a million messages, where a double cannot.
/// </summary>
internal static class WideFloat
{
    public const int MantissaBits = 16;
    public const int Bias = 1 << 14;

    /// <summary>Leaves room to multiply by any float.</summary>
    public const int HighestExponent = (2 * Bias) - 256;

    /// <summary>The weight of a node that is never empty: a protected one, or an unused lane.</summary>
    public const int Infinite = HighestExponent << MantissaBits;

    public static int Exp(double power)
    {
        var log2 = Math.Min(power / Math.Log(2), Bias / 2);
        var mantissa = Math.Pow(2, log2 - Math.Floor(log2)) - 1;
        return (((int)log2 + Bias) << MantissaBits) + (int)(mantissa * (1 << MantissaBits));
    }
}
