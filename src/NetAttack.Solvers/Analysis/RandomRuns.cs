using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>The largest component's mean and spread over many random orders (Newman and Ziff 2000).</summary>
internal static class RandomRuns
{
    public const int MostSteps = 1001;

    /// <summary>The most runs that are replayed at once, each with arrays of its own.</summary>
    public const int MostLanes = 4;

    /// <param name="largestAlong">For a seed, the largest component at each step of its order.</param>
    public static RunBand Band(int runs, long seed, Func<long, RunContext, int[]> largestAlong, RunContext run)
    {
        var first = largestAlong(seed, run.Solo());
        var steps = Thinning.Evenly(first.Length - 1, MostSteps);
        var byRun = new int[runs][];
        byRun[0] = first.At(steps);

        // Mixed, so that jobs with neighbouring seeds share no runs.
        var others = (long)Rng.Mix(~(ulong)seed);
        var lanes = Math.Min(MostLanes, run.Team.Size);
        run.Team.For(lanes, (lane, _) =>
        {
            for (var index = 1 + lane; index < runs; index += lanes)
            {
                (lane == 0 ? run : run.Solo()).Report((double)index / runs);
                byRun[index] = largestAlong(unchecked(others + index), run.Solo()).At(steps);
            }
        });

        var band = new RunBand(steps, new double[steps.Length], new int[steps.Length], new int[steps.Length]);
        for (var at = 0; at < steps.Length; at++)
        {
            var sizes = Array.ConvertAll(byRun, largest => largest[at]);
            Array.Sort(sizes);
            band.Mean[at] = sizes.Average();
            band.Low[at] = Percentile(sizes, 5);
            band.High[at] = Percentile(sizes, 95);
        }
        return band;
    }

    // By nearest rank, so that it is a size that some run had.
    private static int Percentile(int[] sorted, int percent) => sorted[(((sorted.Length * percent) + 99) / 100) - 1];
}
