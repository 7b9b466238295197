namespace NetAttack.Solvers.Links.Partitions;

/// <summary>The settings of <see cref="PartitionSearch"/>. Temperatures are in mean weights of a cut link.</summary>
/// <param name="AnnealingShare">The share of the work for long annealings of the whole graph.</param>
/// <param name="MostSweeps">The longest of those on each level.</param>
/// <param name="MostSlack">The most spare capacity that a bisection is given, as a share of its mass.</param>
/// <param name="FewestSweeps">The shortest annealing of a level. The search ends when two no longer fit.</param>
/// <param name="MostStartSweeps">The longest annealing of a level in a start.</param>
/// <param name="FewestRegionParts">With the next, the range of a region's nodes, as multiples of the limit.</param>
/// <param name="FewestRegionSweeps">With the next, the range from which a region's sweeps are drawn.</param>
/// <param name="FewestTasks">With fewer regions than this, each is tried several times to keep threads busy.</param>
/// <param name="ClustersInPart">About how many of the coarsest clusters fill a part.</param>
/// <param name="Hot">The first temperature on the coarsest level.</param>
/// <param name="Warm">The first on a finer level, which is lower so as to keep what the coarser found.</param>
/// <param name="Cold">The last temperature on each level.</param>
/// <param name="FirstPenalty">The penalty for a node over the limit, as a share of the cut's weight per node.</param>
internal sealed record PartitionParameters(
    double AnnealingShare = 0.4,
    int MostSweeps = 20_000,
    double MostSlack = 0.15,
    int FewestSweeps = 4,
    int MostStartSweeps = 12,
    double FewestRegionParts = 3,
    double MostRegionParts = 10,
    double FewestRegionSweeps = 15,
    double MostRegionSweeps = 120,
    int FewestTasks = 4,
    double ClustersInPart = 6,
    double Hot = 0.6,
    double Warm = 0.5,
    double Cold = 0.12,
    double FirstPenalty = 0.7)
{
    public static PartitionParameters Default { get; } = new();
}
