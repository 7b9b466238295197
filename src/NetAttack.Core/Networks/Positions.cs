namespace NetAttack.Core.Networks;

/// <summary>Where the nodes lie: one value for each node, and NaN in both arrays where it has none.</summary>
/// <param name="IsGeographic">Whether X is longitude and Y is latitude, in degrees.</param>
internal sealed record Positions(double[] X, double[] Y, bool IsGeographic);
