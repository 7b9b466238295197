using System.Diagnostics;
using NetAttack.Api.Tests.Hosting;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class PoolTests
{
    [Fact]
    public async Task The_smallest_pool_that_it_accepts_does_not_deadlock()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        string[] settings = ["NetAttack__Workers=4", "NetAttack__Retention=1h"];
        Assert.Contains("at least 7",
            await StartupTests.RefusalAsync(
                [$"ConnectionStrings__Postgres={database};Maximum Pool Size=5", .. settings]));
        await using var fleet = new Fleet(
            $"{database};Maximum Pool Size=7", [.. settings, "NetAttack__SolverThreads=1"]);
        var api = new ApiClient(await fleet.StartAsync("all"));

        // Four heartbeats and the listener each hold a connection, and the last worker's heartbeat one more.
        var endless = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => api.SubmitAsync(ApiClient.EndlessJob)));
        foreach (var job in endless) await api.UntilAsync(job, now => now.Text("status") == "running");
        await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => api.SolveAsync(JobCalls.Small())));
        foreach (var job in endless) Assert.Equal(204, (await api.DeleteAsync(job.JobPath())).Status);
    }

    [UnixFact("pgbouncer")]
    public async Task Two_processes_start_at_once_on_an_empty_database_through_PgBouncer_in_transaction_mode()
    {
        var server = new NpgsqlConnectionStringBuilder(await TestPostgres.CreateDatabaseAsync());
        await using var folder = new TemporaryFolder();
        var port = Ports.Free();
        var settings = Path.Combine(folder.Path, "pgbouncer.ini");
        await File.WriteAllTextAsync(settings, $"""
            [databases]
            {server.Database} = host=127.0.0.1 port={server.Port} user={server.Username} password={server.Password}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            default_pool_size = 4
            server_round_robin = 1
            """);
        string[] asUser = Environment.IsPrivilegedProcess ? ["--user=nobody"] : [];
        using var pooler = Process.Start(UnixFactAttribute.Find("pgbouncer")!, ["--quiet", .. asUser, settings]);
        using var reaper = new Reaper("kill -KILL $1", $"{pooler.Id}");
        try
        {
            await using var fleet = new Fleet(
                $"Host=127.0.0.1;Port={port};Database={server.Database};Username=any", []);
            var services = await Task.WhenAll(fleet.StartAsync("api"), fleet.StartAsync("worker"));

            await Task.WhenAll(
                Enumerable.Range(0, 12).Select(_ => new ApiClient(services[0]).SolveAsync(JobCalls.Small())));

            Assert.Equal(12, await fleet.CountAsync("netattack.jobs WHERE status = 'succeeded'"));
            Assert.Equal(0, await fleet.CountAsync(
                "pg_locks JOIN pg_database ON oid = database WHERE locktype = 'advisory' AND datname = "
                + "current_database()"));
        }
        finally
        {
            pooler.Kill();
        }
    }
}
