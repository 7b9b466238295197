using Dapper;
using NetAttack.Api.Ground.Errors;
using NetAttack.Api.Ground.Memory;
using NetAttack.Api.Ground.Settings;
using NetAttack.Api.Ground.Telemetry;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Core;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>Sees a delivered job through: waits for its memory, claims it, and ends the attempt in exactly one way.</summary>
internal sealed partial class JobRunner(
    NpgsqlDataSource database, JobStore jobs, JobWork work, MemoryBudget budget, ServiceSettings settings, JobMetrics metrics,
    IHostApplicationLifetime lifetime, ILogger<JobRunner> logger)
{
    private CancellationToken Shutdown => lifetime.ApplicationStopping;

    /// <summary>Queued entries name this type, this method and its argument. Change none of them.</summary>
    public void Run(Guid jobId)
    {
        using var scope = logger.BeginScope(new Dictionary<string, object> { ["JobId"] = jobId });
        try
        {
            if (jobs.FindAsync(jobId, CancellationToken.None).GetAwaiter().GetResult() is { Status: JobStatus.Queued } job)
                Admit(job);
        }
        catch (Exception exception) when (Outage.Caused(exception))
        {
            LogOutage(jobId, exception.Message);
        }
    }

    private void Admit(StoredJob job)
    {
        var need = JobSize.MemoryBytes(job.Graph, job.Options);
        var fits = need <= budget.Capacity;
        using var memory = new Reservation(budget);
        if (fits && !budget.Grow(memory, need, urgent: job.IsSmall, keepWaiting: () => StillQueued(job.Id))) return;
        if (Shutdown.IsCancellationRequested || Attempt.Claim(database, job.Id) is not var (attempt, waited)) return;

        LogStarted(job.Id, attempt.Number, job.Options.Algorithm, job.Graph.Nodes, job.Graph.Edges);
        if (attempt.Number == 1) metrics.Started(waited);
        using var heartbeat = new Heartbeat(database, attempt, settings.Limits.RunTime, Shutdown);
        var error = fits ? Execute(job, attempt, heartbeat) : JobErrors.NeverFits(need, budget.Capacity);
        if (error is null || !Outage.Outlast(() => attempt.Fail(error), Shutdown)) return;
        LogFailed(job.Id, error.Code, error.Detail);
        metrics.Ended("failed");
    }

    /// <summary>Gives the error to fail the job with, or null if there is nothing left to record.</summary>
    private Problem? Execute(StoredJob job, Attempt attempt, Heartbeat heartbeat)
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
        catch (Exception exception)
        {
            var cause = exception is AggregateException several ? several.GetBaseException() : exception;
            if (cause is InputException input) return Problem.Of(input);
            LogFault(cause, job.Id);
            return cause is OutOfMemoryException
                ? JobErrors.OutOfMemory(JobSize.MemoryBytes(job.Graph, job.Options), budget.Capacity)
                : JobErrors.Internal;
        }
    }

    private bool StillQueued(Guid id)
    {
        using var connection = database.OpenConnection();
        return !Shutdown.IsCancellationRequested && 1 == connection.Execute(
            "UPDATE netattack.jobs SET phase = 'waiting for memory' WHERE id = @id AND status = 'queued'", new { id });
    }

    [LoggerMessage(LogLevel.Information, "Job {JobId} started, attempt {Attempt}: {Algorithm} on {Nodes} nodes and {Edges} edges")]
    private partial void LogStarted(Guid jobId, int attempt, string algorithm, int nodes, int edges);

    [LoggerMessage(LogLevel.Information, "Job {JobId} succeeded with {Targets} targets in {Seconds:0.###} s")]
    private partial void LogSucceeded(Guid jobId, int targets, double seconds);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} failed with {Code}: {Detail}")]
    private partial void LogFailed(Guid jobId, string code, string detail);

    [LoggerMessage(LogLevel.Error, "Job {JobId} met a fault")]
    private partial void LogFault(Exception exception, Guid jobId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} went back to the queue, because the service is stopping")]
    private partial void LogHandedBack(Guid jobId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} was dropped here: it was cancelled, deleted or given to another worker")]
    private partial void LogDropped(Guid jobId);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} will be delivered again, because the database is away: {Reason}")]
    private partial void LogOutage(Guid jobId, string reason);
}
