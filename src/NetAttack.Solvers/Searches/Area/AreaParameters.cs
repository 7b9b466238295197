using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>The parameters of <see cref="LeastArea"/>. The benchmarks' Tuning/area.md has the evidence.</summary>
/// <param name="StartShare">The share of a time limit for the portfolio's set, from which the search starts.</param>
/// <param name="TwoStageShare">The share of the work for <see cref="TwoStageSearch"/>.</param>
/// <param name="SeparatorTwoStageShare">The same where the targets are separators, whose choice is nearly all.</param>
/// <param name="SeparatorEnds">Targets that hold less than this share of the edges' ends count as separators.</param>
internal sealed record AreaParameters(
    double StartShare = 0.35,
    double TwoStageShare = 0.5,
    double SeparatorTwoStageShare = 0.85,
    double SeparatorEnds = 0.05)
{
    /// <summary>The first annealings. The hot one lets new splits form, and the warm one keeps those found.</summary>
    public Cooling[] Exploring { get; init; } = [new(4, 0.02), new(1.2, 0.02)];

    /// <summary>The last annealings, which start from the best order so far.</summary>
    public Cooling[] Finishing { get; init; } = [new(1, 0.01), new(0.3, 0.01)];
}
