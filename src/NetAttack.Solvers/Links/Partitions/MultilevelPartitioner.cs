using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Multilevel partitioning on one thread. Each call coarsens the graph and anneals each level on the way back, so that
/// whole clusters move first and single nodes last. Every result is within the limit.
/// </summary>
internal sealed class MultilevelPartitioner(Level finest, int limit, Rng rng, RunContext run)
{
    private const int PassesToContract = 6;
    private const int PassesToAgglomerate = 30;
    private const int PassesToBisect = 40;
    private const int WorkForBisection = 5000;

    // Coarsening ends at a level that keeps more than this share of the nodes.
    private const double StalledShare = 0.85;

    private readonly PartitionParameters parameters = PartitionParameters.Default;
    private readonly ClusterWeights weightTo = new(finest.Mass.Length + 1);
    private readonly int totalMass = finest.Mass.Sum();

    public long Work { get; private set; }

    /// <summary>The part of <see cref="Work"/> that grows with the sweeps.</summary>
    public long SweepWork { get; private set; }

    /// <summary>Starts from a recursive bisection of the coarsest level, or else from an agglomeration.</summary>
    public Partition Fresh(bool bisects, int sweeps)
    {
        var levels = Coarsen(within: null);
        var coarsest = levels[^1].Level;
        Work += PassesToAgglomerate * coarsest.Size;
        return Refine(levels, bisects ? BisectRecursively(coarsest) : Agglomeration.UpTo(coarsest, limit, run), sweeps);
    }

    /// <summary>
    /// The combine operator of evolutionary partitioning (Sanders and Schulz 2012). It anneals from the first parent.
    /// No cluster straddles a border of either parent, so the other's borders can be taken up place by place.
    /// </summary>
    public Partition Combine(int[] first, int[] second, int sweeps)
    {
        var levels = Coarsen(within: [.. first.Zip(second, (one, other) => ((long)one << 32) + other)]);
        var parts = first.ToArray();
        Level.Renumber(parts);
        foreach (var (level, clusters) in levels.Skip(1)) parts = level.Lift(parts, clusters);
        return Refine(levels, parts, sweeps);
    }

    /// <summary>Brings parts within the limit with little change. It overwrites the labels.</summary>
    public Partition Repair(int[] parts) => Refine([(finest, [])], parts, sweeps: 0);

    // Each level comes with the map to its nodes from those of the level before.
    private List<(Level Level, int[] Clusters)> Coarsen(long[]? within)
    {
        var mostMass = (int)(Math.Min(limit, totalMass / 2) / (parameters.ClustersInPart * rng.LogUniform(0.5, 2)));
        List<(Level Level, int[] Clusters)> levels = [(finest, [])];
        while (mostMass > 1)
        {
            var level = levels[^1].Level;
            Work += PassesToContract * level.Size;
            var clusters = new Clustering(level, mostMass, rng, run).Gather(within);
            var coarse = level.Contract(clusters, run);
            if (coarse.Mass.Length > StalledShare * level.Mass.Length) break;
            within = within is null ? null : coarse.Lift(within, clusters);
            levels.Add((coarse, clusters));
        }
        return levels;
    }

    // A part that is still over the limit at the greatest depth is left to the annealing.
    private int[] BisectRecursively(Level whole)
    {
        var slack = parameters.MostSlack * rng.NextDouble() * rng.NextDouble();
        var bisection = new MultilevelBisection(limit, slack, rng, run);
        var parts = Partition.Connected(whole, new int[whole.Mass.Length], run);
        for (var depth = 0; depth < MultilevelBisection.MostDepth; depth++)
        {
            var oversized = Partition.Oversized(whole, parts, limit, run);
            if (oversized.Length == 0) break;
            var halves = parts.ToArray();
            foreach (var (nodes, among) in oversized)
            {
                var level = among();
                Work += WorkForBisection + (PassesToBisect * level.Size);
                Partition.Place(bisection.Sides(level), nodes, halves);
            }
            parts = Partition.Connected(whole, halves, run);
        }
        return parts;
    }

    private Partition Refine(List<(Level Level, int[] Clusters)> levels, int[] parts, int sweeps)
    {
        var loads = new PartLoads(parts, Level.Renumber(parts), levels[^1].Level.Mass, limit, finest.Mass.Length);
        var projected = levels.Skip(1).Reverse().Aggregate(parts, (labels, step) => labels.At(step.Clusters));
        var start = Partition.Of(finest, projected);
        var unit = start.Cut / Math.Max(1, start.CutLinks);
        var penalty = Math.Max(1e-18, parameters.FirstPenalty * start.Cut / (totalMass - limit));
        for (var depth = levels.Count - 1; depth >= 0; depth--)
        {
            var annealer = new PartitionAnnealer(levels[depth].Level, parts, loads, weightTo, rng, run);
            var hot = depth == levels.Count - 1 ? parameters.Hot : parameters.Warm;
            annealer.Anneal(new Cooling(unit * hot, unit * parameters.Cold), penalty, sweeps);
            SweepWork += annealer.Work;
            if (depth == 0) annealer.EnforceLimit(unit * parameters.Cold / 2, penalty);
            else parts = parts.At(levels[depth].Clusters);
            Work += annealer.Work + (2 * levels[depth].Level.Size);
        }

        // A part may have come apart, and its pieces may fit with their neighbours.
        Work += PassesToContract * finest.Size;
        return Partition.Of(finest, Agglomeration.From(finest, Partition.Connected(finest, parts, run), limit, run));
    }
}
