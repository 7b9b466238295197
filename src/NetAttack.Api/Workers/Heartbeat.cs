using System.Data;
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

    public Heartbeat(NpgsqlDataSource database, Attempt attempt, TimeSpan runTime, CancellationToken shutdown)
    {
        stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        beating = Blocking.RunAsync(() => Run(database, attempt, runTime));
    }

    /// <summary>
    /// Cancelled when the job is no longer this attempt's, its time is up, or the process is stopping.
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

    private void Run(NpgsqlDataSource database, Attempt attempt, TimeSpan runTime)
    {
        var clock = Stopwatch.StartNew();
        var shown = 0.0;
        using var connection = database.CreateConnection();
        while (!finished.Wait(Interval))
        {
            ranOutOfTime = clock.Elapsed > runTime;
            if (ranOutOfTime) stop.Cancel();
            // Threads report out of order, and the bar should never move back.
            if (fraction > shown) shown = Math.Round(fraction, 4);
            try
            {
                if (connection.State != ConnectionState.Open) connection.Open();
                if (!attempt.Beat(connection, new JobProgress(phase, shown))) stop.Cancel();
            }
            catch (Exception exception)
                when (exception is NpgsqlException or OutOfMemoryException || Outage.Caused(exception))
            {
                // The solver carries on meanwhile, and the next beat tries again.
                connection.Close();
            }
        }
    }
}
