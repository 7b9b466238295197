using Dapper;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Database;
using NetAttack.Core.Runtime;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>
/// Tells the other workers how much memory this one has, and has set-aside jobs delivered once it has room for them.
/// </summary>
internal sealed class WorkerPresence(
    NpgsqlDataSource database,
    MemoryBudget budget,
    JobLine line,
    Admission admission,
    JobQueue queue,
    ILogger<WorkerPresence> logger)
    : PeriodicService(TimeSpan.FromSeconds(0.5), logger)
{
    private readonly Guid id = Guid.NewGuid();

    // Before this process says that it is up, so that from then on no other fails a job that it could run.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await AnnounceAsync(cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        if (await AnnounceAsync(stopping)) await Blocking.RunAsync(Redeliver);
    }

    /// <returns>Whether any job is set aside.</returns>
    private async Task<bool> AnnounceAsync(CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        return await connection.ExecuteScalarAsync<bool>("""
            INSERT INTO netattack.workers VALUES (@id, @Capacity, now()) ON CONFLICT (id) DO UPDATE SET seen_at = now();
            SELECT EXISTS (SELECT FROM netattack.jobs WHERE status = 'queued' AND waits_for_bytes IS NOT NULL)
            """, new { id, budget.Capacity });
    }

    // This process's own threads hear of an entry first. If another takes it all the same, the next round makes a new
    // one.
    private void Redeliver()
    {
        foreach (var isSmall in (bool[])[true, false])
        {
            foreach (var job in line.NowTakeable(isSmall, admission.IdleThreads(isSmall)))
            {
                queue.Enqueue(job, isSmall, interrupted: true);
            }
        }
    }
}
