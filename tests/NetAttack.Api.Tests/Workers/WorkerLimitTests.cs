using NetAttack.Api.Tests.Support;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using static NetAttack.Api.Tests.Support.ApiClient;

namespace NetAttack.Api.Tests.Workers;

public sealed class WorkerLimitTests
{
    [Fact]
    public async Task A_job_waits_for_memory_and_one_that_can_never_fit_fails_at_once()
    {
        // Room for one such job, but not for two. Those two keep both workers busy.
        var options = new SolveOptions { Algorithm = "ci" };
        var memory = Footprint.MemoryBytes(nodes: 100_000, edges: 400_000, options) * 3 / 2;
        await using var service = await StartAsync("NetAttack__Workers=2",
            "NetAttack__SolverThreads=1", $"NetAttack__Limits__MemoryBytes={memory}");
        var api = new ApiClient(service);
        var first = await api.SubmitAsync(EndlessJob);
        await api.UntilAsync(first, now => now.Text("status") == "running");

        var second = await api.SubmitAsync(EndlessJob);
        await api.UntilAsync(second, now => now["progress"].Text("phase") == "waiting for memory");
        await api.SolveAsync(Ring(20));
        var tooLarge = await api.SubmitAsync(
            new { generate = new { model = "er", nodes = memory / 200, meanDegree = 2 } },
            "algorithm=portfolio&wait=180");
        Assert.Equal(("failed", "not_enough_memory"), (tooLarge.Text("status"), tooLarge["error"].Text("code")));
        Assert.Matches(@"needs about \d+ MiB", tooLarge["error"].Text("detail"));
        (await api.GetAsync($"{tooLarge.JobPath()}/result")).Problem(409, "job_failed", "MiB");
        (await api.PostAsync($"{tooLarge.JobPath()}/cancel")).Problem(409, "job_finished");
        var neverBuilt = new { generate = new { model = "regular", nodes = memory / 280, degree = 20 } };
        (await api.PostAsync("/v1/graphs", neverBuilt)).Problem(413, "not_enough_memory", "MiB");
        Assert.Equal("queued", (await api.JsonAsync(second.JobPath())).Text("status"));

        await api.DeleteAsync(first.JobPath());
        await api.UntilAsync(second, now => now.Text("status") == "running");
    }

    [Fact]
    public async Task A_job_past_the_run_time_limit_fails_and_says_so()
    {
        await using var service = await StartAsync("NetAttack__Limits__RunTime=00:00:01", "NetAttack__SolverThreads=1");

        var job = await new ApiClient(service).SubmitAsync(EndlessJob, "wait=180");

        Assert.Equal(
            ("failed", "run_time_exceeded", 1), (job.Text("status"), job["error"].Text("code"), job.Whole("attempts")));
    }

    [Fact]
    public async Task With_a_retention_data_goes_when_it_says_but_never_from_under_an_unfinished_job()
    {
        var retention = TimeSpan.FromSeconds(5);
        await using var service = await StartAsync($"NetAttack__Retention={retention}", "NetAttack__SolverThreads=1");
        var api = new ApiClient(service);
        var running = await api.SubmitAsync(EndlessJob);
        var unused = await api.UploadAsync(Ring(20));
        var job = await api.SolveAsync(new { graphId = (await api.UploadAsync(Ring(20))).Text("id") });

        Assert.Null(running["expiresAt"]);
        Assert.Equal(unused.Time("createdAt") + retention, unused.Time("expiresAt"));
        Assert.Equal(job.Time("finishedAt") + retention, job.Time("expiresAt"));
        Assert.Equal(job.Time("expiresAt"), job["graph"].Time("expiresAt"));
        foreach (var (path, expiring) in new[] { (unused.GraphPath(), unused), (job.JobPath(), job),
            (job["graph"].GraphPath(), job) })
        {
            await Eventually.TrueAsync(async () => (await api.GetAsync(path)).Status == 404);
            Assert.True(DateTime.UtcNow >= expiring.Time("expiresAt"));
        }
        Assert.Equal(200, (await api.GetAsync(running["graph"].GraphPath())).Status);
    }

    private static async Task<ServiceProcess> StartAsync(params string[] settings) =>
        await ServiceProcess.StartAsync(await TestPostgres.CreateDatabaseAsync(), settings);
}
