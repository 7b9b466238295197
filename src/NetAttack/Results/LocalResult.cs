using System.Diagnostics;
using NetAttack.Inputs;
using NetAttack.Jobs;

namespace NetAttack.Results;

/// <summary>Runs a job in this process, and keeps its result in memory.</summary>
internal static class LocalResult
{
    /// <param name="progress">Gets a phase and the fraction done.</param>
    public static JobResult Solve(
        InputNetwork input, JobPlan plan, int threads, Action<string, double>? progress, CancellationToken cancellation)
    {
        var graph = input.Network.Graph;
        var options = plan.Lists.Complete(plan.Options, input.Network);
        var clock = Stopwatch.StartNew();
        var solution = DedicatedSolve.Run(graph, options, threads, progress, cancellation);
        var summary = JobSummary.Of(solution, plan.Options, clock.Elapsed);

        var columns = new MemoryColumns();
        ResultLayout.Write(columns, options, solution, solution.Pieces());
        return new JobResult(plan.Options, summary, input.Facts, columns)
        {
            Warnings = [.. plan.Warnings, .. solution.Warnings],
        };
    }
}
