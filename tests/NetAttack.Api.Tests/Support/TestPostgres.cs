using Dapper;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging.Abstractions;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Database.Connecting;
using Npgsql;

namespace NetAttack.Api.Tests.Support;

/// <summary>One real PostgreSQL for the whole test run, started on first use as the service starts its own.</summary>
internal static class TestPostgres
{
    private static readonly Lazy<Task<(PrivateServer Postgres, Reaper Reaper)>> Server = new(
        () => Task.Run(StartAsync));

    /// <returns>The connection string of a new, empty database.</returns>
    public static async Task<string> CreateDatabaseAsync()
    {
        var server = (await Server.Value).Postgres.ConnectionString;
        var name = $"test_{Guid.NewGuid():N}";
        await QueryAsync<object>(server, $"CREATE DATABASE {name}");
        return new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString;
    }

    /// <returns>The first value of the first row.</returns>
    public static async Task<T?> QueryAsync<T>(string connectionString, string sql)
    {
        await using var connection = await ConnectAsync(connectionString);
        return await connection.ExecuteScalarAsync<T>(sql);
    }

    /// <summary>Outside any pool, so that finished tests hold none of the server's connections.</summary>
    public static async Task<NpgsqlConnection> ConnectAsync(string connectionString)
    {
        var connection = new NpgsqlConnection(
            $"{connectionString};Pooling=false;Timeout=120;Command Timeout=0;GSS Encryption Mode=Disable");
        await connection.OpenAsync();
        return connection;
    }

    /// <param name="variable">The only environment variable that it sees, as "PGSSLMODE=require".</param>
    public static ConnectionSettings ReadSettings(string connectionString, string variable = "")
    {
        var parts = variable.Split('=', 2);
        return new ConnectionSettings(connectionString, name => name == parts[0] ? parts[1] : null, workers: 2);
    }

    /// <summary>Connects as the service does.</summary>
    public static Task<DatabasePool> OpenPoolAsync(string connectionString, string variable = "")
    {
        var defaults = new ServiceSettings(new ConfigurationBuilder().Build()).Database;
        return DatabasePool.OpenAsync(ReadSettings(connectionString, variable), defaults, NullLogger.Instance, default);
    }

    private static async Task<(PrivateServer, Reaper)> StartAsync()
    {
        var folder = new TemporaryFolder();
        var server = await PrivateServer.StartAsync(folder.Path, null, NullLogger.Instance, CancellationToken.None);
        // The runner kills the test host too soon after the last test for it to clean up itself.
        var postmaster = Postmaster.Find(new ClusterFolder(folder.Path).Data)!;
        var reaper = new Reaper("kill -QUIT $1; sleep 2; rm -rf \"$2\"", $"{postmaster.ProcessId}", folder.Path);
        if (OperatingSystem.IsWindows())
            AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.DisposeAsync().AsTask().GetAwaiter().GetResult();
        // No test cuts the power, and waiting for a busy disk would stall heartbeats.
        await QueryAsync<object>(server.ConnectionString, "ALTER SYSTEM SET fsync = off");
        await QueryAsync<object>(server.ConnectionString, "SELECT pg_reload_conf()");
        return (server, reaper);
    }
}
