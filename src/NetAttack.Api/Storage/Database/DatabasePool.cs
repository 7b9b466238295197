using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database.Connecting;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>The process's one source of connections. They lead to whichever host is the primary now.</summary>
internal sealed class DatabasePool : IAsyncDisposable
{
    private readonly PrimarySelector primary;

    private DatabasePool(ConnectionSettings settings, PrimarySelector primary)
    {
        this.primary = primary;
        SpareConnections = settings.SpareConnections;
    }

    /// <inheritdoc cref="ConnectionSettings.SpareConnections"/>
    public int SpareConnections { get; }

    /// <summary>Whether the connections go through a pooler such as PgBouncer.</summary>
    public bool IsBehindPooler => primary.IsBehindPooler;

    /// <summary>Returns once a host has been seen to take writes.</summary>
    /// <exception cref="StartupException">None does.</exception>
    public static async Task<DatabasePool> OpenAsync(
        ConnectionSettings connection, DatabaseSettings settings, ILogger log, CancellationToken cancellation)
    {
        PrimarySelector? primary = null;
        try
        {
            primary = new PrimarySelector(connection, settings.Timeout, log);
            await primary.SelectFirstAsync(cancellation);
            return new DatabasePool(connection, primary);
        }
        catch (Exception error)
        {
            if (primary is not null) await primary.DisposeAsync();
            if (error is not ArgumentException) throw;
            throw new StartupException($"ConnectionStrings__Postgres cannot be used: {error.Message}");
        }
    }

    /// <summary>A closed connection. It stays bound to the present primary, so do not keep it for long.</summary>
    public NpgsqlConnection CreateConnection() => Source().CreateConnection();

    public NpgsqlConnection OpenConnection()
    {
        try
        {
            return Source().OpenConnection();
        }
        catch (NpgsqlException)
        {
            primary.RequestCheck();
            throw;
        }
    }

    public async ValueTask<NpgsqlConnection> OpenConnectionAsync(CancellationToken cancellation = default)
    {
        try
        {
            return await Source().OpenConnectionAsync(cancellation);
        }
        catch (NpgsqlException)
        {
            primary.RequestCheck();
            throw;
        }
    }

    /// <summary>Throws an error that counts as an <see cref="Outage"/>, unless this connection can write.</summary>
    public async Task RequireWritableAsync(NpgsqlConnection connection)
    {
        if (await connection.IsWritableAsync())
        {
            primary.NoteAnswer();
            return;
        }

        // After a switchover, open connections still lead to the old primary. New ones look its name up again.
        primary.Source.Clear();
        primary.RequestCheck();
        throw ServerQueries.ReadOnlyError();
    }

    public async Task RequireWritableAsync(CancellationToken cancellation)
    {
        await using var connection = await OpenConnectionAsync(cancellation);
        await RequireWritableAsync(connection);
    }

    public ValueTask DisposeAsync() => primary.DisposeAsync();

    // Failing at once keeps requests and worker threads from piling up on a server that hangs.
    private NpgsqlDataSource Source() =>
        primary.IsSilent ? throw new NpgsqlException("The server does not answer") : primary.Source;
}
