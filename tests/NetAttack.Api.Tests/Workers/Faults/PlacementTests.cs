using NetAttack.Api.Tests.Support;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class PlacementTests
{
    /// <summary>Room for one endless job, but not for two.</summary>
    private static readonly string RoomForOne = "NetAttack__Limits__MemoryBytes="
        + (Footprint.MemoryBytes(100_000, 400_000, new SolveOptions { Algorithm = "ci" }) * 3 / 2);

    [Fact]
    public async Task A_job_that_waits_for_memory_holds_no_thread_and_goes_to_the_next_worker_with_room()
    {
        await using var fleet = await Fleet.CreateAsync(
            "NetAttack__SolverThreads=1", "NetAttack__Workers=2", RoomForOne);
        var api = new ApiClient(await fleet.StartAsync("all"));
        await api.UntilAsync(await api.SubmitAsync(ApiClient.EndlessJob), now => now.Text("status") == "running");
        var waiting = await api.SubmitAsync(ApiClient.EndlessJob);
        await api.UntilAsync(waiting, now => now["progress"].Text("phase") == "waiting for memory");

        // Judged long, so that it needs the second of the two threads, but in fact quick.
        await api.SolveAsync(ApiClient.Ring(10_000), "algorithm=portfolio&effort=thorough&theta=1");
        Assert.Equal(0, await fleet.CountAsync("netattack.jobs WHERE is_small"));
        await fleet.StartAsync("worker");

        await api.UntilAsync(waiting, now => now.Text("status") == "running");
    }

    [Fact]
    public async Task A_small_worker_leaves_a_job_to_a_larger_one_and_fails_it_only_once_that_is_gone()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__SolverThreads=1", "NetAttack__Workers=1");
        var started = await Task.WhenAll(fleet.StartAsync("api"), fleet.StartAsync("worker", RoomForOne),
            fleet.StartAsync("worker", "NetAttack__Limits__MemoryBytes=16MiB"));
        var api = new ApiClient(started[0]);
        var first = await api.SubmitAsync(ApiClient.EndlessJob);
        await api.UntilAsync(first, now => now.Text("status") == "running");
        var second = await api.SubmitAsync(ApiClient.EndlessJob);
        var third = await api.SubmitAsync(ApiClient.EndlessJob);
        await api.UntilAsync(third, now => now["progress"].Text("phase") == "waiting for memory");

        await api.DeleteAsync(first.JobPath());
        await api.UntilAsync(second, now => now.Text("status") == "running");
        Assert.Equal("queued", (await api.JsonAsync(third.JobPath())).Text("status"));

        await started[1].KillAsync();
        foreach (var job in new[] { second, third })
        {
            Assert.Equal("not_enough_memory", (await api.EndOfAsync(job))["error"].Text("code"));
        }
    }

    [Fact]
    public async Task Owners_are_served_round_robin()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__ApiKeys__many=one", "NetAttack__ApiKeys__few=two");
        var api = await fleet.StartAsync("api");
        foreach (var key in Enumerable.Repeat("one", 30).Concat(["two", "two"]))
            await new ApiClient(api, key).SubmitAsync(JobCalls.Small());

        await fleet.StartAsync("worker");
        await Eventually.TrueAsync(
            async () => await fleet.CountAsync("netattack.jobs WHERE status = 'succeeded'") == 32);

        Assert.Equal("many few many few many", await TestPostgres.QueryAsync<string>(fleet.Database,
            "SELECT string_agg(owner, ' ') FROM (SELECT owner FROM netattack.jobs ORDER BY started_at LIMIT 5) first"));
    }
}
