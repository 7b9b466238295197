using System.Diagnostics;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// What a search may spend: work, which keeps it repeatable, and perhaps time as well. Shares are of whichever runs
/// out first, so under a time limit the same plan is carried out in less.
/// </summary>
internal sealed class Allowance(long work, TimeSpan? time)
{
    private readonly long startedAt = Stopwatch.GetTimestamp();
    private long spent;

    public long Work => work;

    /// <summary>The share that is gone.</summary>
    public double Used => Math.Max(WorkUsed, TimeUsed);

    /// <summary>Whether time runs out sooner than work.</summary>
    public bool IsShortOfTime => TimeUsed > WorkUsed;

    private double WorkUsed => (double)spent / work;

    private double TimeUsed => time is { } limit ? Stopwatch.GetElapsedTime(startedAt) / limit : 0;

    /// <summary>The work of all threads together, in edge visits, of which a core does about 10⁸ a second.</summary>
    /// <param name="size">Nodes and edge ends.</param>
    public static long WorkFor(Effort effort, long size)
    {
        // Small graphs get about a second and large ones far less than in proportion, yet always some passes.
        var normal = Math.Clamp(4e6 * Math.Pow(size, 0.45), 200.0 * size, 4e4 * size);
        return 400_000 + (long)(effort switch { Effort.Fast => 24 * size, Effort.Normal => normal, _ => 6 * normal });
    }

    /// <summary>A share of the whole time, if that is limited.</summary>
    public TimeSpan? TimeFor(double share) => time * share;

    public void Spend(long amount) => spent += amount;

    /// <summary>Runs annealings of anything side by side, one for each cooling.</summary>
    public T[] SideBySide<T>(
        double share, Cooling[] coolings, Func<int, Schedule, Rng, RunContext, T> anneal, Rng rng, RunContext run)
    {
        var part = run.Part(Math.Min(1, Used), Math.Min(1, Used + share), "annealing");
        var waves = (coolings.Length + run.Team.Size - 1) / run.Team.Size;
        var results = new T[coolings.Length];
        var seed = rng.NextBits();
        run.Team.For(coolings.Length, (index, _) =>
        {
            var schedule = new Schedule(
                coolings[index], 1 + (long)(share * work / coolings.Length), time * share / waves);

            // The first chain of each wave speaks for the wave.
            var wave = index / run.Team.Size;
            var own = index % run.Team.Size == 0 ? part.Part((double)wave / waves, (wave + 1.0) / waves) : run.Solo();
            results[index] = anneal(index, schedule, new Rng(seed + index), own with { Team = WorkerTeam.Solo });
        });
        Spend((long)Math.Ceiling(share * work));
        return results;
    }
}
