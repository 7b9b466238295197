using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Toolkit;

/// <summary>
/// A parallel map with a random stream for each task. The streams depend on the tasks' numbers alone, so the results
/// are the same on any number of threads. Each task gets a context of one thread.
/// </summary>
internal static class SeededParallel
{
    /// <summary>
    /// Calls <c>task(index, rng, run)</c> for each index, and draws once from <paramref name="rng"/>.
    /// </summary>
    public static T[] Map<T>(int count, Rng rng, RunContext run, Func<int, Rng, RunContext, T> task)
    {
        var results = new T[count];
        var seed = rng.NextBits();
        var solo = run.Solo();
        run.Team.For(count, (index, _) => results[index] = task(index, new Rng(seed + index), solo));
        return results;
    }

    /// <summary>
    /// The same for a few long tasks of equal length. The first task of each wave reports the progress.
    /// </summary>
    public static T[] MapWithProgress<T>(int count, Rng rng, RunContext run, Func<int, Rng, RunContext, T> task)
    {
        double waves = Waves(count, run);
        return Map(count, rng, run, (index, own, solo) =>
        {
            var (wave, place) = Math.DivRem(index, run.Team.Size);
            if (place > 0) return task(index, own, solo);
            return task(index, own, run.Part(wave / waves, (wave + 1) / waves) with { Team = WorkerTeam.Solo });
        });
    }

    /// <summary>How many of the tasks a thread runs one after another, which must share a time limit.</summary>
    public static int Waves(int count, RunContext run) => (count + run.Team.Size - 1) / run.Team.Size;
}
