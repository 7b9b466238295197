using System.Diagnostics;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Infrastructure.Telemetry;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Jobs;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Api.Workers;

/// <summary>What an attempt does: load the graph, solve it, store the result.</summary>
internal sealed class JobWork(
    GraphLoader graphs,
    FreshNetworks fresh,
    ChunkReader chunks,
    DatabaseRetry retry,
    DiskReserve reserve,
    ServiceSettings settings,
    JobMetrics metrics)
{
    /// <summary>The rest of the progress bar is for storing.</summary>
    private const double SolvingShare = 0.97;

    /// <summary>Null if the job was no longer this attempt's to end.</summary>
    public JobSummary? SolveAndStore(RunningJob running, Heartbeat heartbeat)
    {
        var job = running.Job;
        var cancellation = heartbeat.Token;
        var (graph, options) = retry.Run(
            job.Id, "loading", () => Load(job, cancellation), heartbeat.Report, cancellation);

        var clock = Stopwatch.StartNew();
        running.StartSolving();
        var solution = DedicatedSolve.Run(graph, options, settings.SolverThreads, ReportProgress, cancellation);
        running.EndSolving();
        var summary = JobSummary.Of(solution, job.Options, clock.Elapsed);
        metrics.Solved(job.Options.Algorithm, clock.Elapsed);

        heartbeat.Report("storing", SolvingShare);
        LargeArray.Reclaim(graph.EdgeCount);
        var components = LatePieces.Suit(job.Graph, job.Options) ? null : solution.Pieces();
        var format = components is null ? ResultLayout.FormatWithoutPieces : ResultLayout.Format;
        Warning[] warnings = [.. job.Warnings, .. solution.Warnings];
        return retry.Run(job.Id, "storing", Store, heartbeat.Report, cancellation) ? summary : null;

        void ReportProgress(string phase, double done) => heartbeat.Report(phase, done * SolvingShare);

        bool Store()
        {
            reserve.RequireInPlace();
            return running.Attempt.Succeed(summary, warnings, format, WriteResult, cancellation);
        }

        void WriteResult(ChunkWriter blob) => ResultLayout.Write(blob, options, solution, components);
    }

    // The names are not returned, so that they can be collected while the solver runs.
    private (Graph Graph, SolveOptions Options) Load(StoredJob job, CancellationToken cancellation)
    {
        var network = fresh.Take(job.Graph.Id) ?? graphs.Load(job.Graph, cancellation);
        var lists = StoredLists.Read(chunks, job.Id, job.Options, cancellation);
        return (network.Graph, lists.Complete(job.Options, network));
    }
}
