using NetAttack.Api.Tests.Support;
using static NetAttack.Api.Tests.Support.ApiClient;

namespace NetAttack.Api.Tests.Workers;

/// <summary>No worker runs, so jobs stay queued. Each test has owners of its own.</summary>
public sealed class QueueOnlyService() : InspectableService(
[
    "NetAttack__Role=api", "NetAttack__Limits__QueuedJobs=5", "NetAttack__Limits__UploadBytes=2000000",
    "NetAttack__Limits__Nodes=1000",
    .. new[] { "ann", "bob", "full", "other", "lister", "sender" }.Select(
        owner => $"NetAttack__ApiKeys__{owner}={KeyOf(owner)}"),
])
{
    internal static string KeyOf(string owner) => $"a-test-key-for-the-owner-{owner}";

    internal ApiClient As(string owner) => new(Process, KeyOf(owner));
}

public sealed class QueueOnlyTests(QueueOnlyService service) : IClassFixture<QueueOnlyService>
{
    [Fact]
    public async Task An_owner_sees_only_its_own_graphs_jobs_and_idempotency_keys()
    {
        var ann = service.As("ann");
        var bob = service.As("bob");
        var job = await ann.SubmitAsync(Ring(10), idempotencyKey: "same");
        var graph = job["graph"];

        Assert.Empty((await bob.JsonAsync($"/v1/jobs?graphId={graph.Text("id")}")).Items());
        Assert.Empty((await bob.JsonAsync("/v1/graphs")).Items());
        foreach (var part in new[] { "", "/result", "/targets", "/trajectory", "/components" })
            (await bob.GetAsync(job.JobPath() + part)).Problem(404, "job_not_found");
        (await bob.PostAsync($"{job.JobPath()}/cancel")).Problem(404, "job_not_found");
        (await bob.DeleteAsync(job.JobPath())).Problem(404, "job_not_found");
        (await bob.GetAsync($"{graph.GraphPath()}/edges")).Problem(404, "graph_not_found");
        (await bob.DeleteAsync(graph.GraphPath())).Problem(404, "graph_not_found");
        (await bob.PostAsync("/v1/jobs", new { graphId = graph.Text("id") })).Problem(404, "graph_not_found");
        Assert.NotEqual(job.Text("id"), (await bob.SubmitAsync(Ring(10), idempotencyKey: "same")).Text("id"));
        Assert.Equal("queued", (await ann.JsonAsync(job.JobPath())).Text("status"));
    }

    [Fact]
    public async Task A_full_queue_refuses_its_owners_new_jobs_exactly_and_nobody_elses()
    {
        var api = service.As("full");
        var first = await api.SubmitAsync(Ring(10), idempotencyKey: "first");

        var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => api.PostAsync("/v1/jobs", Ring(10))));

        Assert.Equal(4, replies.Count(reply => reply.Status == 202));
        foreach (var refusal in replies.Where(reply => reply.Status != 202))
        {
            refusal.Problem(429, "queue_full");
            Assert.NotNull(refusal.Response.Headers.RetryAfter);
        }
        Assert.Equal(5, (await api.JsonAsync("/v1/graphs")).Items().Length);
        Assert.Equal(await service.QueryAsync<long>("SELECT count(*) FROM netattack.jobs"),
            await service.QueryAsync<long>("SELECT count(*) FROM hangfire.job"));
        Assert.Equal(first.Text("id"), (await api.SubmitAsync(Ring(10), idempotencyKey: "first")).Text("id"));
        await service.As("other").SubmitAsync(Ring(10));
        await api.PostAsync($"{first.JobPath()}/cancel");
        await api.SubmitAsync(Ring(10));
    }

    [Theory]
    [InlineData("jobs")]
    [InlineData("graphs")]
    public async Task Lists_are_paged_newest_first_and_a_new_row_shifts_no_page(string list)
    {
        var api = service.As("lister");
        for (var count = 0; count < 4; count++)
        {
            await api.PostAsync($"{(await api.SubmitAsync(Ring(10))).JobPath()}/cancel");
        }
        var all = (await api.JsonAsync($"/v1/{list}")).Items();

        var seen = new List<string>();
        for (var cursor = ""; cursor is not null;)
        {
            var page = await api.JsonAsync($"/v1/{list}?limit=2{cursor}");
            Assert.NotEmpty(page.Items());
            seen.AddRange(page.Items().Select(item => item.Text("id")));
            cursor = page["next"] is { } next ? $"&cursor={next}" : null;
            await api.PostAsync($"{(await api.SubmitAsync(Ring(10))).JobPath()}/cancel");
        }

        Assert.Equal(all.OrderByDescending(item => item.Time("createdAt")).Select(item => item.Text("id")), seen);
    }

    [Fact]
    public async Task Jobs_are_filtered_by_status_and_graph()
    {
        var api = service.As("other");
        var cancelled = await api.SubmitAsync(Ring(10));
        var graphId = cancelled["graph"].Text("id");
        var queued = await api.SubmitAsync(new { graphId });
        await api.PostAsync($"{cancelled.JobPath()}/cancel");

        Assert.Equal(2, (await api.JsonAsync($"/v1/jobs?graphId={graphId}")).Items().Length);
        Assert.Equal(queued.Text("id"),
            Assert.Single((await api.JsonAsync($"/v1/jobs?graphId={graphId}&status=queued")).Items()).Text("id"));
        Assert.Empty((await api.JsonAsync("/v1/jobs?graphId=none")).Items());
    }

    [Fact]
    public async Task Input_past_a_limit_is_a_413()
    {
        var api = service.As("sender");
        var large = string.Concat(Enumerable.Repeat("1 2\n", 600_000));

        (await api.PostAsync("/v1/graphs", large)).Problem(413, "upload_too_large", "2,000,000");
        // Sent as JSON, it has no Content-Length.
        (await api.PostAsync("/v1/graphs", new { edges = large })).Problem(413, "upload_too_large");
        (await api.PostAsync("/v1/graphs", Ring(1001))).Problem(413, "too_many_nodes");
        (await api.PostAsync("/v1/jobs", new { generate = new { model = "er", nodes = 1001, meanDegree = 2 } }))
            .Problem(413,
                "too_many_nodes");
    }
}
