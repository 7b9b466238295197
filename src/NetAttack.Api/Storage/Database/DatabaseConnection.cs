using System.Diagnostics;
using NetAttack.Api.Ground.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>Makes the one connection pool of the process.</summary>
internal static class DatabaseConnection
{
    private static readonly TimeSpan WaitForServer = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan WaitForRecovery = TimeSpan.FromMinutes(1);

    /// <summary>Returns a pool that has been seen to connect.</summary>
    public static async Task<NpgsqlDataSource> OpenAsync(string connectionString, int workers, CancellationToken cancellation)
    {
        var options = WithDefaults(connectionString, workers);
        var source = NpgsqlDataSource.Create(options);
        var clock = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                await using var connection = await source.OpenConnectionAsync(cancellation);
                return source;
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                if (clock.Elapsed >= Patience(error))
                {
                    await source.DisposeAsync();
                    var cause = error.GetBaseException().Message.TrimEnd('.');
                    throw new StartupException(
                        $"Cannot connect to the PostgreSQL database at {options.Host}:{options.Port}: {cause}. " +
                        "Check that it runs, and check ConnectionStrings__Postgres.");
                }
            }
            await Task.Delay(250, cancellation);
        }
    }

    private static TimeSpan Patience(Exception error) => error switch
    {
        PostgresException { SqlState: PostgresErrorCodes.CannotConnectNow } => WaitForRecovery,
        NpgsqlException { IsTransient: true } => WaitForServer,
        _ => TimeSpan.Zero,
    };

    private static NpgsqlConnectionStringBuilder WithDefaults(string connectionString, int workers)
    {
        var options = Parse(connectionString);
        var given = options.Keys.ToHashSet();
        // Npgsql's own default is 100, which is all that a stock server allows. Four of these pools fit in that.
        if (!given.Contains("Maximum Pool Size")) options.MaxPoolSize = Math.Max(Math.Max(20, 12 + 2 * workers), options.MinPoolSize);
        if (!given.Contains("Application Name")) options.ApplicationName = "NetAttack";
        if (!given.Contains("TCP Keepalive")) options.TcpKeepAlive = true;
        // Looking for Kerberos prints an error where its library is not installed.
        if (!given.Contains("GSS Encryption Mode")) options.GssEncryptionMode = GssEncryptionMode.Disable;
        // A job's row and its queue entry share one ambient transaction.
        options.Enlist = true;
        return options;
    }

    private static NpgsqlConnectionStringBuilder Parse(string connectionString)
    {
        try
        {
            var options = new NpgsqlConnectionStringBuilder(connectionString);
            if (!string.IsNullOrEmpty(options.Host)) return options;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // Npgsql's message may quote the password.
        }
        throw new StartupException(
            "ConnectionStrings__Postgres must have the form Host=HOST;Port=5432;Database=NAME;Username=USER;Password=PASSWORD.");
    }
}
