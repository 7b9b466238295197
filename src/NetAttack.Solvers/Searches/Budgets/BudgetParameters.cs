namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>The parameters of <see cref="WorstFailures"/>. The benchmarks' Tuning/budget.md has the evidence.</summary>
/// <param name="FewTargets">A budget that buys at most this many nodes is searched exactly before all else.</param>
/// <param name="GreedyWork">The edge visits of the first greedy, if that is more than 30 passes.</param>
/// <param name="GreedyTimeShare">The share of a time limit after which that greedy hurries.</param>
/// <param name="SeparatorStarts">How many of the most even separators are each completed to a whole set.</param>
/// <param name="RefineBelow">Parts are refined once the largest is below this share of its intact size.</param>
/// <param name="SmallGraph">The most nodes × (nodes + edges) at which CI and betweenness run in full.</param>
/// <param name="LargeGraph">The nodes + edges above which probes that are unlikely to gain are left out.</param>
/// <param name="ProbeShare">The share of the effort that the portfolio gets for one limit.</param>
internal sealed record BudgetParameters(
    int FewTargets = 12,
    long GreedyWork = 200_000_000,
    double GreedyTimeShare = 0.1,
    int SeparatorStarts = 4,
    double RefineBelow = 0.75,
    double SmallGraph = 4e6,
    double LargeGraph = 250_000,
    double ProbeShare = 0.2);
