using Dapper;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Database;

namespace NetAttack.Api.Workers;

/// <summary>Keeps this process's row in the workers table, which tells the others how much memory it has.</summary>
internal sealed class WorkerRegistration(DatabasePool database, MemoryBudget budget, ILogger<WorkerRegistration> logger)
    : PeriodicService(TimeSpan.FromSeconds(0.5), logger)
{
    private readonly Guid id = Guid.NewGuid();

    // Before this process says that it is up, so that from then on no other fails a job that it could run.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await Outage.RetryWhileDisconnectedAsync(() => RunOnceAsync(cancellationToken), cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        await using var connection = await database.OpenConnectionAsync(stopping);
        await connection.ExecuteAsync("""
            INSERT INTO netattack.workers VALUES (@id, @Capacity, now())
            ON CONFLICT (id) DO UPDATE SET seen_at = now()
            """, new { id, budget.Capacity });
    }
}
