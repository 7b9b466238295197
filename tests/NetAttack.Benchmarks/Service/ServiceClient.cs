using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace NetAttack.Benchmarks.Service;

internal sealed class ServiceClient(string url) : IDisposable
{
    public HttpClient Http { get; } =
        new(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(url),
            Timeout = Timeout.InfiniteTimeSpan,
        };

    public async Task<JsonNode> PostAsync(string path, HttpContent body)
    {
        using var reply = await Http.PostAsync(path, body);
        var text = await reply.Content.ReadAsStringAsync();
        return reply.IsSuccessStatusCode ? JsonNode.Parse(text)! : throw new HttpRequestException(text);
    }

    public async Task<JsonNode> FinishAsync(JsonNode job)
    {
        while ((string?)job["status"] is "queued" or "running")
        {
            job = (await Http.GetFromJsonAsync<JsonNode>($"/v1/jobs/{job["id"]}?wait=60"))!;
        }
        return (string?)job["status"] == "succeeded"
            ? job
            : throw new InvalidOperationException($"The job did not succeed: {job}");
    }

    public async Task DeleteAsync(string path) => (await Http.DeleteAsync(path)).EnsureSuccessStatusCode();

    public void Dispose() => Http.Dispose();
}
