using Dapper;

namespace NetAttack.Api.Storage.Database;

/// <summary>
/// Analyses a table that has doubled, which makes every session plan its prepared statements anew. Autovacuum does too,
/// but up to a minute later, and a plan that suited an empty table would read all of it for each job of a burst.
/// </summary>
internal sealed class PlanRefresher(DatabasePool database, ILogger<PlanRefresher> logger)
    : PeriodicService(TimeSpan.FromSeconds(1), logger)
{
    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        await using var connection = await database.OpenConnectionAsync(stopping);
        var outgrown = await connection.QueryAsync<string>("""
            SELECT oid::regclass::text FROM pg_class
            WHERE relkind = 'r' AND relnamespace IN ('netattack'::regnamespace, 'hangfire'::regnamespace)
                AND CASE WHEN pg_has_role(relowner, 'USAGE') THEN pg_relation_size(oid) / 8192 > 2 * relpages + 8 END
            """);
        foreach (var table in outgrown)
        {
            await connection.ExecuteAsync(
                new CommandDefinition($"ANALYZE (SKIP_LOCKED) {table}", cancellationToken: stopping));
        }
    }
}
