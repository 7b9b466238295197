using System.Collections.Concurrent;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

/// <summary>Small jobs that follow each other so closely that most have no queue entry.</summary>
public sealed class JobStreamTests
{
    private const int Clients = 6;

    [Fact]
    public async Task A_large_job_runs_amid_small_ones_and_a_kill_loses_none()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__Workers=1", "NetAttack__SolverThreads=1");
        var service = await fleet.StartAsync("all");
        var api = new ApiClient(service);
        var answered = new ConcurrentBag<string>();
        var stream = Task.WhenAll(Enumerable.Range(0, Clients).Select(_ => SendUntilRefusedAsync()));
        await Eventually.TrueAsync(
            async () => await fleet.CountAsync("netattack.jobs WHERE queue_entry IS NULL") >= 20);

        // Judged large, yet with nothing to solve.
        await api.SolveAsync(ApiClient.Ring(10_000), "algorithm=portfolio&effort=thorough&theta=1");
        Assert.Equal(1, await fleet.CountAsync("netattack.jobs WHERE NOT is_small"));
        await service.KillAsync();
        await stream;

        await fleet.StartAsync("worker");
        await Eventually.TrueAsync(
            async () => await fleet.CountAsync("netattack.jobs WHERE status <> 'succeeded'") == 0);
        Assert.Equal(answered.Count, await fleet.CountAsync(
            $"netattack.jobs WHERE attempts = 1 AND id = ANY ('{{{string.Join(',', answered)}}}')"));
        Assert.Equal(0, await fleet.CountStrayChunksAsync());

        async Task SendUntilRefusedAsync()
        {
            try
            {
                while (true) answered.Add((await api.SolveAsync(JobCalls.Small())).Text("id"));
            }
            catch (Exception exception) when (exception is HttpRequestException or System.Net.Sockets.SocketException)
            {
                // The service was killed.
            }
        }
    }

    [Fact]
    public async Task A_job_whose_local_handoff_died_with_its_process_still_runs()
    {
        await using var fleet = await Fleet.CreateAsync();
        var api = new ApiClient(await fleet.StartAsync("api"));
        var job = await api.SubmitAsync(JobCalls.Small());
        await TestPostgres.QueryAsync<object>(
            fleet.Database, "DELETE FROM hangfire.jobqueue; UPDATE netattack.jobs SET queue_entry = NULL");

        await fleet.StartAsync("worker");

        var ended = await api.EndOfAsync(job);
        Assert.Equal(("succeeded", 1), (ended.Text("status"), ended.Whole("attempts")));
    }
}
