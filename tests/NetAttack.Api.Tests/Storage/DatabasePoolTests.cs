using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Storage;

public sealed class DatabasePoolTests
{
    [Fact]
    public async Task A_URL_with_one_host_and_a_target_connects()
    {
        var to = new NpgsqlConnectionStringBuilder(await TestPostgres.CreateDatabaseAsync());
        var url = $"postgres://{to.Username}:{Uri.EscapeDataString(to.Password!)}@{to.Host}:{to.Port}/{to.Database}";
        await using var pool = await TestPostgres.OpenPoolAsync(
            $"{url}?sslmode=disable&target_session_attrs=read-write");

        await using var connection = await pool.OpenConnectionAsync();
        Assert.Equal(to.Database, await connection.ExecuteScalarAsync<string>("SELECT current_database()"));
    }

    [Theory]
    [InlineData("", true, "off")]
    [InlineData(";Options=-c enable_seqscan=on", true, "on")]
    [InlineData(";Max Auto Prepare=0", false, "on")]
    public async Task Statements_are_prepared_unless_the_connection_string_says_otherwise(
        string extra, bool prepares, string scans)
    {
        await using var pool = await TestPostgres.OpenPoolAsync(
            await TestPostgres.CreateDatabaseAsync() + extra);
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
        var refusal = await Assert.ThrowsAsync<StartupException>(() => TestPostgres.OpenPoolAsync(wrong));
        Assert.Contains("password authentication failed", refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }
}
