using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>Tells a database that is away, which passes, from a fault of ours, which does not.</summary>
internal static class Outage
{
    public static bool Caused(Exception? exception) => exception switch
    {
        null => false,
        // Classes 08, 53, 57 and 58: the connection, the server's resources, an operator or a shutdown, and its disks.
        PostgresException refusal => refusal.IsTransient || refusal.SqlState[..2] is "08" or "53" or "57" or "58"
            || refusal.SqlState is PostgresErrorCodes.ReadOnlySqlTransaction or PostgresErrorCodes.InvalidCatalogName
            || refusal.InvariantSeverity == "FATAL",
        NpgsqlException or System.Transactions.TransactionException => true,
        _ => Caused(exception.InnerException),
    };

    /// <summary>The database's own words, on one line.</summary>
    public static string Reason(Exception exception) =>
        (Refusal(exception)?.MessageText ?? exception.GetBaseException().Message).ReplaceLineEndings(" ").TrimEnd('.');

    /// <summary>The answer to a request that met it.</summary>
    public static ApiException ForClient(Exception exception) => Refusal(exception)?.SqlState switch
    {
        PostgresErrorCodes.DiskFull => ApiException.DatabaseUnavailable("The database's disk is full."),
        PostgresErrorCodes.QueryCanceled =>
            ApiException.DatabaseUnavailable("The database cancelled a statement, as statement_timeout does."),
        PostgresErrorCodes.ReadOnlySqlTransaction => ApiException.DatabaseUnavailable("The database is read-only."),
        _ => ApiException.DatabaseUnavailable(),
    };

    private static PostgresException? Refusal(Exception? exception) =>
        exception is null ? null : exception as PostgresException ?? Refusal(exception.InnerException);
}
