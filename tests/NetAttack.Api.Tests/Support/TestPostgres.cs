using Microsoft.Extensions.Logging.Abstractions;
using NetAttack.Api.PrivatePostgres;
using Npgsql;

namespace NetAttack.Api.Tests.Support;

/// <summary>One real PostgreSQL for the whole test run, started on first use as the service starts its own.</summary>
internal static class TestPostgres
{
    private static readonly Lazy<Task<PrivateServer>> Server = new(() => Task.Run(StartAsync));

    /// <returns>The connection string of a new, empty database.</returns>
    public static async Task<string> CreateDatabaseAsync()
    {
        var server = new NpgsqlConnectionStringBuilder((await Server.Value).ConnectionString) { GssEncryptionMode = GssEncryptionMode.Disable };
        var name = $"test_{Guid.NewGuid():N}";
        await using var connection = new NpgsqlConnection(server.ConnectionString);
        await connection.OpenAsync();
        await using var create = new NpgsqlCommand($"CREATE DATABASE {name}", connection) { CommandTimeout = 0 };
        await create.ExecuteNonQueryAsync();
        server.Database = name;
        return server.ConnectionString;
    }

    private static async Task<PrivateServer> StartAsync()
    {
        var folder = new TemporaryFolder();
        var server = await PrivateServer.StartAsync(folder.Path, null, NullLogger.Instance, CancellationToken.None);
        Reaper.Watch(Postmaster.Find(new ClusterFolder(folder.Path).Data)!.ProcessId, folder.Path);
        return server;
    }
}
