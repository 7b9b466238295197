using System.Diagnostics;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Core.Runtime;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>
/// Keeps an attempt alive, publishes its progress, and stops it when it should stop. It has a thread and a connection
/// of its own, so neither busy solver threads nor a flood of requests can starve it.
/// </summary>
internal sealed class Heartbeat : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly ManualResetEventSlim finished = new(false, spinCount: 0);
    private readonly CancellationTokenSource stop;
    private readonly Task beating;
    private volatile string phase = "loading";
    private volatile float fraction;
    private volatile bool ranOutOfTime;

    public Heartbeat(DatabasePool database, RunningJob job, TimeSpan runTime, CancellationToken shutdown)
    {
        stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        beating = Blocking.RunAsync(() => Run(database, job, runTime));
    }

    /// <summary>
    /// Cancelled when the job is no longer this attempt's, its time is up, it is preempted, or the process is stopping.
    /// </summary>
    public CancellationToken Token => stop.Token;

    public bool RanOutOfTime => ranOutOfTime;

    public void Report(string currentPhase, double done)
    {
        phase = currentPhase;
        fraction = (float)done;
    }

    public void Report(string currentPhase) => phase = currentPhase;

    public void Dispose()
    {
        finished.Set();
        beating.GetAwaiter().GetResult();
        finished.Dispose();
        stop.Dispose();
    }

    private void Run(DatabasePool database, RunningJob job, TimeSpan runTime)
    {
        var clock = Stopwatch.StartNew();
        var shown = 0.0;
        NpgsqlConnection? connection = null;
        try
        {
            while (!finished.Wait(Interval))
            {
                ranOutOfTime = clock.Elapsed > runTime;
                if (ranOutOfTime || job.IsPreempted) stop.Cancel();
                // Threads report out of order, and the bar should never move back.
                if (fraction > shown) shown = Math.Round(fraction, 4);
                try
                {
                    connection ??= database.OpenConnection();
                    if (!job.Attempt.Beat(connection, new JobProgress(phase, shown))) stop.Cancel();
                }
                catch (Exception exception) when (
                    exception is NpgsqlException or OutOfMemoryException || Outage.Caused(exception))
                {
                    // The solver carries on meanwhile. The next beat connects again, perhaps to a new primary.
                    connection?.Dispose();
                    connection = null;
                }
            }
        }
        finally
        {
            connection?.Dispose();
        }
    }
}
