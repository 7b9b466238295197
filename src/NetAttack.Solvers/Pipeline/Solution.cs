using NetAttack.Core;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

/// <summary>A checked set of targets in removal order, and what removing them does.</summary>
/// <param name="DraftCount">The size of the set before any node was put back.</param>
/// <param name="ComponentLimit">Null where no limit applied.</param>
/// <param name="TargetCosts">Each target's own cost.</param>
internal sealed record Solution(
    int[] Targets, double[] TargetCosts, int DraftCount, int? ComponentLimit, Trajectory Trajectory, Spectrum? Spectrum)
{
    /// <inheritdoc cref="Finding.IsOptimal"/>
    public bool IsOptimal { get; init; }

    /// <inheritdoc cref="Finding.LowerBound"/>
    public double? LowerBound { get; init; }

    public Warning[] Warnings { get; init; } = [];
}
