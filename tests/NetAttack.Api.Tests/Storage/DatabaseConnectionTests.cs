using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Storage;

public sealed class DatabaseConnectionTests
{
    [Theory]
    [InlineData("", 2, 20)]
    [InlineData("", 10, 32)]
    [InlineData(";maxpoolsize=100", 2, 100)]
    public async Task The_pool_follows_the_workers_unless_the_connection_string_sizes_it(
        string extra, int workers, int size)
    {
        await using var pool = await DatabaseConnection.OpenAsync(
            await TestPostgres.CreateDatabaseAsync() + extra, workers, default);
        Assert.Equal(size, new NpgsqlConnectionStringBuilder(pool.ConnectionString).MaxPoolSize);
    }

    [Theory]
    [InlineData("postgres://me:p%40ss%3Bx@db.example:6543/shop?sslmode=verify-full&connect_timeout=7",
        "Host=db.example;Username=me;Password=\"p@ss;x\";Database=shop;Port=6543;SSL Mode=VerifyFull;Timeout=7")]
    [InlineData("postgresql://me:a@b?c@[::1]:5433", "Host=::1;Username=me;Password=a@b?c;Port=5433")]
    [InlineData("postgres://one:1,two:2/shop?target_session_attrs=read-write&user=me",
        "Host=one:1,two:2;Database=shop;Target Session Attributes=read-write;Username=me")]
    [InlineData("postgres:///shop?host=/run/postgresql&channel_binding=require",
        "Database=shop;Host=/run/postgresql;Channel Binding=Require")]
    public void A_URL_means_what_it_does_to_libpq(string url, string expected) =>
        Assert.Equal(expected, ConnectionUrl.Parse(url)!.ConnectionString);

    [Fact]
    public async Task A_URL_with_one_host_and_a_target_connects()
    {
        var to = new NpgsqlConnectionStringBuilder(await TestPostgres.CreateDatabaseAsync());
        var url = $"postgres://{to.Username}:{Uri.EscapeDataString(to.Password!)}@{to.Host}:{to.Port}/{to.Database}";
        await using var pool = await DatabaseConnection.OpenAsync(
            $"{url}?sslmode=disable&target_session_attrs=read-write", 2, default);

        await using var query = pool.CreateCommand("SELECT current_database()");
        Assert.Equal(to.Database, await query.ExecuteScalarAsync());
    }

    [Theory]
    [InlineData("", true, "off")]
    [InlineData(";Options=-c enable_seqscan=on", true, "on")]
    [InlineData(";Max Auto Prepare=0", false, "on")]
    public async Task Statements_are_prepared_unless_the_connection_string_says_otherwise(
        string extra, bool prepares, string scans)
    {
        await using var pool = await DatabaseConnection.OpenAsync(
            await TestPostgres.CreateDatabaseAsync() + extra, 2, default);
        await using var connection = await pool.OpenConnectionAsync();

        for (var use = 0; use < 10; use++)
        {
            Assert.Equal(scans, await connection.ExecuteScalarAsync<string>("SHOW enable_seqscan"));
        }

        Assert.Equal(
            prepares, await connection.ExecuteScalarAsync<bool>("SELECT count(*) > 0 FROM pg_prepared_statements"));
    }

    [Fact]
    public async Task A_table_that_has_outgrown_its_plans_is_analysed()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var service = await ServiceProcess.StartAsync(database, "NetAttack__Role=api");

        await TestPostgres.QueryAsync<object>(
            database,
            "INSERT INTO netattack.chunks SELECT gen_random_uuid(), 'part', 0, '' FROM generate_series(1, 5000)");

        await Eventually.TrueAsync(() => TestPostgres.QueryAsync<bool>(
            database, "SELECT analyze_count > 0 FROM pg_stat_user_tables WHERE relname = 'chunks'"));
    }

    [Fact]
    public async Task A_wrong_password_is_named_and_not_quoted()
    {
        var wrong = $"{await TestPostgres.CreateDatabaseAsync()};Password=hunter2";
        var refusal = await Assert.ThrowsAsync<StartupException>(() => DatabaseConnection.OpenAsync(wrong, 2, default));
        Assert.Contains("password authentication failed", refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }
}
