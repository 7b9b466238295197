using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Joins neighbouring parts into regions, solves each region again, and keeps its new parts where they cut no more.
/// A gain in one place then does not have to make up for bad luck in another.
/// </summary>
internal static class RegionSearch
{
    private const int FewestTasks = 4;

    // A region's size, in limits.
    private const double FewestParts = 3;
    private const double MostParts = 10;

    private const double FewestSweeps = 15;
    private const double MostSweeps = 120;

    /// <param name="sweepsLeft">About how many sweeps of the whole level can still be paid for.</param>
    /// <returns>A partition that cuts no more, and the work that it took.</returns>
    public static (Partition Partition, long Work) Round(
        Level level, int limit, Partition old, double sweepsLeft, Rng rng, RunContext run)
    {
        var partsInRegion = Between(FewestParts, MostParts, rng);
        var labels = Draw(level, old, (int)Math.Min(level.Mass.Length, partsInRegion * limit), rng, run);
        var regions = Partition.Oversized(level, labels, limit, run)
            .OrderByDescending(region => region.Nodes.Length)
            .ToArray();
        var tries = (int)Math.Clamp(sweepsLeft / MostSweeps, 1, Math.Max(1, FewestTasks / Math.Max(1, regions.Length)));
        var found = new Partition[regions.Length * tries];
        var seed = rng.NextBits();
        var work = 8 * level.Size;
        run.Team.For(found.Length, (task, _) =>
        {
            var (nodes, among) = regions[task / tries];
            var region = among();
            var own = new Rng(seed + task);
            var partitioner = new Partitioner(region, limit, own, run.Solo());
            var sweeps = (int)Math.Min(Between(FewestSweeps, MostSweeps, own), sweepsLeft / 2);
            var present = Partition.Of(region, Partition.Connected(region, old.Parts.At(nodes), run));
            found[task] = Improve(partitioner, present, sweeps, own);
            Interlocked.Add(ref work, partitioner.Work + 2000);
        });

        // Each part is named by one of its nodes, so that the regions' labels cannot clash.
        var parts = new int[level.Mass.Length];
        var firstOf = LargeArray.Filled(parts.Length, -1);
        for (var node = 0; node < parts.Length; node++)
        {
            if (firstOf[old.Parts[node]] < 0) firstOf[old.Parts[node]] = node;
            parts[node] = firstOf[old.Parts[node]];
        }
        for (var region = 0; region < regions.Length; region++)
        {
            Partition.Place(
                found.Skip(region * tries).Take(tries).MinBy(one => one.Cut)!.Parts, regions[region].Nodes, parts);
        }
        return (Partition.Of(level, parts), work);
    }

    private static double Between(double low, double high, Rng rng) => low * Math.Pow(high / low, rng.NextDouble());

    // Two times in three it crosses the old parts with fresh ones. Otherwise it only anneals them again.
    private static Partition Improve(Partitioner partitioner, Partition old, int sweeps, Rng rng)
    {
        var best = old;
        var kind = rng.Next(3);
        var mate = kind == 2 ? old : partitioner.Afresh((Draft)kind, sweeps);
        if (!best.IsLighterThan(mate)) (best, mate) = (mate, best);
        var child = partitioner.Rework(best.Parts, mate.Parts, sweeps);
        return best.IsLighterThan(child) ? best : child;
    }

    // Parts that share much of the cut tend to come together, with enough chance that the regions differ each time.
    private static int[] Draw(Level level, Partition partition, int mostMass, Rng rng, RunContext run)
    {
        var parts = partition.Parts.ToArray();
        var quotient = level.Contract(parts, run);
        foreach (ref var weight in quotient.Weights.AsSpan()) weight *= (float)(0.01 + Math.Pow(rng.NextDouble(), 2));
        return Merging.UpTo(quotient, mostMass, run).At(parts);
    }
}
