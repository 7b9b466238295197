using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;

namespace NetAttack.Api.Workers;

/// <summary>The database answers, and keeps refusing one piece of a job's work.</summary>
internal sealed class StorageFailedException(string reason) : Exception(reason);

/// <summary>
/// Retries an attempt's reads and writes with exponential backoff. While the database is away it waits, for as long as
/// that takes. A database that answers and still refuses, as with a full disk, gets a few more tries.
/// </summary>
internal sealed partial class DatabaseRetry(
    DatabasePool database, DiskReserve reserve, ServiceSettings settings, ILogger<DatabaseRetry> logger)
{
    private const int MostTries = 6;

    /// <summary>Blocks.</summary>
    /// <param name="phase">What the work is, which the job shows together with any fault.</param>
    /// <exception cref="StorageFailedException">The tries are used up.</exception>
    public T Run<T>(Guid jobId, string phase, Func<T> work, Action<string> showPhase, CancellationToken cancellation)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                return work();
            }
            catch (Exception exception) when (Outage.Caused(exception) && !cancellation.IsCancellationRequested)
            {
                _ = reserve.Observe(exception);
                var reason = Outage.Reason(exception);
                if (tries == MostTries) throw new StorageFailedException(reason);
                LogRetrying(jobId, phase, reason);
                showPhase($"{phase}, try {tries + 1} of {MostTries}: {reason}");
            }

            // With the default timeout: 1, 2, 4, 8 and 16 seconds.
            Pause(settings.Queue.InvisibilityTimeout * Math.Pow(2, tries - 1) / 20, cancellation);
            while (!IsWritable(cancellation)) Pause(TimeSpan.FromSeconds(1), cancellation);
        }
    }

    private static void Pause(TimeSpan time, CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(Math.Min(time.TotalSeconds, 60)));
        cancellation.ThrowIfCancellationRequested();
    }

    private bool IsWritable(CancellationToken cancellation)
    {
        try
        {
            database.RequireWritableAsync(cancellation).GetAwaiter().GetResult();
            return true;
        }
        catch (Exception exception) when (Outage.Caused(exception))
        {
            _ = reserve.Observe(exception);
            return false;
        }
    }

    [LoggerMessage(
        LogLevel.Warning, "Job {JobId} met a fault of the database while {Phase}, and will try again: {Reason}")]
    private partial void LogRetrying(Guid jobId, string phase, string reason);
}
