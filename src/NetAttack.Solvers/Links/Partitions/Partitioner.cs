using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>How a partition is first drawn.</summary>
internal enum Draft { Merged, Halved }

/// <summary>
/// Makes and improves partitions of one level, on one thread. Each call coarsens the level, and anneals on the way back
/// up, so that whole clusters move first and single nodes last.
/// </summary>
internal sealed class Partitioner(Level finest, int limit, Rng rng, RunContext run)
{
    private const int WorkToCoarsen = 6;
    private const int Deepest = 48;

    // About how many of the coarsest clusters fill a part.
    private const double ClustersInPart = 6;

    // Temperatures, in mean weights of a cut link. A finer level starts cooler, to keep what the coarser found.
    private const double Hot = 0.6;
    private const double Warm = 0.5;
    private const double Cold = 0.12;

    private readonly ClusterWeights ties = new(finest.Mass.Length + 1);

    public long Work { get; private set; }

    /// <summary>The part of <see cref="Work"/> that grows with the sweeps.</summary>
    public long SweepWork { get; private set; }

    public Partition Afresh(Draft draft, int sweeps)
    {
        var levels = Coarsen(null);
        var coarsest = levels[^1].Level;
        Work += 30L * coarsest.Size;
        return Uncoarsen(
            levels, draft == Draft.Merged ? Merging.UpTo(coarsest, limit, run) : Dissect(coarsest), sweeps);
    }

    /// <summary>Anneals from parts that may be over the limit. The result is within it, and may be worse.</summary>
    /// <param name="mate">
    /// Its borders are kept through the coarsening too, so that either's can be chosen place by place.
    /// </param>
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

    /// <summary>Brings parts within the limit with as little change as it can.</summary>
    public Partition Fit(int[] start) => Uncoarsen([(finest, [])], [.. start], sweeps: 0);

    private static T[] Lift<T>(T[] labels, int[] clusters, Level coarse)
    {
        var lifted = new T[coarse.Mass.Length];
        for (var node = 0; node < labels.Length; node++) lifted[clusters[node]] = labels[node];
        return lifted;
    }

    // Each level comes with the map to it from the one before.
    private List<(Level Level, int[] Clusters)> Coarsen(long[]? within)
    {
        var mostMass =
            (int)(Math.Min(limit, finest.Mass.Length / 2) / (ClustersInPart * Math.Pow(4, rng.NextDouble() - 0.5)));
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
        var projected = levels.Skip(1).Reverse().Aggregate(parts, (labels, step) => labels.At(step.Clusters));
        var (cut, links) = Partition.Measure(finest, projected);
        var unit = cut / Math.Max(1, links);

        // Overload starts a little cheaper than what the cut has paid for each node that had to leave.
        var price = Math.Max(1e-18, 0.7 * cut / (finest.Mass.Length - limit));
        for (var depth = levels.Count - 1; depth >= 0; depth--)
        {
            var annealer = new PartAnnealer(levels[depth].Level, parts, loads, ties, rng, run);
            annealer.Anneal(unit * (depth == levels.Count - 1 ? Hot : Warm), unit * Cold, price, sweeps);
            SweepWork += annealer.Work;
            if (depth == 0) annealer.Settle(unit * Cold / 2, price);
            else parts = parts.At(levels[depth].Clusters);
            Work += annealer.Work + (2 * levels[depth].Level.Size);
        }
        Work += 6 * finest.Size;
        return Partition.Tidied(finest, parts, limit, run);
    }

    // What is still over the limit at the deepest is left to the annealing.
    private int[] Dissect(Level whole)
    {
        var halving = new MultilevelBisection(limit, slack: 0.15 * rng.NextDouble() * rng.NextDouble(), rng, run);
        var parts = Partition.Connected(whole, new int[whole.Mass.Length], run);
        for (var depth = 0; depth < Deepest
            && Partition.Oversized(whole, parts, limit, run) is { Length: > 0 } oversized; depth++)
        {
            var halves = parts.ToArray();
            foreach (var (nodes, among) in oversized)
            {
                var level = among();
                Work += 5000 + (40 * level.Size);
                Partition.Place(halving.Sides(level), nodes, halves);
            }
            parts = Partition.Connected(whole, halves, run);
        }
        return parts;
    }
}
