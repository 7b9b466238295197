using System.Net;
using System.Text.Json.Nodes;

namespace NetAttack.Api.Tests.Support;

/// <summary>The few calls that tests of the process, rather than of the API, need in order to run a job.</summary>
internal static class JobCalls
{
    /// <summary>A ring of five, solved in no time.</summary>
    public static string Small(string options = "{}") =>
        $$"""{"edges": [[1, 2], [2, 3], [3, 4], [4, 5], [5, 1]], "options": {{options}}}""";

    public static string Generated(int nodes, string options) =>
        $$"""{"generate": {"model": "er", "nodes": {{nodes}}, "meanDegree": 4}, "options": {{options}}}""";

    /// <returns>The job's id.</returns>
    public static async Task<string> SubmitJobAsync(this HttpClient client, string request)
    {
        using var response = await client.PostAsync("/v1/jobs", new StringContent(request));
        return (string)(await BodyAsync(response, HttpStatusCode.Accepted))["id"]!;
    }

    public static async Task<JsonNode> ReadJsonAsync(this HttpClient client, string path)
    {
        using var response = await client.GetAsync(path);
        return await BodyAsync(response, HttpStatusCode.OK);
    }

    /// <summary>Waits until the job has this status. It fails at once if the job ends otherwise.</summary>
    public static async Task<JsonNode> JobWithStatusAsync(
        this HttpClient client, string id, string status, int attempts = 0)
    {
        JsonNode job = null!;
        await Eventually.TrueAsync(async () =>
        {
            job = await client.ReadJsonAsync($"/v1/jobs/{id}");
            var arrived = (string?)job["status"] == status && (int)job["attempts"]! >= attempts;
            Assert.True(arrived || job["finishedAt"] is null, $"Expected {status}: {job}");
            return arrived;
        }, $"job {id} is {status}");
        return job;
    }

    public static async Task<string> TargetsOfAsync(this HttpClient client, string id)
    {
        await client.JobWithStatusAsync(id, "succeeded");
        return (await client.ReadJsonAsync($"/v1/jobs/{id}/result"))["targets"]!.ToJsonString();
    }

    public static async Task<HttpResponseMessage> SendWithAsync(
        this HttpClient client, HttpMethod method, string path, params string[] headers)
    {
        using var request = new HttpRequestMessage(method, path);
        foreach (var header in headers.Select(line => line.Split(": ", 2)))
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        return await client.SendAsync(request);
    }

    public static async Task<HttpStatusCode> StatusOfAsync(this HttpClient client, string path, params string[] headers)
    {
        using var response = await client.SendWithAsync(HttpMethod.Get, path, headers);
        return response.StatusCode;
    }

    /// <returns>The `code` of a problem document with this status.</returns>
    public static async Task<string?> ProblemCodeAsync(this HttpResponseMessage response, HttpStatusCode status)
    {
        var problem = await BodyAsync(response, status);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        return (string?)problem["code"];
    }

    private static async Task<JsonNode> BodyAsync(HttpResponseMessage response, HttpStatusCode status)
    {
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == status, $"Expected {status}, got {response.StatusCode}: {body}");
        return JsonNode.Parse(body)!;
    }
}
