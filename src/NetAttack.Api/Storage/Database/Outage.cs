using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>Tells a database that is away, which passes, from a fault of ours, which does not.</summary>
internal static class Outage
{
    public static bool Caused(Exception? exception) => exception switch
    {
        null => false,
        // Classes 08, 53 and 57: the connection, the server's resources, and an operator or a shutdown.
        PostgresException refusal => refusal.IsTransient || refusal.SqlState[..2] is "08" or "53" or "57"
            || refusal.SqlState is PostgresErrorCodes.ReadOnlySqlTransaction or PostgresErrorCodes.InvalidCatalogName
            || refusal.InvariantSeverity == "FATAL",
        NpgsqlException or System.Transactions.TransactionException => true,
        _ => Caused(exception.InnerException),
    };

    /// <summary>Blocks, and tries again for as long as the database is away.</summary>
    public static T Outlast<T>(Func<T> work, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return work();
            }
            catch (Exception exception) when (Caused(exception))
            {
                if (cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(1))) throw;
            }
        }
    }
}
