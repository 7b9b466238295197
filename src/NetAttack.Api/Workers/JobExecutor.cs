using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Infrastructure.Telemetry;
using NetAttack.Api.Storage.Database;
using NetAttack.Core;

namespace NetAttack.Api.Workers;

/// <summary>Claims a job, runs it, and ends the attempt in exactly one way.</summary>
internal sealed partial class JobExecutor(
    DatabasePool database,
    Admission admission,
    JobScheduler scheduler,
    JobWork work,
    DatabaseRetry retry,
    DiskReserve reserve,
    MemoryBudget budget,
    ServiceSettings settings,
    JobMetrics metrics,
    IHostApplicationLifetime lifetime,
    ILogger<JobExecutor> logger)
{
    private CancellationToken Shutdown => lifetime.ApplicationStopping;

    /// <summary>Runs the next job of a lane on the calling thread.</summary>
    /// <returns>How long the job had waited, or null if the lane had none for this process.</returns>
    public TimeSpan? RunNext(bool isSmall)
    {
        while (!Shutdown.IsCancellationRequested && admission.ClaimNext(isSmall) is { } running)
        {
            try
            {
                Run(running);
            }
            finally
            {
                admission.Finish(running);
            }
            // A preempted job gave up this thread for a small job that waits, so the thread goes straight on to that.
            if (!running.IsPreempted) return running.Attempt.Waited;
        }
        return null;
    }

    /// <summary>
    /// An outage is not a failure of the Hangfire entry. The dispatcher makes a new entry for a job that is still
    /// queued, and <see cref="JobRecovery"/> requeues one that was left running.
    /// </summary>
    public void IgnoreOutage(Action serve)
    {
        try
        {
            serve();
        }
        catch (Exception exception) when (
            Outage.Caused(exception) || exception is StorageFailedException or OperationCanceledException)
        {
            _ = reserve.Observe(exception);
            LogOutage(Outage.Reason(exception));
        }
    }

    private void Run(RunningJob running)
    {
        var job = running.Job;
        var attempt = running.Attempt;
        using var scope = logger.BeginScope(new Dictionary<string, object> { ["JobId"] = job.Id });
        LogStarted(job.Id, attempt.Number, job.Options.Algorithm, job.Graph.Nodes, job.Graph.Edges);
        if (attempt.Number == 1) metrics.Started(attempt.Waited);

        using var heartbeat = new Heartbeat(database, running, settings.Limits.RunTime, Shutdown);
        var error = running.NeverFits
            ? JobErrors.NeverFits(JobSize.MemoryBytes(job.Graph, job.Options), scheduler.LargestCapacity())
            : Execute(running, heartbeat);
        if (error is null) return;
        if (!retry.Run(job.Id, "failing", () => attempt.Fail(error), heartbeat.Report, Shutdown)) return;
        LogFailed(job.Id, error.Code, error.Detail);
        metrics.Ended("failed");
    }

    /// <summary>Gives the error to fail the job with, or null if there is nothing left to record.</summary>
    private ProblemDocument? Execute(RunningJob running, Heartbeat heartbeat)
    {
        var id = running.Job.Id;
        try
        {
            if (work.SolveAndStore(running, heartbeat) is { } summary)
            {
                LogSucceeded(id, summary.TargetCount, summary.SolveSeconds);
                metrics.Ended("succeeded");
            }
            else
            {
                LogDropped(id);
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
            if (Shutdown.IsCancellationRequested && running.Attempt.Requeue())
                LogRequeued(id, "the service is stopping");
            else if (running.IsPreempted)
                Requeue(id, running.Attempt.RequeueInLargeLane, "it ran too long for the small lane");
            else
                LogDropped(id);
            return null;
        }
        catch (StorageFailedException refusal)
        {
            return JobErrors.StorageFailed(refusal.Message);
        }
        catch (Exception exception)
        {
            return ErrorFor(running, exception is AggregateException several ? several.GetBaseException() : exception);
        }
    }

    private ProblemDocument? ErrorFor(RunningJob running, Exception cause)
    {
        var job = running.Job;
        if (cause is InputException input) return ProblemDocument.Of(input);
        if (cause is OutOfMemoryException && running.SharedTheMemory)
        {
            Requeue(job.Id, running.Attempt.RequeueForMoreMemory, "it ran out of memory beside other work");
            return null;
        }
        LogFault(cause, job.Id);
        return cause is OutOfMemoryException
            ? JobErrors.OutOfMemory(JobSize.MemoryBytes(job.Graph, job.Options), budget.Capacity)
            : JobErrors.Internal;
    }

    private void Requeue(Guid id, Func<bool> requeue, string reason)
    {
        if (retry.Run(id, "requeueing", requeue, showPhase: _ => { }, Shutdown)) LogRequeued(id, reason);
        else LogDropped(id);
    }

    [LoggerMessage(LogLevel.Information,
        "Job {JobId} started, attempt {Attempt}: {Algorithm} on {Nodes} nodes and {Edges} edges")]
    private partial void LogStarted(Guid jobId, int attempt, string algorithm, int nodes, int edges);

    [LoggerMessage(LogLevel.Information, "Job {JobId} succeeded with {Targets} targets in {Seconds:0.###} s")]
    private partial void LogSucceeded(Guid jobId, int targets, double seconds);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} failed with {Code}: {Detail}")]
    private partial void LogFailed(Guid jobId, string code, string detail);

    [LoggerMessage(LogLevel.Error, "Job {JobId} met a fault")]
    private partial void LogFault(Exception exception, Guid jobId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} went back to the queue, because {Reason}")]
    private partial void LogRequeued(Guid jobId, string reason);

    [LoggerMessage(LogLevel.Information,
        "Job {JobId} was dropped here: it was cancelled, deleted or given to another worker")]
    private partial void LogDropped(Guid jobId);

    [LoggerMessage(LogLevel.Warning, "A job will be delivered again, because the database is away: {Reason}")]
    private partial void LogOutage(string reason);
}
