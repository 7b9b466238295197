using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Seeks the lightest cut that leaves no part over a limit: a few quick partitions, long annealings of the best, and
/// then region after region. Its tasks do not depend on the thread count.
/// </summary>
/// <param name="work">What it may spend, in edge visits.</param>
internal sealed class PartitionSearch(Level level, int limit, long work, Rng rng)
{
    private const int FewestSweeps = 4;
    private const int QuickSweeps = 12;
    private const int MostSweeps = 20_000;
    private const int Chains = 2;
    private const double AnnealingShare = 0.4;

    private long spent;

    public long Spent => spent;

    /// <summary>Null until the first partition is made. It stands if the search is cancelled.</summary>
    public Partition? Best { get; private set; }

    /// <summary>The search ends with the first partition that passes.</summary>
    public required Func<Partition, bool> IsEnough { get; init; }

    /// <summary>Parts to start from as well. They may be over the limit.</summary>
    public required int[][] Hints { get; init; }

    private bool IsOver => spent >= work || IsEnough(Best!);

    public void Run(RunContext run)
    {
        if (Hints.Length > 0)
        {
            Try(Hints.Length, run, (partitioner, task) => partitioner.Fit(Hints[task]));
            if (IsEnough(Best!)) return;
        }
        var quick = (int)Math.Clamp(work / (50 * level.Size), FewestSweeps, QuickSweeps);
        var (fresh, sweepWork) = Try(2, run, (partitioner, task) => partitioner.Afresh((Draft)task, quick));
        double SweepsLeft() => (work - spent) * (double)quick / (1 + sweepWork);

        var sweeps = (int)Math.Min(MostSweeps, AnnealingShare * SweepsLeft() / Chains);
        if (!IsOver && sweeps > quick)
        {
            // A hint may be the best so far and still lie in the wrong valley.
            int[][] starts = [Best!.Parts, fresh.Parts];
            Try(Chains, run, (partitioner, task) => partitioner.Rework(starts[task], starts[task], sweeps));
        }
        while (!IsOver && SweepsLeft() >= 2 * FewestSweeps)
        {
            run.Report(spent / (work + 1.0));
            (Best, var used) = RegionSearch.Round(level, limit, Best!, SweepsLeft(), rng, run);
            spent += used;
        }
    }

    // Returns the best that the tasks made, and the mean work of their sweeps.
    private (Partition Lightest, long SweepWork) Try(int tasks, RunContext run, Func<Partitioner, int, Partition> make)
    {
        run.Report(spent / (work + 1.0));
        var found = new Partition[tasks];
        var seed = rng.NextBits();
        var sweepWork = 0L;
        run.Team.For(tasks, (task, _) =>
        {
            var partitioner = new Partitioner(level, limit, new Rng(seed + task), run.Solo());
            found[task] = make(partitioner, task);
            Interlocked.Add(ref spent, partitioner.Work);
            Interlocked.Add(ref sweepWork, partitioner.SweepWork);
        });
        var lightest = found.MinBy(partition => partition.Cut)!;
        if (Best is null || lightest.IsLighterThan(Best)) Best = lightest;
        return (lightest, sweepWork / tasks);
    }
}
