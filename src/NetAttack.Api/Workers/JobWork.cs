using System.Diagnostics;
using NetAttack.Api.Database;
using NetAttack.Api.Graphs;
using NetAttack.Api.Hosting;
using NetAttack.Api.Http;
using NetAttack.Api.Jobs;
using NetAttack.Api.Results;
using NetAttack.Api.Telemetry;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Core.Solvers;

namespace NetAttack.Api.Workers;

/// <summary>What an attempt does: load the graph, solve it, store the result.</summary>
internal sealed class JobWork(GraphLoader graphs, ChunkReader chunks, ServiceSettings settings, JobMetrics metrics)
{
    /// <summary>The rest of the progress bar is for storing.</summary>
    private const double SolvingShare = 0.97;

    /// <summary>Null if the job was no longer this attempt's to end.</summary>
    public JobSummary? SolveAndStore(StoredJob job, Attempt attempt, Heartbeat heartbeat)
    {
        var cancellation = heartbeat.Token;
        var (graph, options) = Outage.Outlast(() => Load(job, cancellation), cancellation);

        var clock = Stopwatch.StartNew();
        var solution = Solver.Solve(
            graph, options, settings.SolverThreads, (phase, done) => heartbeat.Report(phase, done * SolvingShare), cancellation);
        var summary = Summarise(solution, clock.Elapsed);
        metrics.Solved(ApiJson.Name(options.Algorithm), clock.Elapsed);

        heartbeat.Report("storing", SolvingShare);
        LargeArray.Reclaim(graph.EdgeCount);
        var components = Components.Label(graph, solution.Targets);
        return Outage.Outlast(() => attempt.Succeed(summary, WriteResult, cancellation), cancellation) ? summary : null;

        void WriteResult(ChunkWriter blob) => ResultLayout.Write(blob, graph, solution, components);
    }

    private static JobSummary Summarise(Solution solution, TimeSpan elapsed)
    {
        var (count, trajectory) = (solution.Targets.Length, solution.Trajectory);
        return new(
            count, (double)count / trajectory.NodeCount, trajectory.Cost[^1], solution.ComponentLimit, trajectory.Largest[^1],
            solution.DraftCount, trajectory.Area(), elapsed.TotalSeconds);
    }

    // The names are not returned, so that they can be collected while the solver runs.
    private (Graph Graph, SolveOptions Options) Load(StoredJob job, CancellationToken cancellation)
    {
        var network = graphs.Load(job.Graph, cancellation);
        return (network.Graph, JobLists.Read(chunks, job.Id, job.Options, cancellation).Complete(job.Options, network));
    }
}
