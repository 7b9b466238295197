using NetAttack.Api.Storage.Database;

namespace NetAttack.Api.Workers;

/// <summary>
/// Keeps a thread for small jobs even when estimates are wrong. If long jobs hold every thread while a small job waits,
/// one of them must have come as a small job. It is preempted, and starts again in the large lane.
/// </summary>
internal sealed class SmallLaneGuard(Admission admission, JobScheduler scheduler, ILogger<SmallLaneGuard> logger)
    : PeriodicService(TimeSpan.FromSeconds(0.25), logger)
{
    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        if (admission.JobThatBlocksSmallLane() is { } job && await scheduler.SmallJobIsWaitingAsync())
            admission.Preempt(job);
    }
}
