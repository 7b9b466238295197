using Dapper;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>What a host's last health check found.</summary>
internal abstract record HostState
{
    /// <summary>No check has ended yet.</summary>
    public sealed record Unknown : HostState;

    /// <summary>The server takes writes.</summary>
    /// <param name="ServerStart">Tells one server from another, even when both are reached under one name.</param>
    /// <param name="Timeline">Rises with each promotion. It is zero where it is not known.</param>
    public sealed record Writable(DateTime ServerStart, long Timeline, bool IsBehindPooler) : HostState;

    /// <summary>The host refused the connection, or its server is read-only.</summary>
    public sealed record Refusing(Exception Error) : HostState;

    /// <summary>Nothing came back in time: the server hangs, or packets are lost.</summary>
    public sealed record Silent : HostState;
}

/// <summary>
/// Checks one host's health. Each check opens a new connection, because an old one shows neither that the host's name
/// now leads elsewhere nor that the server has stopped accepting connections.
/// </summary>
internal sealed class HostMonitor : IAsyncDisposable
{
    /// <summary>Identifies a server, since no two start in the same microsecond.</summary>
    public const string SelectServerStart = "SELECT pg_postmaster_start_time()";

    private readonly NpgsqlDataSource unpooled;
    private readonly TimeSpan timeout;
    private readonly bool readsTimeline;

    public HostMonitor(DatabaseHost host, TimeSpan timeout, bool readsTimeline)
    {
        Host = host;
        this.timeout = timeout;
        this.readsTimeline = readsTimeline;
        var source = host.CreateBuilder().ConfigureTypeLoading(types => types.EnableTypeLoading(false));
        var options = source.ConnectionStringBuilder;
        options.Pooling = false;
        options.Enlist = false;
        // Npgsql's own limits come later than ours. They only end a check that was given up.
        options.Timeout = Math.Min(1024, (int)timeout.TotalSeconds + 2);
        options.CommandTimeout = options.Timeout;
        unpooled = source.Build();
    }

    public DatabaseHost Host { get; }

    public HostState State { get; set; } = new HostState.Unknown();

    public async Task<HostState> CheckAsync(CancellationToken stopping)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        deadline.CancelAfter(timeout);
        try
        {
            // Not left to the token alone: Npgsql cancels a query through a second connection, which would hang too.
            return await QueryAsync(deadline.Token).WaitAsync(deadline.Token);
        }
        catch (OperationCanceledException)
        {
            return new HostState.Silent();
        }
    }

    public ValueTask DisposeAsync() => unpooled.DisposeAsync();

    private static async Task<long> ReadTimelineAsync(NpgsqlConnection connection)
    {
        try
        {
            // A WAL file's name starts with the timeline, in eight hexadecimal digits.
            var file = await connection.ExecuteScalarAsync<string>("SELECT pg_walfile_name(pg_current_wal_lsn())");
            return Convert.ToInt64(file![..8], 16);
        }
        catch (PostgresException)
        {
            // Some managed servers do not allow these functions.
            return 0;
        }
    }

    private async Task<HostState> QueryAsync(CancellationToken cancellation)
    {
        try
        {
            await using var connection = await unpooled.OpenConnectionAsync(cancellation);
            if (!await connection.IsWritableAsync()) return new HostState.Refusing(ServerQueries.ReadOnlyError());
            return new HostState.Writable(
                await connection.ExecuteScalarAsync<DateTime>(SelectServerStart),
                readsTimeline ? await ReadTimelineAsync(connection) : 0,
                await connection.IsBehindPoolerAsync());
        }
        catch (Exception error)
        {
            var isSilence = error is OperationCanceledException || error.InnerException is TimeoutException;
            return isSilence ? new HostState.Silent() : new HostState.Refusing(error);
        }
    }
}
