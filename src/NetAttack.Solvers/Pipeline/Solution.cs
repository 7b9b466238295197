using NetAttack.Core;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

/// <summary>A checked set of targets in removal order, and what removing them does.</summary>
/// <param name="TargetCosts">Each target's own cost.</param>
internal sealed record Solution(Problem Problem, Finding Finding, double[] TargetCosts, Trajectory Trajectory)
{
    public int[] Targets => Finding.Attack.Targets;

    /// <summary>The size of the set before anything was put back.</summary>
    public int DraftCount => Finding.Attack.DraftCount;

    /// <summary>Null where no limit applied.</summary>
    public int? ComponentLimit => Finding.Limit;

    /// <inheritdoc cref="Finding.IsOptimal"/>
    public bool IsOptimal => Finding.IsOptimal;

    /// <inheritdoc cref="Finding.LowerBound"/>
    public double? LowerBound => Finding.LowerBound;

    public Warning[] Warnings { get; init; } = [];

    public Spectrum? Spectrum { get; init; }

    public EfficiencyCurve? Efficiency { get; init; }

    public RunBand? Runs { get; init; }

    /// <summary>
    /// Each node's piece once every target is gone, numbered from 1 with the largest first; 0 for a target.
    /// </summary>
    public int[] Pieces() => Problem.Pieces(Targets);
}
