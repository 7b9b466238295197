using System.Diagnostics;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>Tells a fault of the database, which may pass, from a bug of ours, which will not.</summary>
internal static class Outage
{
    private const string HowToFreeSpace = "Delete jobs or graphs, or give it more space.";

    public static bool Caused(Exception? exception) => exception switch
    {
        null => false,
        // Classes 08, 53, 57 and 58: the connection, the server's resources, an operator or a shutdown, and its disks.
        PostgresException refusal => refusal.IsTransient || refusal.SqlState[..2] is "08" or "53" or "57" or "58"
            || refusal.SqlState is PostgresErrorCodes.ReadOnlySqlTransaction or PostgresErrorCodes.InvalidCatalogName
            || refusal.InvariantSeverity is "FATAL" or "PANIC",
        NpgsqlException or System.Transactions.TransactionException => true,
        _ => Caused(exception.InnerException),
    };

    /// <summary>Runs a step of the start again while the connection is lost, as in a restart or a failover.</summary>
    public static async Task RetryWhileDisconnectedAsync(Func<Task> step, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                await step();
                return;
            }
            catch (Exception exception) when (IsDisconnection(exception) && clock.Elapsed < TimeSpan.FromMinutes(1))
            {
                await Task.Delay(250, cancellation);
            }
        }
    }

    /// <summary>Older servers report some of these as internal errors, so the text counts too.</summary>
    public static bool IsDiskFull(Exception exception) => Refusal(exception) is { } refusal
        && (refusal.SqlState == PostgresErrorCodes.DiskFull || refusal.MessageText.Contains("No space left on device"));

    /// <summary>The database's own words, on one line.</summary>
    public static string Reason(Exception exception) =>
        (Refusal(exception)?.MessageText ?? exception.GetBaseException().Message).ReplaceLineEndings(" ").TrimEnd('.');

    /// <summary>The answer to a request that met it.</summary>
    /// <param name="diskWasFull">A server whose disk fills may crash, and then cannot say why it is away.</param>
    public static ApiException ForClient(Exception exception, bool diskWasFull)
    {
        if (IsDiskFull(exception))
            return ApiException.DatabaseUnavailable($"The database's disk is full. {HowToFreeSpace}");
        if (IsPoolExhausted(exception))
            return ApiException.Busy("database_busy", "All connections to the database are in use. Try again shortly.");
        return ApiException.DatabaseUnavailable(Refusal(exception)?.SqlState switch
        {
            PostgresErrorCodes.QueryCanceled => "The database cancelled a statement, as statement_timeout does.",
            PostgresErrorCodes.ReadOnlySqlTransaction => "The database is read-only.",
            PostgresErrorCodes.TooManyConnections => "The database has reached its limit of connections.",
            _ when diskWasFull => "The database is not answering, and a moment ago it said that its disk is full.",
            _ => "The database is not answering.",
        });
    }

    // Class 57P is a server that is stopping or starting.
    private static bool IsDisconnection(Exception exception) =>
        Caused(exception) && Refusal(exception)?.SqlState.StartsWith("57P", StringComparison.Ordinal) != false;

    // Npgsql has no type or code for it.
    private static bool IsPoolExhausted(Exception exception) =>
        exception is NpgsqlException { InnerException: TimeoutException } && exception.Message.Contains("exhausted");

    private static PostgresException? Refusal(Exception? exception) =>
        exception is null ? null : exception as PostgresException ?? Refusal(exception.InnerException);
}
