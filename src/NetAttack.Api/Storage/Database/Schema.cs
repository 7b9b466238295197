using System.Globalization;
using Dapper;
using Hangfire.PostgreSql;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>Our numbered migrations and Hangfire's tables.</summary>
internal sealed class Schema(DatabasePool database)
{
    private const string ResourcePrefix = "Migrations/";

    /// <summary>Any number of processes may start at once: one migrates while the others wait.</summary>
    private const string LockKey = "hashtextextended('netattack.schema', 0)";

    private static readonly SortedList<int, string> Migrations = new(typeof(Schema).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
        .ToDictionary(name => int.Parse(name.AsSpan(ResourcePrefix.Length, 3), CultureInfo.InvariantCulture)));

    /// <param name="upTo">The last migration to apply.</param>
    public async Task MigrateAsync(int upTo = int.MaxValue)
    {
        await using var holder = await database.OpenConnectionAsync();
        await using var schemaLock = await LockAsync(holder);
        await using var connection = await database.OpenConnectionAsync();
        PostgreSqlObjectsInstaller.Install(connection);
        await ApplyMissingAsync(connection, upTo);
    }

    /// <summary>Throws if the database is away or read-only.</summary>
    public async Task<bool> IsCurrentAsync(CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await database.RequireWritableAsync(connection);
        return !(await MissingAsync(connection, cancellation)).Any();
    }

    // The lock is a transaction's, which is all that a pooler keeps together. Waiters hold none, or they could use up
    // its servers.
    private static async Task<NpgsqlTransaction> LockAsync(NpgsqlConnection holder)
    {
        while (true)
        {
            var transaction = await holder.BeginTransactionAsync();
            await holder.ExecuteAsync("SET LOCAL idle_in_transaction_session_timeout = 0");
            if (await holder.ExecuteScalarAsync<bool>($"SELECT pg_try_advisory_xact_lock({LockKey})"))
            {
                return transaction;
            }
            await transaction.DisposeAsync();
            await Task.Delay(100);
        }
    }

    private static async Task<IEnumerable<int>> MissingAsync(
        NpgsqlConnection connection, CancellationToken cancellation) =>
        Migrations.Keys.Except(await connection.QueryAsync<int>(
            new CommandDefinition("SELECT version FROM netattack.migrations", cancellationToken: cancellation)));

    private static async Task ApplyMissingAsync(NpgsqlConnection connection, int upTo)
    {
        await connection.ExecuteAsync("""
            CREATE SCHEMA IF NOT EXISTS netattack;
            CREATE TABLE IF NOT EXISTS netattack.migrations (
                version integer PRIMARY KEY, applied_at timestamptz NOT NULL)
            """);
        if (await connection.ExecuteScalarAsync<int>("SELECT max(version) FROM netattack.migrations")
            > Migrations.Keys[^1])
        {
            throw new StartupException("The database was upgraded by a newer release of NetAttack. Run that release.");
        }

        foreach (var version in (await MissingAsync(connection, CancellationToken.None))
            .Where(version => version <= upTo))
        {
            using var script = new StreamReader(
                typeof(Schema).Assembly.GetManifestResourceStream(Migrations[version])!);
            await using var transaction = await connection.BeginTransactionAsync();
            // An index on a large table must not be cut off by a limit that is meant for queries.
            await connection.ExecuteAsync("SET LOCAL statement_timeout = 0");
            await connection.ExecuteAsync(await script.ReadToEndAsync(), commandTimeout: Sql.NoTimeout);
            await connection.ExecuteAsync("INSERT INTO netattack.migrations VALUES (@version, now())", new { version });
            await transaction.CommitAsync();
        }
    }
}
