using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Server;
using Hangfire.States;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Workers;

/// <summary>
/// Runs Hangfire's workers: the configured number for any job, and one more that takes only small jobs.
/// </summary>
internal sealed class WorkerHost(
    JobStorage storage, ServiceSettings settings, IServiceScopeFactory scopes, IHostApplicationLifetime lifetime)
    : IHostedService, IDisposable
{
    private BackgroundProcessingServer? server;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        // Not before the port is bound: a process that is about to fail should take no job.
        lifetime.ApplicationStarted.Register(() => server = CreateServer());
        lifetime.ApplicationStopping.Register(() => server?.SendStop());
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) =>
        server?.WaitForShutdownAsync(cancellationToken) ?? Task.CompletedTask;

    public void Dispose() => server?.Dispose();

    private BackgroundProcessingServer CreateServer()
    {
        var performer = new BackgroundJobPerformer(JobQueue.Filters, new AspNetCoreJobActivator(scopes));
        var stateChanger = new BackgroundJobStateChanger(JobQueue.Filters);
        return new BackgroundProcessingServer(
            storage,
            [
                new Worker(JobQueue.All, performer, stateChanger).UseBackgroundPool(settings.Workers),
                new Worker([JobQueue.Small], performer, stateChanger).UseBackgroundPool(1),
            ],
            new Dictionary<string, object> { ["Queues"] = JobQueue.All, ["WorkerCount"] = settings.Workers + 1 },
            // The default pauses grow to minutes, and would leave the queue idle long after the database is back.
            new BackgroundProcessingServerOptions
            {
                RetryDelay = _ => TimeSpan.FromSeconds(2),
                RestartDelay = TimeSpan.FromSeconds(2),
            });
    }
}
