using Dapper;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Workers.Faults;

/// <summary>
/// Until it is disposed, no result can be stored. A job is then sure to be unfinished when a test strikes.
/// </summary>
internal sealed class ResultGate(NpgsqlConnection connection) : IAsyncDisposable
{
    public static async Task<ResultGate> CloseAsync(string database)
    {
        var connection = await TestPostgres.ConnectAsync(database);
        await connection.ExecuteAsync("BEGIN; LOCK TABLE netattack.chunks IN SHARE MODE");
        return new ResultGate(connection);
    }

    /// <summary>Waits until a worker has solved its job and stands at the gate.</summary>
    public Task ReachedAsync() => Eventually.TrueAsync(() => connection.ExecuteScalarAsync<bool>("""
        SELECT count(*) > 0 FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))
        """));

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}
