using Dapper;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>
/// Behind a pooler such as PgBouncer, what a session holds may stay on a server connection that others then get.
/// </summary>
internal static class Pooler
{
    /// <summary>A pooler makes up the process id.</summary>
    public static async Task<bool> IsBehindPoolerAsync(this NpgsqlConnection connection) =>
        connection.ProcessID != await connection.ExecuteScalarAsync<int>("SELECT pg_backend_pid()");
}
