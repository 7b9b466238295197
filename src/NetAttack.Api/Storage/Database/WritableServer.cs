using Dapper;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>
/// After a failover, open connections still lead to the old server, which answers but takes no writes. Dropping them
/// makes the next ones look up the host again, or try the other hosts.
/// </summary>
internal static class WritableServer
{
    /// <summary>Throws what <see cref="Outage"/> takes for one, unless this connection can write.</summary>
    public static async Task RequireWritableAsync(this NpgsqlDataSource database, NpgsqlConnection connection)
    {
        if (await connection.ExecuteScalarAsync<string>("SHOW transaction_read_only") == "off") return;
        (database as NpgsqlMultiHostDataSource)?.ClearDatabaseStates();
        database.Clear();
        throw new PostgresException(
            "the server is read-only", "ERROR", "ERROR", PostgresErrorCodes.ReadOnlySqlTransaction);
    }

    public static async Task RequireWritableAsync(this NpgsqlDataSource database, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await database.RequireWritableAsync(connection);
    }
}
