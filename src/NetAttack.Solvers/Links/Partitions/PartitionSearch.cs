using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Seeks the lightest cut that leaves no part over a limit: a few quick partitions, long annealings of the best, and then
/// region after region. Its tasks do not depend on the thread count.
/// </summary>
/// <param name="work">What it may spend, in edge visits.</param>
internal sealed class PartitionSearch(Level level, int limit, long work, Rng rng)
{
    private const int QuickSweeps = 12;
    private const int MostSweeps = 20_000;
    private const int Chains = 2;

    private long spent;

    /// <summary>Null until the first partition is made. It stands if the search is cancelled.</summary>
    public Partition? Best { get; private set; }

    /// <summary>The search ends once a cut is this light.</summary>
    public double Enough { get; init; }

    /// <summary>Parts to start from as well. They may be over the limit.</summary>
    public int[]? Hint { get; init; }

    private bool IsOver => spent >= work || (Best is not null && !Problem.IsBelow(Enough, Best.Cut));

    public void Run(RunContext run)
    {
        var workOfSweep = Try(Hint is null ? 2 : 3, run, (partitioner, task) =>
            task < 2 ? partitioner.Afresh((Draft)task, QuickSweeps) : partitioner.Rework(Hint!, Hint!, QuickSweeps)) / QuickSweeps;

        var sweeps = (int)Math.Min(MostSweeps, 0.4 * (work - spent) / (Chains * (1 + workOfSweep)));
        if (!IsOver && sweeps > QuickSweeps)
        {
            var start = Best!.Parts;
            Try(Chains, run, (partitioner, _) => partitioner.Rework(start, start, sweeps));
        }
        while (!IsOver)
        {
            run.Report((double)spent / work);
            (Best, var used) = RegionSearch.Round(level, limit, Best!, rng, run);
            spent += used;
        }
    }

    // Returns the mean work of the tasks' sweeps.
    private long Try(int tasks, RunContext run, Func<Partitioner, int, Partition> make)
    {
        run.Report((double)spent / work);
        var (found, seed, sweepWork) = (new Partition[tasks], rng.NextBits(), 0L);
        run.Team.For(tasks, (task, _) =>
        {
            var partitioner = new Partitioner(level, limit, new Rng(seed + task), run.Solo());
            found[task] = make(partitioner, task);
            Interlocked.Add(ref spent, partitioner.Work);
            Interlocked.Add(ref sweepWork, partitioner.SweepWork);
        });
        foreach (var partition in found) Best = Best is null || partition.IsLighterThan(Best) ? partition : Best;
        return sweepWork / tasks;
    }
}
