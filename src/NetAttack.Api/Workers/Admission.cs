using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;

namespace NetAttack.Api.Workers;

/// <summary>
/// Admission control: claims the next job that this process has the memory for, and tracks the jobs that it runs. It
/// never waits for memory, so no job is kept from a worker that has some.
/// </summary>
internal sealed class Admission(
    DatabasePool database, JobScheduler scheduler, MemoryBudget budget, ServiceSettings settings)
{
    /// <summary>
    /// Jobs with wrong estimates tend to come together. So for this long after a preemption the small lane takes the
    /// smallest graph first, or a tiny job would wait for each of them to overrun.
    /// </summary>
    private static readonly TimeSpan SmallestFirstPeriod = TimeSpan.FromSeconds(10);

    // One claim at a time, or this process's threads would all pick the same job.
    private readonly Lock claiming = new();

    /// <summary>Oldest first.</summary>
    private readonly List<RunningJob> running = [];

    private long smallestFirstUntil;

    /// <summary>Threads that could take a job of this lane now. One thread takes only small jobs.</summary>
    public int IdleThreads(bool isSmall)
    {
        lock (running)
        {
            var idle = settings.Workers + 1 - running.Count;
            var smallLaneThreadIsIdle = !running.Any(other => other.Job.IsSmall);
            return Math.Max(0, !isSmall && smallLaneThreadIsIdle ? idle - 1 : idle);
        }
    }

    /// <summary>Null if the lane has nothing for this process. Otherwise call <see cref="Finish"/> later.</summary>
    public RunningJob? ClaimNext(bool isSmall)
    {
        lock (claiming)
        {
            var smallestFirst = isSmall && Environment.TickCount64 < Volatile.Read(ref smallestFirstUntil);
            var room = scheduler.Room(isSmall);
            while (scheduler.Next(isSmall, room, smallestFirst) is { } job)
            {
                if (TryClaim(job, room) is { } claimed)
                {
                    lock (running) running.Add(claimed);
                    return claimed;
                }
                room = Math.Min(room, budget.Free);
            }
            return null;
        }
    }

    public void Finish(RunningJob job)
    {
        job.Dispose();
        lock (running) running.Remove(job);
    }

    /// <summary>
    /// If long jobs hold every thread, the one that came as a small job and has the least work to lose.
    /// </summary>
    public RunningJob? JobThatBlocksSmallLane()
    {
        lock (running)
        {
            var overrunning = running.FindAll(job => !job.IsPreempted && job.IsOverrunning(running.Count));
            var longJobs = overrunning.Count + running.Count(job => !job.Job.IsSmall);
            return longJobs > settings.Workers ? overrunning.LastOrDefault() : null;
        }
    }

    public void Preempt(RunningJob job)
    {
        Volatile.Write(ref smallestFirstUntil, Environment.TickCount64 + (long)SmallestFirstPeriod.TotalMilliseconds);
        job.IsPreempted = true;
    }

    private RunningJob? TryClaim(StoredJob job, long room)
    {
        var need = MemoryFor(job);
        var memory = scheduler.NeverFits(need) ? null : new Reservation(budget);
        RunningJob? claimed = null;
        try
        {
            var mustWait = memory is not null && !(need <= room && budget.TryGrow(memory, need));
            if (mustWait) scheduler.MarkWaitingForMemory(job.Id, need);
            else if (Attempt.Claim(database, job.Id) is { } attempt) claimed = new(job, attempt, memory, budget);
            return claimed;
        }
        finally
        {
            if (claimed is null) memory?.Dispose();
        }
    }

    // A job that ran out of memory beside other work gets at least half of the budget, and the next time all of it.
    private long MemoryFor(StoredJob job)
    {
        var estimate = JobSize.MemoryBytes(job.Graph, job.Options);
        var failures = job.Attempts == 0 ? 0 : scheduler.OutOfMemoryAttempts(job.Id);
        if (failures == 0 || estimate >= budget.Capacity) return estimate;
        return failures == 1 ? Math.Clamp(2 * estimate, budget.Capacity / 2, budget.Capacity) : budget.Capacity;
    }
}
