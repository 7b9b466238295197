using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Toolkit;

/// <summary>A solution divided into regions, each of which can be solved again without touching the others.</summary>
/// <typeparam name="TSolution">The solution of the whole problem.</typeparam>
/// <typeparam name="TPatch">The solution of one region.</typeparam>
internal interface IRegions<out TSolution, TPatch>
{
    /// <summary>The number of tasks: one for each region, or more if a region is tried several times.</summary>
    int Count { get; }

    /// <summary>The work of dividing and merging.</summary>
    long Overhead { get; }

    /// <summary>Solves one region again, on any thread. It returns the old patch if it finds none as good.</summary>
    (TPatch Patch, long Work) Solve(int task, Rng rng, RunContext run);

    /// <summary>The whole solution, with each task's patch in its place.</summary>
    TSolution Merge(TPatch[] patches, RunContext run);
}

/// <summary>
/// Large neighbourhood search (Shaw 1998) by regions. Each round divides the solution at random and solves the regions
/// again in parallel. Each is judged alone, so a gain in one does not have to make up for bad luck in another.
/// </summary>
internal static class LargeNeighbourhoodSearch
{
    /// <summary>Yields the solution after each round, until the budget is exhausted or the caller stops.</summary>
    /// <param name="divide">Divides the caller's current solution.</param>
    public static IEnumerable<TSolution> Rounds<TSolution, TPatch>(
        Func<IRegions<TSolution, TPatch>> divide, WorkBudget budget, Rng rng, RunContext run)
    {
        while (!budget.IsExhausted())
        {
            run.Report(budget.Used);
            var regions = divide();
            var solved = SeededParallel.Map(regions.Count, rng, run, regions.Solve);
            var solution = regions.Merge(Array.ConvertAll(solved, task => task.Patch), run);
            budget.Spend(regions.Overhead + solved.Sum(task => task.Work));
            yield return solution;
        }
    }
}
