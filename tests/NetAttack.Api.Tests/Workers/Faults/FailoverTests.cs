using System.Text.Json.Nodes;
using Dapper;
using Microsoft.Extensions.Logging.Abstractions;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class FailoverTests
{
    [Fact]
    public async Task Connections_that_are_read_only_are_dropped_and_it_is_not_ready_until_it_can_write()
    {
        await using var fleet = await Fleet.CreateAsync();
        var service = await fleet.StartAsync("all");
        var api = service.Client;
        var name = new NpgsqlConnectionStringBuilder(fleet.Database).Database;
        await using var admin = await TestPostgres.ConnectAsync(fleet.Database);

        // A session keeps the setting that it started with, as a connection keeps the server that a name once led to.
        await admin.ExecuteAsync($"ALTER DATABASE {name} SET default_transaction_read_only = on");
        await admin.ExecuteAsync(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> "
            + "pg_backend_pid()");
        await Eventually.TrueAsync(async () => (await ReadinessAsync(api)).Contains("read-only"));
        await admin.ExecuteAsync($"ALTER DATABASE {name} RESET default_transaction_read_only");

        await Eventually.TrueAsync(async () => (await ReadinessAsync(api)).Contains("ok"));
        var job = await new ApiClient(service).SubmitDespiteOutageAsync(JobCalls.Small());
        Assert.NotEqual("[]", await api.TargetsOfAsync(job.Text("id")));
    }

    [Fact]
    public async Task Of_several_hosts_it_follows_the_one_that_takes_writes()
    {
        await using TemporaryFolder firstFolder = new();
        await using TemporaryFolder secondFolder = new();
        await using var first = await PrivateServer.StartAsync(
            firstFolder.Path, null, NullLogger.Instance, CancellationToken.None);
        await using var second = await PrivateServer.StartAsync(
            secondFolder.Path, null, NullLogger.Instance, CancellationToken.None);
        NpgsqlConnectionStringBuilder both = new(first.ConnectionString);
        NpgsqlConnectionStringBuilder other = new(second.ConnectionString);
        await using (var pool = await TestPostgres.OpenPoolAsync(second.ConnectionString))
            await new Schema(pool).MigrateAsync();
        await using var firstAdmin = await TestPostgres.ConnectAsync(first.ConnectionString);
        await using var secondAdmin = await TestPostgres.ConnectAsync(second.ConnectionString);
        await secondAdmin.ExecuteAsync($"ALTER ROLE {both.Username} PASSWORD '{both.Password}'");
        await SetReadOnlyAsync(secondAdmin, true);
        both.Host = $"127.0.0.1:{other.Port},127.0.0.1:{both.Port}";
        await using var fleet = new Fleet($"{both};Target Session Attributes=primary", []);
        var service = await fleet.StartAsync("all");
        var api = service.Client;
        await api.TargetsOfAsync(await api.SubmitJobAsync(JobCalls.Small()));

        await SetReadOnlyAsync(firstAdmin, true);
        await Eventually.TrueAsync(async () => !(await ReadinessAsync(api)).Contains("ok"));
        await SetReadOnlyAsync(secondAdmin, false);
        await new ApiClient(service).SubmitDespiteOutageAsync(JobCalls.Small());

        const string succeeded = "SELECT count(*) FROM netattack.jobs WHERE status = 'succeeded'";
        await Eventually.TrueAsync(async () => await secondAdmin.ExecuteScalarAsync<long>(succeeded) == 1);
        Assert.Equal(1, await firstAdmin.ExecuteScalarAsync<long>(succeeded));
    }

    private static async Task SetReadOnlyAsync(NpgsqlConnection admin, bool isReadOnly)
    {
        await admin.ExecuteAsync($"ALTER SYSTEM SET default_transaction_read_only = {isReadOnly}");
        await admin.ExecuteAsync("SELECT pg_reload_conf()");
    }

    private static async Task<string> ReadinessAsync(HttpClient api)
    {
        using var response = await api.GetAsync("/health/ready");
        var body = JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
        return response.IsSuccessStatusCode ? "ok" : body.Text("detail");
    }
}
