using System.Diagnostics;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>Makes the one connection pool of the process.</summary>
internal static class DatabaseConnection
{
    private const string PreparedKey = "Max Auto Prepare";
    private const int MostPrepared = 128;

    /// <summary>
    /// A plan that was made while a table was nearly empty is kept as it fills, so it must use the indexes from the
    /// start. The planner's penalty for a scan that it cannot avoid would set off the compiler.
    /// </summary>
    private const string PlanOnce = "-c plan_cache_mode=force_generic_plan -c enable_seqscan=off -c jit=off";

    private static readonly TimeSpan WaitForServer = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan WaitForRecovery = TimeSpan.FromMinutes(1);

    /// <summary>Returns a pool that has been seen to connect.</summary>
    /// <param name="workers">None for a process that runs no jobs.</param>
    public static async Task<NpgsqlDataSource> OpenAsync(
        string connectionString, int workers, CancellationToken cancellation)
    {
        var options = WithDefaults(connectionString, workers);
        RequireRoom(options, workers);
        var plain = await ConnectAsync(options, cancellation);
        // Its own ContainsKey is true for every known key, given or not.
        if (options.Keys.Any(key => key == PreparedKey)) return plain;

        await using (var connection = await plain.OpenConnectionAsync(cancellation))
        {
            if (await connection.IsBehindPoolerAsync()) return plain;
        }
        await plain.DisposeAsync();
        return await ConnectAsync(WithPreparedStatements(options), cancellation);
    }

    // Planning one of our statements takes several times as long as running it.
    private static NpgsqlConnectionStringBuilder WithPreparedStatements(NpgsqlConnectionStringBuilder options)
    {
        options.MaxAutoPrepare = MostPrepared;
        // The operator's own options come last and win.
        options.Options = $"{PlanOnce} {options.Options ?? Environment.GetEnvironmentVariable("PGOPTIONS")}".Trim();
        return options;
    }

    private static async Task<NpgsqlDataSource> ConnectAsync(
        NpgsqlConnectionStringBuilder options, CancellationToken cancellation)
    {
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
                        $"Cannot connect to the PostgreSQL database at {Address(options)}: {cause}. " +
                        "Check that it runs, and check ConnectionStrings__Postgres.");
                }
            }
            await Task.Delay(250, cancellation);
        }
    }

    private static bool HasSeveralHosts(NpgsqlConnectionStringBuilder options) => options.Host!.Contains(',');

    private static string Address(NpgsqlConnectionStringBuilder options) =>
        HasSeveralHosts(options) ? options.Host! : $"{options.Host}:{options.Port}";

    // Each running job's heartbeat holds a connection, and so does the listener. All else can share one.
    private static void RequireRoom(NpgsqlConnectionStringBuilder options, int workers)
    {
        var least = (workers == 0 ? 0 : workers + 1) + 2;
        if (!options.Pooling || options.MaxPoolSize >= least) return;
        throw new StartupException(
            $"Maximum Pool Size is {options.MaxPoolSize}, and this process needs at least {least}. "
                + (workers == 0 ? "Raise it." : $"Raise it, or lower NetAttack__Workers from {workers}."));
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
        if (!given.Contains("Maximum Pool Size"))
        {
            options.MaxPoolSize = Math.Max(Math.Max(20, 12 + 2 * workers), options.MinPoolSize);
        }
        if (!given.Contains("Application Name")) options.ApplicationName = "NetAttack";
        if (!given.Contains("TCP Keepalive")) options.TcpKeepAlive = true;
        // The system's default is two hours, for which a long statement would wait on a server that has vanished.
        if (options.TcpKeepAlive && !given.Contains("TCP Keepalive Time")) options.TcpKeepAliveTime = 30;
        if (options.TcpKeepAlive && !given.Contains("TCP Keepalive Interval")) options.TcpKeepAliveInterval = 5;
        // Looking for Kerberos prints an error where its library is not installed.
        if (!given.Contains("GSS Encryption Mode")) options.GssEncryptionMode = GssEncryptionMode.Disable;
        // No session holds state that must go, and a pooler in transaction mode cannot pass the reset on to the right
        // one.
        if (!given.Contains("No Reset On Close")) options.NoResetOnClose = true;
        if (!given.Contains("Host Recheck Seconds")) options.HostRecheckSeconds = 1;
        if (options.TargetSessionAttributes is "standby" or "prefer-standby" or "read-only")
        {
            throw new StartupException(
                "The service writes, so Target Session Attributes must be read-write or primary, or left out.");
        }
        // Npgsql takes this only with several hosts. With one, WritableServer makes the check.
        if (HasSeveralHosts(options)) options.TargetSessionAttributes = "read-write";
        else options.Remove("Target Session Attributes");
        // A job's row and its queue entry share one ambient transaction.
        options.Enlist = true;
        options.Multiplexing = false;
        return options;
    }

    private static NpgsqlConnectionStringBuilder Parse(string connectionString)
    {
        try
        {
            var options = ConnectionUrl.Parse(connectionString) ?? new NpgsqlConnectionStringBuilder(connectionString);
            if (!string.IsNullOrEmpty(options.Host)) return options;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // Npgsql's message may quote the password.
        }
        throw new StartupException(
            "ConnectionStrings__Postgres must have the form "
            + "Host=HOST;Port=5432;Database=NAME;Username=USER;Password=PASSWORD, "
            + "or postgres://USER:PASSWORD@HOST:5432/NAME with / in a password written as %2F.");
    }
}
