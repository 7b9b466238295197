using Dapper;
using Npgsql;

namespace NetAttack.Api.Tests.Support;

/// <summary>A service on a database of its own, which a test may look into.</summary>
public abstract class InspectableService(params string[] settings) : IAsyncLifetime
{
    private string connectionString = "";

    internal ServiceProcess Process { get; private set; } = null!;

    internal ApiClient Api => new(Process);

    public async Task InitializeAsync()
    {
        connectionString = await TestPostgres.CreateDatabaseAsync();
        Process = await ServiceProcess.StartAsync(connectionString, settings);
    }

    public Task DisposeAsync() => Process.DisposeAsync().AsTask();

    /// <summary>Rows of every table that a request could leave something in.</summary>
    internal Task<long> StoredRowsAsync() => QueryAsync<long>("""
        SELECT (SELECT count(*) FROM netattack.graphs) + (SELECT count(*) FROM netattack.jobs)
            + (SELECT count(*) FROM netattack.chunks)
        """);

    internal async Task<T> QueryAsync<T>(string sql)
    {
        await using var connection = new NpgsqlConnection($"{connectionString};Pooling=false");
        return (await connection.ExecuteScalarAsync<T>(sql))!;
    }
}

/// <summary>One all-in-one service. Its tests run one at a time, and each leaves no job unfinished.</summary>
public sealed class SharedService() : InspectableService("NetAttack__Workers=1", "NetAttack__SolverThreads=1");

[CollectionDefinition(nameof(SharedService))]
public sealed class SharedServiceUsers : ICollectionFixture<SharedService>;
