using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

/// <summary>Processes on one new database, which notice a silent worker within seconds.</summary>
internal sealed class Fleet(string database, string[] sharedSettings) : IAsyncDisposable
{
    public const int InvisibilitySeconds = 3;

    /// <summary>Stored bytes that belong to no graph and no job.</summary>
    public const string StrayChunks = """
        netattack.chunks WHERE NOT EXISTS (SELECT FROM netattack.graphs WHERE id = blob)
                           AND NOT EXISTS (SELECT FROM netattack.jobs WHERE blob IN (id, result_blob))
        """;

    public static readonly string QuickRecovery = $"NetAttack__Queue__InvisibilityTimeout={InvisibilitySeconds}s";

    /// <summary>Takes a moment, and gives the same targets every time.</summary>
    public static readonly string RepeatableJob = JobCalls.Generated(20_000, """{"algorithm": "ci", "seed": 7}""");

    /// <summary>Keeps every core busy for longer than any test lasts.</summary>
    public static readonly string EndlessJob =
        JobCalls.Generated(300_000, """{"algorithm": "ci", "radius": 10, "fraction": 0.000001}""");

    private readonly List<ServiceProcess> processes = [];

    public string Database => database;

    public static async Task<Fleet> CreateAsync(params string[] settings) =>
        new(await TestPostgres.CreateDatabaseAsync(), settings);

    public Task<ServiceProcess> StartAsync(string role, params string[] settings)
    {
        var process = new ServiceProcess(
            [
                $"ConnectionStrings__Postgres={database}", $"NetAttack__Role={role}", QuickRecovery, .. sharedSettings,
                .. settings,
            ]);
        processes.Add(process);
        return process.ListeningAsync();
    }

    public Task<long> CountAsync(string rows) =>
        TestPostgres.QueryAsync<long>(database, $"SELECT count(*) FROM {rows}");

    public Task<long> CountStrayChunksAsync() => CountAsync(StrayChunks);

    public async ValueTask DisposeAsync()
    {
        foreach (var process in processes) await process.DisposeAsync();
    }
}
