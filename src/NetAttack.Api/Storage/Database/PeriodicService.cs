namespace NetAttack.Api.Storage.Database;

/// <summary>Upkeep that repeats for as long as the process lives, whatever the database does.</summary>
internal abstract partial class PeriodicService(TimeSpan pause, ILogger logger) : BackgroundService
{
    protected abstract Task RunOnceAsync(CancellationToken stopping);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var failing = false;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await RunOnceAsync(stoppingToken);
                failing = false;
            }
            catch (Exception exception)
            {
                if (!failing && !stoppingToken.IsCancellationRequested)
                    LogFailure(logger, Outage.Caused(exception) ? null : exception, GetType().Name, exception.Message);
                failing = true;
            }
            await Task.Delay(pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Service} failed, and keeps trying: {Reason}")]
    private static partial void LogFailure(ILogger logger, Exception? exception, string service, string reason);
}
