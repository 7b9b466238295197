using Dapper;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>Asks what is at the other end of a connection.</summary>
internal static class ServerQueries
{
    /// <summary>
    /// Behind a pooler such as PgBouncer, a session's state may stay on a server connection that others then get.
    /// A pooler gives itself away by making up the process id.
    /// </summary>
    public static async Task<bool> IsBehindPoolerAsync(this NpgsqlConnection connection) =>
        connection.ProcessID != await connection.ExecuteScalarAsync<int>("SELECT pg_backend_pid()");

    public static async Task<bool> IsWritableAsync(this NpgsqlConnection connection) =>
        await connection.ExecuteScalarAsync<string>("SHOW transaction_read_only") == "off";

    /// <summary>The error that a write would meet on a read-only server.</summary>
    public static PostgresException ReadOnlyError() =>
        new("the server is read-only", "ERROR", "ERROR", PostgresErrorCodes.ReadOnlySqlTransaction);
}
