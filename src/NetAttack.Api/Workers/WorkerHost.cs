using Hangfire;
using Hangfire.Server;
using Hangfire.States;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Workers;

/// <summary>Runs Hangfire's workers: the configured number for any job, and one more for small jobs only.</summary>
internal sealed class WorkerHost(
    JobStorage storage,
    JobDispatcher dispatcher,
    JobExecutor executor,
    ServiceSettings settings,
    IHostApplicationLifetime lifetime)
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

    private BackgroundProcessingServer CreateServer() => new(
        storage,
        [
            CreateWorker(HangfireQueue.All, isSmallLane: false).UseBackgroundPool(settings.Workers),
            CreateWorker([HangfireQueue.Small], isSmallLane: true).UseBackgroundPool(1),
        ],
        new Dictionary<string, object> { ["Queues"] = HangfireQueue.All, ["WorkerCount"] = settings.Workers + 1 },
        // The default pauses grow to minutes, and would leave the queue idle long after the database is back.
        new BackgroundProcessingServerOptions
        {
            RetryDelay = _ => TimeSpan.FromSeconds(2),
            RestartDelay = TimeSpan.FromSeconds(2),
        });

    private Worker CreateWorker(string[] queues, bool isSmallLane)
    {
        var activator = new RunnerActivator(new JobRunner(dispatcher, executor, isSmallLane));
        return new Worker(
            queues,
            new BackgroundJobPerformer(HangfireQueue.Filters, activator),
            new BackgroundJobStateChanger(HangfireQueue.Filters));
    }

    private sealed class RunnerActivator(JobRunner runner) : JobActivator
    {
        public override object ActivateJob(Type jobType) => runner;
    }
}
