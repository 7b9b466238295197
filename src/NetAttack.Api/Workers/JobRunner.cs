using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Infrastructure.Telemetry;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Core;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>Sees a delivery through: claims a job, and ends the attempt in exactly one way.</summary>
internal sealed partial class JobRunner(
    NpgsqlDataSource database, LocalTurns turns, Admission admission, JobLine line, JobWork work, DatabaseRetry retry,
    MemoryBudget budget, ServiceSettings settings, JobMetrics metrics, IHostApplicationLifetime lifetime,
    ILogger<JobRunner> logger)
{
    private CancellationToken Shutdown => lifetime.ApplicationStopping;

    /// <summary>
    /// Queued entries name this type, this method and its argument. Change none of them. An entry is a turn in its
    /// job's lane, and goes to whichever job is next there: each job brings one entry or one local turn, so each gets a
    /// turn.
    /// </summary>
    public void Run(Guid jobId)
    {
        try
        {
            var isSmall = line.IsInSmallLane(jobId);
            turns.Serve(isSmall, () => TakeTurn(isSmall));
        }
        catch (Exception exception)
            when (Outage.Caused(exception) || exception is StorageFailedException or OperationCanceledException)
        {
            LogOutage(Outage.Reason(exception));
        }
    }

    private TimeSpan? TakeTurn(bool isSmall)
    {
        if (Shutdown.IsCancellationRequested || admission.Next(isSmall) is not { } admitted) return null;
        try
        {
            Attend(admitted);
            return admitted.Waited;
        }
        finally
        {
            admission.Finish(admitted);
        }
    }

    private void Attend(Admitted admitted)
    {
        var (job, attempt, waited, memory) = admitted;
        using var scope = logger.BeginScope(new Dictionary<string, object> { ["JobId"] = job.Id });
        LogStarted(job.Id, attempt.Number, job.Options.Algorithm, job.Graph.Nodes, job.Graph.Edges);
        if (attempt.Number == 1) metrics.Started(waited);
        using var heartbeat = new Heartbeat(database, attempt, settings.Limits.RunTime, Shutdown);
        var error = memory is null
            ? JobErrors.NeverFits(JobSize.MemoryBytes(job.Graph, job.Options), line.LargestCapacity())
            : Execute(job, attempt, heartbeat);
        if (error is null || !retry.Run(job.Id, "failing", () => attempt.Fail(error), heartbeat.Report, Shutdown))
        {
            return;
        }
        LogFailed(job.Id, error.Code, error.Detail);
        metrics.Ended("failed");
    }

    /// <summary>Gives the error to fail the job with, or null if there is nothing left to record.</summary>
    private ProblemDocument? Execute(StoredJob job, Attempt attempt, Heartbeat heartbeat)
    {
        try
        {
            if (work.SolveAndStore(job, attempt, heartbeat) is { } summary)
            {
                LogSucceeded(job.Id, summary.TargetCount, summary.SolveSeconds);
                metrics.Ended("succeeded");
            }
            else
            {
                LogDropped(job.Id);
            }
            return null;
        }
        catch (Exception) when (heartbeat.RanOutOfTime)
        {
            return JobErrors.OutOfTime(settings.Limits.RunTime);
        }
        // The only refusal that can reach a worker is that the job's graph or lists were deleted.
        catch (Exception exception) when (heartbeat.Token.IsCancellationRequested || exception is ApiException)
        {
            if (Shutdown.IsCancellationRequested && attempt.HandBack()) LogHandedBack(job.Id);
            else LogDropped(job.Id);
            return null;
        }
        catch (StorageFailedException refusal)
        {
            return JobErrors.StorageFailed(refusal.Message);
        }
        catch (Exception exception)
        {
            var cause = exception is AggregateException several ? several.GetBaseException() : exception;
            if (cause is InputException input) return ProblemDocument.Of(input);
            LogFault(cause, job.Id);
            return cause is OutOfMemoryException
                ? JobErrors.OutOfMemory(JobSize.MemoryBytes(job.Graph, job.Options), budget.Capacity)
                : JobErrors.Internal;
        }
    }

    [LoggerMessage(
        LogLevel.Information, "Job {JobId} started, attempt {Attempt}: {Algorithm} on {Nodes} nodes and {Edges} edges")]
    private partial void LogStarted(Guid jobId, int attempt, string algorithm, int nodes, int edges);

    [LoggerMessage(LogLevel.Information, "Job {JobId} succeeded with {Targets} targets in {Seconds:0.###} s")]
    private partial void LogSucceeded(Guid jobId, int targets, double seconds);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} failed with {Code}: {Detail}")]
    private partial void LogFailed(Guid jobId, string code, string detail);

    [LoggerMessage(LogLevel.Error, "Job {JobId} met a fault")]
    private partial void LogFault(Exception exception, Guid jobId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} went back to the queue, because the service is stopping")]
    private partial void LogHandedBack(Guid jobId);

    [LoggerMessage(
        LogLevel.Information, "Job {JobId} was dropped here: it was cancelled, deleted or given to another worker")]
    private partial void LogDropped(Guid jobId);

    [LoggerMessage(LogLevel.Warning, "A job will be delivered again, because the database is away: {Reason}")]
    private partial void LogOutage(string reason);
}
