using System.Text;
using NetAttack.Api.Tests.Support;
using static NetAttack.Api.Tests.Support.ApiClient;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class IdempotencyTests(SharedService service)
{
    private readonly ApiClient api = service.Api;
    private readonly string key = Guid.NewGuid().ToString();

    [Fact]
    public async Task The_same_bytes_and_options_give_the_same_job_however_they_are_sent()
    {
        var first = await api.SubmitAsync(Ring(30), "theta=0.1&seed=2&wait=180", key);

        string[] again =
        [
            (await api.SubmitAsync(Ring(30), "seed=2&theta=0.10", key)).Text("id"),
            (await api.SubmitAsync(Form(("graph", Ring(30)), ("seed", "2")), "theta=0.1", key)).Text("id"),
            (await api.SubmitAsync(Form(("theta", "0.1"), ("graph", Ring(30)), ("seed", "2")), "", key)).Text("id"),
        ];

        Assert.All(again, id => Assert.Equal(first.Text("id"), id));
    }

    [Theory]
    [InlineData("edges", "[[1, 2]]", "[[1, 3]]")]
    [InlineData(
        "generate",
        """{"model": "er", "nodes": 20, "meanDegree": 2}""",
        """{"model": "er", "nodes": 20, "meanDegree": 3}""")]
    public async Task A_JSON_request_counts_by_its_graph_and_options_but_not_by_wait(
        string field, string graph, string other)
    {
        var first = await api.SubmitAsync(
            $$"""{"{{field}}": {{graph}}, "options": {"seed": 2, "wait": 180} }""", "", key);

        var again = await api.SubmitAsync($$"""{"options": {"seed": 2}, "{{field}}": {{graph}} }""", "", key);
        var changed = await api.PostAsync("/v1/jobs", $$"""{"options": {"seed": 2}, "{{field}}": {{other}} }""", key);

        Assert.Equal(first.Text("id"), again.Text("id"));
        changed.Problem(422, "idempotency_key_reused");
    }

    [Theory]
    [InlineData(""" "edges": [[1, 2]] """)]
    [InlineData(""" "generate": {"model": "er", "nodes": 20, "meanDegree": 2}, "nodes": [{"id": 3, "cost": 2}] """)]
    public async Task Wait_does_not_count_where_it_is_the_only_option(string graph)
    {
        var first = await api.SubmitAsync($$"""{ {{graph}}, "options": {"wait": 180} }""", "", key);

        Assert.Equal(first.Text("id"), (await api.SubmitAsync($"{{ {graph} }}", "", key)).Text("id"));
    }

    [Theory]
    [InlineData("latin1")]
    [InlineData("utf-8")]
    public async Task A_key_may_have_letters_beyond_ASCII(string encoding)
    {
        using var handler = new SocketsHttpHandler
        {
            RequestHeaderEncodingSelector = (_, _) => Encoding.GetEncoding(encoding),
        };
        using var client = new HttpClient(handler) { BaseAddress = service.Process.Url };
        client.DefaultRequestHeaders.Add("Idempotency-Key", $"Île-de-Ré-{key}");

        var job = await client.SubmitJobAsync(JobCalls.Small("""{"wait": 60}"""));

        Assert.Equal(job, await client.SubmitJobAsync(JobCalls.Small()));
    }

    [Fact]
    public async Task Anything_else_under_the_key_is_refused_for_as_long_as_its_job_lasts()
    {
        var first = await api.SubmitAsync(Ring(30), "wait=180", key);

        foreach (var (body, query) in new (object, string)[]
        {
            (Ring(30) + "\n", ""), (Ring(30), "seed=2"), (Ring(30), "nodeCount=31"),
            (Form(("graph", Ring(30)), ("nodes", "id,cost\n1,5\n")), ""),
        })
        {
            (await api.PostAsync($"/v1/jobs?{query}", body, key))
                .Problem(422, "idempotency_key_reused", first.Text("id"));
        }

        await api.DeleteAsync(first.JobPath());
        Assert.NotEqual(first.Text("id"), (await api.SubmitAsync(Ring(31), "wait=180", key)).Text("id"));
    }

    [Fact]
    public async Task Identical_requests_at_once_give_one_job_and_one_graph()
    {
        var before = await service.StoredRowsAsync();

        var jobs = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => api.SubmitAsync(Ring(30), "wait=180", key)));

        Assert.Single(jobs.Select(job => job.Text("id")).Distinct());
        await api.DeleteAsync(jobs[0].JobPath());
        Assert.Equal(before, await service.StoredRowsAsync());
    }

    [Fact]
    public async Task An_overlong_key_is_refused() =>
        (await api.PostAsync("/v1/jobs", Ring(5), new string('k', 256))).Problem(400, "invalid_idempotency_key");
}
