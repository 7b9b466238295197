// Sends a network file to a NetAttack service, and prints its targets in removal order.
#:property PublishAot=false

using System.Net.Http.Json;

if (args is not [var url, var path, .. var options])
{
    Console.Error.WriteLine("Usage: dotnet run NetAttack.cs URL FILE [option=value ...]");
    return 2;
}

try
{
    using var http = new HttpClient
    {
        BaseAddress = new Uri($"{url.TrimEnd('/')}/v1/"),
        Timeout = Timeout.InfiniteTimeSpan,
    };
    if (Environment.GetEnvironmentVariable("NETATTACK_API_KEY") is { Length: > 0 } key)
        http.DefaultRequestHeaders.Authorization = new("Bearer", key);

    var query = string.Join(
        '&', options.Select(option => string.Join('=', option.Split('=', 2).Select(Uri.EscapeDataString))));
    using var file = new StreamContent(File.OpenRead(path));
    var job = await Read<Job>(http.PostAsync($"jobs?{query}", file));

    while (job.Status is "queued" or "running") job = await Read<Job>(http.GetAsync($"jobs/{job.Id}?wait=30"));
    if (job.Status != "succeeded") throw new HttpRequestException(job.Error?.Detail ?? $"The job was {job.Status}.");

    foreach (var warning in job.Graph.Warnings.Union(job.Warnings))
    {
        Console.Error.WriteLine($"Warning: {warning.Detail}");
    }

    var (summary, nodes, links) = await Read<Result>(
        http.GetAsync($"jobs/{job.Id}/result", HttpCompletionOption.ResponseHeadersRead));
    var targets = links?.Select(link => string.Join('\t', link)).ToArray() ?? nodes;
    var all = links is null ? $"{job.Graph.Nodes} nodes" : $"{job.Graph.Edges} links";
    Console.WriteLine($"Removing {targets.Length} of {all} leaves no piece above {summary.LargestComponent}:");
    foreach (var target in targets) Console.WriteLine(target);
    return 0;
}
catch (Exception error)
    when (error is HttpRequestException or IOException or UnauthorizedAccessException or UriFormatException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static async Task<T> Read<T>(Task<HttpResponseMessage> request)
{
    using var response = await request;
    if (response.Content.Headers.ContentType?.MediaType == "application/problem+json")
        throw new HttpRequestException((await response.Content.ReadFromJsonAsync<Problem>())!.Detail);
    return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<T>())!;
}

internal sealed record Job(string Id, string Status, Graph Graph, Problem[] Warnings, Problem? Error);

internal sealed record Graph(long Nodes, long Edges, Problem[] Warnings);

internal sealed record Problem(string Detail);

internal sealed record Result(Summary Summary, string[] Targets, string[][]? Links);

internal sealed record Summary(long LargestComponent);
