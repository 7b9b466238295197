using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// A partition's neighbouring parts, joined at random into regions. A region is partitioned afresh, and the new
/// partition is combined with the old. The lightest of the old, the new and the combined one is kept.
/// </summary>
internal sealed class PartitionRegions : IRegions<Partition, Partition>
{
    private const int PassesToDivide = 8;
    private const int WorkForTask = 2000;

    private readonly PartitionParameters parameters = PartitionParameters.Default;
    private readonly Level level;
    private readonly int limit;
    private readonly Partition old;
    private readonly double sweepsLeft;
    private readonly (int[] Nodes, Func<Level> Level)[] regions;
    private readonly int tries;

    /// <param name="sweepsLeft">About how many sweeps of the whole level the remaining work pays for.</param>
    public PartitionRegions(Level level, int limit, Partition old, double sweepsLeft, Rng rng, RunContext run)
    {
        this.level = level;
        this.limit = limit;
        this.old = old;
        this.sweepsLeft = sweepsLeft;

        // Parts that share much of the cut tend to be joined. The noise makes the regions differ from round to round.
        var mostMass = rng.LogUniform(parameters.FewestRegionParts, parameters.MostRegionParts) * limit;
        var parts = old.Parts.ToArray();
        var quotient = level.Contract(parts, run);
        foreach (ref var weight in quotient.Weights.AsSpan()) weight *= (float)(0.01 + Math.Pow(rng.NextDouble(), 2));
        var labels = Agglomeration.UpTo(quotient, (int)Math.Min(int.MaxValue, mostMass), run).At(parts);
        regions = [.. Partition.Oversized(level, labels, limit, run).OrderByDescending(region => region.Nodes.Length)];
        var mostTries = Math.Max(1, parameters.FewestTasks / Math.Max(1, regions.Length));
        tries = (int)Math.Clamp(sweepsLeft / parameters.MostRegionSweeps, 1, mostTries);
    }

    public int Count => regions.Length * tries;

    public long Overhead => PassesToDivide * level.Size;

    public (Partition Patch, long Work) Solve(int task, Rng rng, RunContext run)
    {
        var region = regions[task / tries].Level();
        var partitioner = new MultilevelPartitioner(region, limit, rng, run);
        var drawn = rng.LogUniform(parameters.FewestRegionSweeps, parameters.MostRegionSweeps);
        var sweeps = (int)Math.Min(drawn, sweepsLeft / 2);
        var better = Partition.Of(region, Partition.Connected(region, old.Parts.At(regions[task / tries].Nodes), run));
        var worse = partitioner.Fresh(bisects: rng.Next(2) == 1, sweeps);
        if (!better.IsLighterThan(worse)) (better, worse) = (worse, better);
        var child = partitioner.Combine(better.Parts, worse.Parts, sweeps);
        return (better.IsLighterThan(child) ? better : child, partitioner.Work + WorkForTask);
    }

    public Partition Merge(Partition[] patches, RunContext run)
    {
        // Each part is named by one of its nodes, so that the regions' labels cannot clash.
        var parts = Partition.Connected(level, old.Parts, run);
        foreach (var (region, tried) in regions.Zip(patches.Chunk(tries)))
        {
            Partition.Place(tried.MinBy(patch => patch.Cut)!.Parts, region.Nodes, parts);
        }
        return Partition.Of(level, parts);
    }
}
