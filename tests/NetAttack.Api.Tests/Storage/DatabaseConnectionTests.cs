using NetAttack.Api.Ground.Errors;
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
    public async Task The_pool_follows_the_workers_unless_the_connection_string_sizes_it(string extra, int workers, int size)
    {
        await using var pool = await DatabaseConnection.OpenAsync(await TestPostgres.CreateDatabaseAsync() + extra, workers, default);
        Assert.Equal(size, new NpgsqlConnectionStringBuilder(pool.ConnectionString).MaxPoolSize);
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
