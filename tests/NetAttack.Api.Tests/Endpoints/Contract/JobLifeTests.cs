using NetAttack.Api.Tests.Support;
using static NetAttack.Api.Tests.Support.ApiClient;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class JobLifeTests(SharedService service)
{
    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task A_file_posted_with_wait_comes_back_solved()
    {
        var reply = await api.PostAsync("/v1/jobs?maxComponent=9&name=ring&wait=180", Ring(100));

        var job = reply.Json(202);
        Assert.Equal(job.JobPath(), reply.Response.Headers.Location!.OriginalString);
        Assert.Null(reply.Response.Headers.RetryAfter);
        Assert.Equal(("succeeded", 1), (job.Text("status"), job.Whole("attempts")));
        Assert.Equal(("done", 1), (job["progress"].Text("phase"), job["progress"].Whole("fraction")));
        var graph = job["graph"];
        Assert.Equal(("ring", 100, 100), (graph.Text("name"), graph.Whole("nodes"), graph.Whole("edges")));
        var summary = job["summary"];
        Assert.InRange(summary.Whole("targetCount"), 10, 11);
        Assert.Equal(9, summary.Whole("componentLimit"));
        Assert.Equal(summary.Whole("targetCount") / 100.0, summary.Number("rho"));
        Assert.EndsWith("Z", job.Text("finishedAt"), StringComparison.Ordinal);
        Assert.InRange(job.Time("startedAt"), job.Time("createdAt"), job.Time("finishedAt"));
        Assert.Null(job["error"] ?? job["expiresAt"]);
    }

    [Fact]
    public async Task A_running_job_can_be_waited_for_and_cancelled_and_has_no_result()
    {
        var job = await api.SubmitAsync(EndlessJob);
        await api.UntilAsync(job, now => now["progress"].Text("phase") is not ("queued" or "loading"));

        var timedOut = await api.GetAsync($"{job.JobPath()}?wait=0.2");
        Assert.Equal("running", timedOut.Json().Text("status"));
        Assert.NotNull(timedOut.Response.Headers.RetryAfter);
        foreach (var part in new[] { "result", "targets", "trajectory", "components" })
            (await api.GetAsync($"{job.JobPath()}/{part}")).Problem(409, "job_not_finished");

        var waiter = api.EndOfAsync(job);
        Assert.Equal("cancelled", (await api.PostAsync($"{job.JobPath()}/cancel")).Json().Text("status"));
        Assert.Equal("cancelled", (await waiter).Text("status"));
        Assert.Equal("cancelled", (await api.PostAsync($"{job.JobPath()}/cancel")).Json().Text("status"));
        (await api.GetAsync($"{job.JobPath()}/result")).Problem(409, "job_cancelled");
        await SolverStopsAsync(job.Text("id"));
    }

    [Fact]
    public async Task A_small_job_passes_the_large_ones_that_fill_the_workers()
    {
        var running = await api.SubmitAsync(EndlessJob);
        await api.UntilAsync(running, now => now.Text("status") == "running");
        var queued = await api.SubmitAsync(EndlessJob);

        await api.SolveAsync(Ring(50));

        Assert.Equal("queued", (await api.JsonAsync(queued.JobPath())).Text("status"));
        Assert.Equal(0, (await api.PostAsync($"{queued.JobPath()}/cancel")).Json().Whole("attempts"));
        Assert.Equal(204, (await api.DeleteAsync(running.JobPath())).Status);
        await SolverStopsAsync(running.Text("id"));
    }

    [Fact]
    public async Task Progress_moves_forward_while_a_job_runs()
    {
        var job = await api.SubmitAsync(
            new
            {
                generate = new { model = "er", nodes = 200_000, meanDegree = 6 },
                options = new { fraction = 1e-6 },
            });

        var first = 0.0;
        await api.UntilAsync(job, now => (first = now["progress"].Number("fraction")) > 0);
        await api.UntilAsync(job, now => now["progress"].Number("fraction") > first);

        Assert.Equal("cancelled", (await api.PostAsync($"{job.JobPath()}/cancel")).Json().Text("status"));
    }

    [Fact]
    public async Task A_job_that_succeeded_cannot_be_cancelled()
    {
        var job = await api.SolveAsync(Ring(20));

        (await api.PostAsync($"{job.JobPath()}/cancel")).Problem(409, "job_finished", "succeeded");
    }

    [Fact]
    public async Task A_graph_sent_with_a_job_goes_with_its_last_job_and_leaves_nothing()
    {
        var before = await service.StoredRowsAsync();
        var first = await api.SolveAsync(Ring(20), "protected=3");
        var second = await api.SolveAsync(new { graphId = first["graph"].Text("id") });
        var graph = first["graph"].GraphPath();

        (await api.DeleteAsync(graph)).Problem(409, "graph_in_use");
        Assert.Equal(204, (await api.DeleteAsync(first.JobPath())).Status);
        (await api.GetAsync(first.JobPath())).Problem(404, "job_not_found");
        Assert.Equal(200, (await api.GetAsync(graph)).Status);
        Assert.Equal(204, (await api.DeleteAsync(second.JobPath())).Status);

        (await api.GetAsync(graph)).Problem(404, "graph_not_found");
        Assert.Equal(before, await service.StoredRowsAsync());
    }

    [Fact]
    public async Task An_uploaded_graph_outlives_its_jobs()
    {
        var graph = await api.UploadAsync(Ring(20));
        await api.DeleteAsync((await api.SolveAsync(new { graphId = graph.Text("id") })).JobPath());

        Assert.Equal(204, (await api.DeleteAsync(graph.GraphPath())).Status);
        (await api.DeleteAsync(graph.GraphPath())).Problem(404, "graph_not_found");
        (await api.PostAsync("/v1/jobs", new { graphId = graph.Text("id") })).Problem(404, "graph_not_found");
    }

    [Fact]
    public async Task Deleting_all_of_a_graphs_jobs_at_once_takes_the_graph()
    {
        var first = await api.SolveAsync(Ring(20));
        var others = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(_ => api.SubmitAsync(new { graphId = first["graph"].Text("id") })));

        var replies = await Task.WhenAll(others.Append(first).Select(job => api.DeleteAsync(job.JobPath())));

        Assert.All(replies, reply => Assert.Equal(204, reply.Status));
        Assert.Equal(404, (await api.GetAsync(first["graph"].GraphPath())).Status);
    }

    [Fact]
    public async Task Far_more_clients_can_wait_than_there_are_connections()
    {
        var job = await api.SubmitAsync(EndlessJob);
        var waiters = Enumerable.Range(0, 200).Select(_ => api.EndOfAsync(job)).ToList();

        await api.SolveAsync(Ring(20));
        Assert.DoesNotContain(waiters, waiter => waiter.IsCompleted);
        await api.PostAsync($"{job.JobPath()}/cancel");

        Assert.All(await Task.WhenAll(waiters), ended => Assert.Equal("cancelled", ended.Text("status")));
    }

    [Fact]
    public async Task A_job_whose_queue_entry_is_lost_still_runs()
    {
        var blocker = await api.SubmitAsync(EndlessJob);
        await api.UntilAsync(blocker, now => now.Text("status") == "running");
        // Judged large, so that it stays in the queue, yet with nothing to solve.
        var job = await api.SubmitAsync(Ring(100_000), "algorithm=portfolio&effort=thorough&theta=1");
        Assert.Equal(1, await service.QueryAsync<long>($"""
            WITH lost AS (
                DELETE FROM hangfire.jobqueue
                WHERE jobid = (SELECT queue_entry FROM netattack.jobs WHERE id = '{job.Text("id")}') RETURNING 1)
            SELECT count(*) FROM lost
            """));

        await api.DeleteAsync(blocker.JobPath());

        var ended = await api.EndOfAsync(job);
        Assert.Equal(("succeeded", 1), (ended.Text("status"), ended.Whole("attempts")));
    }

    private Task SolverStopsAsync(string jobId) => Eventually.TrueAsync(() => service.Process.Lines.Any(line =>
        line.Contains(jobId, StringComparison.Ordinal) && line.Contains("was dropped", StringComparison.Ordinal)));
}
