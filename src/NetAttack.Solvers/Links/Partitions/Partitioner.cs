using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>How a partition is first drawn.</summary>
internal enum Draft { Merged, Halved }

/// <summary>
/// Makes and improves partitions of one level, on one thread. Each call coarsens the level, and anneals on the way back up,
/// so that whole clusters move first and single nodes last.
/// </summary>
internal sealed class Partitioner(Level finest, int limit, Rng rng, RunContext run)
{
    private const int WorkToCoarsen = 6;

    private readonly Ties ties = new(finest.Mass.Length + 1);

    public long Work { get; private set; }

    /// <summary>The part of <see cref="Work"/> that grows with the sweeps.</summary>
    public long SweepWork { get; private set; }

    public Partition Afresh(Draft draft, int sweeps)
    {
        var levels = Coarsen(null);
        var coarsest = levels[^1].Level;
        Work += 30L * coarsest.Size;
        return Uncoarsen(levels, draft == Draft.Merged ? Merging.UpTo(coarsest, limit, run) : Dissect(coarsest), sweeps);
    }

    /// <summary>Anneals from parts that may be over the limit. The result is within it, and may be worse.</summary>
    /// <param name="mate">Its borders are kept through the coarsening too, so that either's can be chosen place by place.</param>
    public Partition Rework(int[] start, int[] mate, int sweeps)
    {
        var both = new long[start.Length];
        for (var node = 0; node < both.Length; node++) both[node] = ((long)start[node] << 32) + mate[node];
        var levels = Coarsen(both);
        var parts = start.ToArray();
        Level.Renumber(parts);
        foreach (var (level, clusters) in levels.Skip(1)) parts = Lift(parts, clusters, level);
        return Uncoarsen(levels, parts, sweeps);
    }

    private static T[] Lift<T>(T[] labels, int[] clusters, Level coarse)
    {
        var lifted = new T[coarse.Mass.Length];
        for (var node = 0; node < labels.Length; node++) lifted[clusters[node]] = labels[node];
        return lifted;
    }

    // Each level comes with the map to it from the one before.
    private List<(Level Level, int[] Clusters)> Coarsen(long[]? within)
    {
        var mostMass = (int)(Math.Min(limit, finest.Mass.Length / 2) / (12 * Math.Pow(4, rng.NextDouble() - 0.5)));
        var levels = new List<(Level Level, int[] Clusters)> { (finest, []) };
        for (var level = finest; mostMass > 1;)
        {
            Work += WorkToCoarsen * level.Size;
            var clusters = new Clustering(level, mostMass, rng, run).Gather(within);
            var coarse = level.Contract(clusters, run);
            if (coarse.Mass.Length > 0.85 * level.Mass.Length) break;
            within = within is null ? null : Lift(within, clusters, coarse);
            levels.Add((level = coarse, clusters));
        }
        return levels;
    }

    private Partition Uncoarsen(List<(Level Level, int[] Clusters)> levels, int[] parts, int sweeps)
    {
        var coarsest = levels[^1].Level;
        var loads = new PartLoads(parts, Level.Renumber(parts), coarsest.Mass, limit, finest.Mass.Length);
        var price = 0.7 * Math.Max(1e-12, Partition.Of(coarsest, parts).Cut) / finest.Mass.Length;
        for (var depth = levels.Count - 1; depth >= 0; depth--)
        {
            var annealer = new PartAnnealer(levels[depth].Level, parts, loads, ties, rng, run);
            annealer.Anneal(depth == levels.Count - 1 ? 0.6 : 0.5, 0.12, price, sweeps);
            SweepWork += annealer.Work;
            if (depth == 0) annealer.Settle(0.12 / 2, price);
            else parts = parts.At(levels[depth].Clusters);
            Work += annealer.Work + (2 * levels[depth].Level.Size);
        }
        Work += 6 * finest.Size;
        return Partition.Tidied(finest, parts, limit, run);
    }

    private int[] Dissect(Level whole)
    {
        var halving = new Halving(limit, slack: 0.15 * rng.NextDouble() * rng.NextDouble(), rng, run);
        var parts = Partition.Connected(whole, new int[whole.Mass.Length], run);
        while (Partition.Oversized(whole, parts, limit, run) is { Length: > 0 } oversized)
        {
            var (halves, isAnySplit) = (parts.ToArray(), false);
            foreach (var (nodes, among) in oversized)
            {
                var level = among();
                var sides = halving.Sides(level);
                Work += 5000 + (40 * level.Size);
                isAnySplit |= sides.Contains(1 - sides[0]);
                Partition.Place(sides, nodes, halves);
            }
            if (!isAnySplit) break;
            parts = halves;
        }
        return parts;
    }
}
