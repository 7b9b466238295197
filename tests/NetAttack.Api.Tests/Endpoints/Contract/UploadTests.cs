using System.IO.Compression;
using System.Net.Http.Headers;
using System.Text;
using NetAttack.Api.Tests.Support;
using static NetAttack.Api.Tests.Support.ApiClient;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class UploadTests(SharedService service)
{
    private const string Part = "--cut\r\nContent-Disposition: form-data; name=";

    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task The_graph_says_how_it_was_read_and_what_was_dropped()
    {
        var reply = await api.PostAsync("/v1/graphs?nodeCount=5", Form(("graph", "source;target\na;b\nb;a\nc;c\n")));

        var graph = reply.Json(201);
        Assert.Equal(graph.GraphPath(), reply.Response.Headers.Location!.OriginalString);
        Assert.Equal(
            ("graph.txt", "edgelist", "source"),
            (graph.Text("name"), graph.Text("format"), graph["reading"].Text("sourceColumn")));
        string[] counts = ["nodes", "edges", "isolatedNodes", "selfLoopsDropped", "duplicateEdgesDropped"];
        Assert.Equal([5, 1, 3, 1, 1], counts.Select(graph.Whole));
        Assert.Equal(reply.Text, (await api.GetAsync(graph.GraphPath())).Text);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("application/json")]
    [InlineData("application/x-www-form-urlencoded")]
    public async Task A_file_is_read_under_any_content_type(string? type)
    {
        using var packed = new MemoryStream();
        await using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Ring(30)));
        }
        using var body = new ByteArrayContent(packed.ToArray());
        body.Headers.ContentType = type is null ? null : new MediaTypeHeaderValue(type);

        Assert.Equal(30, (await api.UploadAsync(body)).Whole("edges"));
    }

    [Fact]
    public async Task A_graph_of_many_chunks_comes_back_whole()
    {
        var edges = Enumerable.Range(0, 100_000).Select(node => $"node{node},node{node + 1}").ToList();

        var graph = await api.UploadAsync(Form(("graph", string.Join('\n', edges))));

        Assert.Equal(edges.Prepend("source,target"), (await api.GetAsync($"{graph.GraphPath()}/edges")).CsvLines());
    }

    [Fact]
    public async Task A_generated_graph_follows_its_recipe_and_takes_costs()
    {
        var graph = await api.UploadAsync(new
        {
            generate = new { model = "regular", nodes = 50, degree = 4 },
            nodes = new[] { new { id = "7", cost = 3 } },
        });

        Assert.Equal(("generated", 50, 100, true),
            (graph.Text("format"), graph.Whole("nodes"), graph.Whole("edges"), (bool)graph["hasCosts"]!));
    }

    [Theory]
    [InlineData("jobs", """{"edges": [[1, 2]], "graphId": "x"}""", "invalid_request", "exactly one")]
    [InlineData("jobs", """{"options": {}}""", "invalid_request", "exactly one")]
    [InlineData("jobs", """{"edges": [[1, 2]], "options": {}, "theta": 0.1}""", "invalid_request", "theta")]
    [InlineData("jobs", """{"graphId": 7}""", "invalid_request", "graphId")]
    [InlineData("jobs", """{"graphId": "x", "options": {"nodeCount": 9}}""", "unused_option", "nodeCount")]
    [InlineData("jobs", """{"graphId": "x", "nodes": [{"id": 1}]}""", "unused_option", "nodes")]
    [InlineData("graphs", """{"graphId": "x"}""", "invalid_request", "graphId")]
    [InlineData("graphs", """{"edges": [[1, 2]], "options": {"theta": 0.1}}""", "unknown_option", "theta")]
    [InlineData("graphs", """{"generate": {"nodes": 9, "meanDegree": 2}}""", "missing_option", "model")]
    [InlineData("graphs", """{"generate": {"model": "er", "nodes": 9, "degree": 2}}""", "invalid_option", "degree")]
    [InlineData(
        "graphs", """{"generate": {"model": "er", "nodes": 9, "meanDegre": 2}}""", "unknown_option", "meanDegre")]
    public async Task A_bad_JSON_request_is_refused_by_name(string route, string body, string code, string named) =>
        (await api.PostAsync($"/v1/{route}", body)).Problem(400, code, named);

    [Theory]
    [InlineData("", Part + "graph\r\n\r\na b\r\n--cut--\r\n", "invalid_multipart")]
    [InlineData("; boundary=cut", Part + "graph\r\n\r\na b\nb c", "invalid_multipart")]
    [InlineData("; boundary=cut", "a b\n", "invalid_multipart")]
    [InlineData("; boundary=cut", "--cut\r\nno colon\r\n\r\na b\r\n--cut--\r\n", "invalid_multipart")]
    [InlineData("; boundary=cut", "--cut\r\nContent-Type: text/plain\r\n\r\na b\r\n--cut--\r\n", "invalid_multipart")]
    [InlineData("; boundary=cut", Part + "name\r\n\r\nring\r\n--cut--\r\n", "missing_graph")]
    [InlineData("; boundary=cut", Part + "file; filename=a.txt\r\n\r\na b\r\n--cut--\r\n", "unknown_option")]
    [InlineData("; boundary=cut", Part + "graph\r\n\r\na b\r\n" + Part
        + "graph\r\n\r\nc d\r\n--cut--\r\n", "repeated_option")]
    public async Task A_malformed_form_is_refused(string boundary, string body, string code)
    {
        using var form = new StringContent(body);
        form.Headers.ContentType = MediaTypeHeaderValue.Parse($"multipart/form-data{boundary}");

        (await api.PostAsync("/v1/graphs", form)).Problem(400, code);
    }

    [Fact]
    public async Task An_unreadable_file_is_refused_with_its_line_and_nothing_is_stored()
    {
        var before = await service.StoredRowsAsync();

        Assert.Equal(4, (await api.PostAsync("/v1/jobs", "1 2\n2 3\n3 4\n5\n6 7\n7 8\n")).Json(400).Whole("line"));
        Assert.Equal(400, (await api.PostAsync("/v1/jobs", "")).Status);

        Assert.Equal(before, await service.StoredRowsAsync());
    }

    [Theory]
    [InlineData("/health/ready", 200, "application/json")]
    [InlineData("/", 200, "text/html")]
    [InlineData("/v1/jobs?cursor=", 200, "application/json")]
    [InlineData("/v1/jobs/7", 404, "application/problem+json")]
    public async Task Head_is_answered_as_get_without_the_body(string path, int status, string mediaType)
    {
        var head = await api.SendAsync(HttpMethod.Head, path);
        var get = await api.GetAsync(path);

        Assert.Equal((status, mediaType, ""), (head.Status, head.MediaType, head.Text));
        Assert.Equal((status, mediaType), (get.Status, get.MediaType));
    }

    [Theory]
    [InlineData("GET", "/v1/nothing", 404, "route_not_found")]
    [InlineData("PUT", "/v1/jobs", 405, "method_not_allowed")]
    [InlineData("GET", "/v1/jobs/not-an-id", 404, "job_not_found")]
    [InlineData("GET", "/v1/jobs/00000000-0000-0000-0000-000000000000/result", 404, "job_not_found")]
    [InlineData("DELETE", "/v1/graphs/7", 404, "graph_not_found")]
    [InlineData("GET", "/v1/jobs?limit=0", 400, "invalid_option")]
    [InlineData("GET", "/v1/graphs?limit=501", 400, "invalid_option")]
    [InlineData("GET", "/v1/jobs?status=done", 400, "invalid_option")]
    [InlineData("GET", "/v1/jobs?cursor=abc", 400, "invalid_option")]
    [InlineData("GET", "/v1/jobs?cursor=________________________________", 400, "invalid_option")]
    [InlineData("GET", "/v1/jobs?page=2", 400, "unknown_option")]
    public async Task Every_error_is_a_problem_document(string method, string path, int status, string code) =>
        (await api.SendAsync(new HttpMethod(method), path)).Problem(status, code);
}
