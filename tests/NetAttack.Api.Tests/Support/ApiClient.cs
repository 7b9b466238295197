using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace NetAttack.Api.Tests.Support;

/// <summary>An answer, read whole.</summary>
internal sealed record Reply(HttpResponseMessage Response, string Text)
{
    public int Status => (int)Response.StatusCode;

    public string? MediaType => Response.Content.Headers.ContentType?.MediaType;

    public JsonNode Json(int status = 200)
    {
        Assert.True(Status == status, $"HTTP {Status}, not {status}: {Text}");
        return JsonNode.Parse(Text)!;
    }

    /// <summary>Asserts a problem document whose detail holds each of the words.</summary>
    public JsonNode Problem(int status, string code, params string[] words)
    {
        var problem = Json(status);
        Assert.Equal(
            ("application/problem+json", code, status), (MediaType, problem.Text("code"), problem.Whole("status")));
        Assert.NotEmpty(problem.Text("detail"));
        Assert.All(words, word => Assert.Contains(word, problem.Text("detail"), StringComparison.Ordinal));
        return problem;
    }

    public string[] CsvLines()
    {
        Assert.Equal((HttpStatusCode.OK, "text/csv"), (Response.StatusCode, MediaType));
        return Text.TrimEnd('\n').Split('\n');
    }
}

/// <summary>
/// Speaks to a service as a program would. A string is sent as a file, under curl's content type, and any other object
/// as JSON.
/// </summary>
internal sealed class ApiClient(ServiceProcess service, string? apiKey = null)
{
    /// <summary>A job that no test outlasts.</summary>
    public static object EndlessJob { get; } = new
    {
        generate = new { model = "er", nodes = 100_000, meanDegree = 8 },
        options = new { algorithm = "ci", radius = 10, fraction = 0.000_001 },
    };

    public static string Ring(int nodes) =>
        string.Concat(Enumerable.Range(0, nodes).Select(node => $"{node} {(node + 1) % nodes}\n"));

    /// <summary>The parts `graph` and `nodes` go as files. Each form gets a new boundary.</summary>
    public static MultipartFormDataContent Form(params (string Name, string Value)[] parts)
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, value) in parts)
        {
            if (name is "graph" or "nodes") form.Add(new StringContent(value), name, $"{name}.txt");
            else form.Add(new StringContent(value), name);
        }
        return form;
    }

    public async Task<Reply> SendAsync(
        HttpMethod method, string path, object? body = null, string? idempotencyKey = null)
    {
        using var request = new HttpRequestMessage(method, path);
        request.Content = body switch
        {
            null or HttpContent => (HttpContent?)body,
            string file => new StringContent(file, Encoding.UTF8, "application/x-www-form-urlencoded"),
            _ => JsonContent.Create(body),
        };
        if (apiKey is not null) request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", apiKey);
        if (idempotencyKey is not null) request.Headers.Add("Idempotency-Key", idempotencyKey);
        var response = await service.Client.SendAsync(request);
        return new(response, await response.Content.ReadAsStringAsync());
    }

    public Task<Reply> GetAsync(string path) => SendAsync(HttpMethod.Get, path);

    public Task<Reply> DeleteAsync(string path) => SendAsync(HttpMethod.Delete, path);

    public Task<Reply> PostAsync(string path, object? body = null, string? idempotencyKey = null) =>
        SendAsync(HttpMethod.Post, path, body, idempotencyKey);

    public async Task<JsonNode> JsonAsync(string path) => (await GetAsync(path)).Json();

    public async Task<JsonNode> UploadAsync(object body, string query = "") =>
        (await PostAsync($"/v1/graphs?{query}", body)).Json(201);

    public async Task<JsonNode> SubmitAsync(object body, string query = "", string? idempotencyKey = null) =>
        (await PostAsync($"/v1/jobs?{query}", body, idempotencyKey)).Json(202);

    /// <summary>Sends a job under one idempotency key until the database is there to take it.</summary>
    public async Task<JsonNode> SubmitDespiteOutageAsync(object body)
    {
        var key = $"{Guid.NewGuid()}";
        Reply reply = null!;
        await Eventually.TrueAsync(async () =>
        {
            reply = await PostAsync("/v1/jobs", body, key);
            return reply.Status is not (429 or 503);
        });
        return reply.Json(202);
    }

    /// <summary>Submits a job, and asserts that it succeeds.</summary>
    public async Task<JsonNode> SolveAsync(object body, string query = "")
    {
        var job = await SubmitAsync(body, $"wait=180&{query}");
        Assert.True(job.Text("status") == "succeeded", job.ToJsonString());
        return job;
    }

    public Task<JsonNode> EndOfAsync(JsonNode job) => JsonAsync($"{job.JobPath()}?wait=180");

    public Task UntilAsync(JsonNode job, Func<JsonNode, bool> condition) =>
        Eventually.TrueAsync(async () => condition(await JsonAsync(job.JobPath())));
}

internal static class JsonReading
{
    public static string Text(this JsonNode? node, string name) => node![name]!.GetValue<string>();

    public static int Whole(this JsonNode? node, string name) => node![name]!.GetValue<int>();

    public static double Number(this JsonNode? node, string name) => node![name]!.GetValue<double>();

    public static DateTime Time(this JsonNode? node, string name) => node![name]!.GetValue<DateTime>();

    public static T[] Values<T>(this JsonNode? node, string name) => [.. node![name]!.AsArray().GetValues<T>()];

    public static JsonNode[] Items(this JsonNode page) => [.. page["items"]!.AsArray().OfType<JsonNode>()];

    public static string JobPath(this JsonNode job) => $"/v1/jobs/{job.Text("id")}";

    public static string GraphPath(this JsonNode? graph) => $"/v1/graphs/{graph.Text("id")}";
}
