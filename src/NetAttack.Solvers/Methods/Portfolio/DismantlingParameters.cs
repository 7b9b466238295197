namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// The settings of <see cref="DismantlingSearch"/>. Shares are of its work budget, sizes are nodes plus edge ends, and
/// a rate is the share of the cost that the whole budget would gain at the same pace.
/// </summary>
/// <param name="TrialShare">For each short annealing of a start.</param>
/// <param name="LastShare">Kept for the last search by regions.</param>
/// <param name="RateShare">Gains by regions come by chance, so their rate is measured over this much.</param>
/// <param name="SmallSize">Below this, every trial is cheap enough to run.</param>
/// <param name="LargeSize">Above this, only one start of each kind is made, to save memory.</param>
/// <param name="Behind">
/// Annealing seldom makes up this ratio of two starts' costs on a graph without short cycles.
/// </param>
/// <param name="FarBehind">It seldom makes up this ratio on any graph.</param>
/// <param name="LeastTrialRate">
/// Below this rate the search ends after the trials, unless the effort is thorough.
/// </param>
/// <param name="LuckyTargets">Trials are credited with this many targets, since chance decides so small a gain.</param>
/// <param name="LeastRegionRate">Below this rate the search by regions gives way to annealing.</param>
/// <param name="MostWorkPerTarget">A longer annealing gains less than a fresh attempt does.</param>
internal sealed record DismantlingParameters(
    double TrialShare = 0.03,
    double LastShare = 0.08,
    double RateShare = 0.04,
    long SmallSize = 100_000,
    long LargeSize = 2_000_000,
    double Behind = 1.03,
    double FarBehind = 1.5,
    double LeastTrialRate = 0.01,
    int LuckyTargets = 3,
    double LeastRegionRate = 0.04,
    long MostWorkPerTarget = 600_000);
