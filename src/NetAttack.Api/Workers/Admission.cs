using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Jobs;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>A job that this process has claimed, with the memory that it holds.</summary>
/// <param name="Memory">Null for a job that was claimed only to fail it, since no worker could ever run it.</param>
internal sealed record Admitted(StoredJob Job, Attempt Attempt, TimeSpan Waited, Reservation? Memory);

/// <summary>
/// Claims the next job that this process can run now. It never waits, so no job is kept from a worker that is free.
/// </summary>
internal sealed class Admission(NpgsqlDataSource database, JobLine line, MemoryBudget budget, ServiceSettings settings)
{
    // One claim at a time, or this process's threads would all pick the same job.
    private readonly Lock claiming = new();
    private int runningSmall;
    private int runningLarge;

    /// <summary>Threads that could take a job of this lane now. One thread takes only small jobs.</summary>
    public int IdleThreads(bool isSmall) => Math.Max(0, isSmall
        ? settings.Workers + 1 - runningSmall - runningLarge
        : settings.Workers - runningLarge - Math.Max(0, runningSmall - 1));

    /// <summary>
    /// Null if the lane has nothing for this process. Otherwise call <see cref="Finish"/> afterwards.
    /// </summary>
    public Admitted? Next(bool isSmall)
    {
        lock (claiming)
        {
            for (var room = line.Room(isSmall); line.Next(isSmall, room) is { } job; room = Math.Min(room, budget.Free))
            {
                if (TryClaim(job, room) is not { } admitted) continue;
                Interlocked.Increment(ref isSmall ? ref runningSmall : ref runningLarge);
                return admitted;
            }
            return null;
        }
    }

    public void Finish(Admitted admitted)
    {
        admitted.Memory?.Dispose();
        Interlocked.Decrement(ref admitted.Job.IsSmall ? ref runningSmall : ref runningLarge);
    }

    private Admitted? TryClaim(StoredJob job, long room)
    {
        var need = JobSize.MemoryBytes(job.Graph, job.Options);
        var memory = line.NeverFits(need) ? null : new Reservation(budget);
        Admitted? admitted = null;
        try
        {
            if (memory is not null && !(need <= room && budget.Grow(memory, need, keepWaiting: () => false)))
            {
                line.SetAside(job.Id, need);
            }
            else if (Attempt.Claim(database, job.Id) is var (attempt, waited))
            {
                admitted = new(job, attempt, waited, memory);
            }
            return admitted;
        }
        finally
        {
            if (admitted is null) memory?.Dispose();
        }
    }
}
