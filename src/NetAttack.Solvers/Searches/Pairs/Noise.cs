using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Logistic noise from a table. To take a move whose rise is below temperature × noise is the heat-bath rule.
/// </summary>
internal static class Noise
{
    private const int Bits = 13;

    private static readonly float[] Quantiles =
        [.. Enumerable.Range(0, 1 << Bits).Select(at => (float)Math.Log((at + 0.5) / ((1 << Bits) - at - 0.5)))];

    /// <summary>No draw is larger.</summary>
    public static double Most { get; } = Quantiles[^1];

    public static double Draw(Rng rng) => Quantiles[rng.NextBits() >>> (64 - Bits)];
}
