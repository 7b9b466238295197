using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Logistic noise from a table. To take a move whose rise is below temperature × noise is the heat-bath rule (Glauber
/// 1963), without an exponential.
/// </summary>
internal static class LogisticNoise
{
    private const int Bits = 13;

    private static readonly float[] Quantiles =
        [.. Enumerable.Range(0, 1 << Bits).Select(at => (float)Math.Log((at + 0.5) / ((1 << Bits) - at - 0.5)))];

    public static double Draw(Rng rng) => Quantiles[rng.NextBits() >>> (64 - Bits)];
}
