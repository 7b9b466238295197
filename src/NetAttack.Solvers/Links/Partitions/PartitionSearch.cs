using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Size-constrained graph partitioning: seeks the cheapest cut that leaves no part over the limit, with any number of
/// parts. It makes two quick partitions, anneals for longer, and then goes on by large neighbourhood search.
/// </summary>
internal sealed class PartitionSearch(LinkProblem problem, WorkBudget work, Rng rng, RunContext run)
{
    // A start may take about this many passes over the graph for each of its sweeps.
    private const int PassesPerStartSweep = 50;

    private readonly PartitionParameters parameters = PartitionParameters.Default;
    private readonly ReducedGraph graph = new(problem, run);
    private Partition? best;

    /// <summary>The best cut so far, or null before the first. It stands if the search is cancelled.</summary>
    public int[]? Cut => best is null ? null : graph.CutOf(best.Parts);

    /// <param name="hints">Cuts to start from as well. They need not meet the limit.</param>
    /// <param name="isEnough">The search ends with the first cut that passes.</param>
    public void Run(int[][] hints, Func<int[], bool>? isEnough = null)
    {
        if (hints.Length > 0)
        {
            Start(hints.Length, (partitioner, hint) => partitioner.Repair(graph.PartsOf(hints[hint], run)));
            if (IsEnough()) return;
        }
        var affordable = work.Total / (PassesPerStartSweep * graph.Level.Size);
        var sweeps = (int)Math.Clamp(affordable, parameters.FewestSweeps, parameters.MostStartSweeps);
        var (fresh, sweepWork) = Start(2, (partitioner, task) => partitioner.Fresh(bisects: task == 1, sweeps));

        // A hint may be the best so far and still be a poor local optimum, so a fresh partition is annealed too.
        int[][] starts = [best!.Parts, fresh.Parts];
        var longer = (int)Math.Min(parameters.MostSweeps, parameters.AnnealingShare * SweepsLeft() / starts.Length);
        if (longer > sweeps && !IsDone())
        {
            Start(starts.Length, (partitioner, task) => partitioner.Combine(starts[task], starts[task], longer));
        }
        if (IsDone()) return;
        foreach (var partition in LargeNeighbourhoodSearch.Rounds(Divide, work, rng, run))
        {
            best = partition;
            if (IsDone()) return;
        }

        double SweepsLeft() => work.Left * sweeps / (1 + sweepWork);

        bool IsEnough() => isEnough is not null && isEnough(Cut!);

        bool IsDone() => SweepsLeft() < 2 * parameters.FewestSweeps || IsEnough();

        PartitionRegions Divide() => new(graph.Level, problem.Limit, best!, SweepsLeft(), rng, run);
    }

    // Makes partitions in parallel. It returns the lightest, and the mean work of their sweeps.
    private (Partition Lightest, double SweepWork) Start(int count, Func<MultilevelPartitioner, int, Partition> make)
    {
        run.Report(work.Used);
        var starts = SeededParallel.Map(count, rng, run, (task, own, solo) =>
        {
            var partitioner = new MultilevelPartitioner(graph.Level, problem.Limit, own, solo);
            return (Partition: make(partitioner, task), partitioner.Work, partitioner.SweepWork);
        });
        work.Spend(starts.Sum(start => start.Work));
        var lightest = starts.MinBy(start => start.Partition.Cut).Partition;
        if (best is null || lightest.IsLighterThan(best)) best = lightest;
        return (lightest, starts.Average(start => start.SweepWork));
    }
}
