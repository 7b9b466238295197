using System.Diagnostics;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using NetAttack.Benchmarks.Service;

namespace NetAttack.Benchmarks.Comparing;

/// <param name="Size">What the job minimises, so less is better.</param>
/// <param name="Digest">Equal for equal targets in equal order.</param>
internal sealed record Outcome(double Figure, long Size, string Digest);

/// <summary>One thing to measure on a service, and the ways of measuring.</summary>
internal sealed record Work(string Name, Func<RunningService, Task<Outcome>> RunAsync)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);

    /// <summary>The summary's own seconds.</summary>
    public static Work Solve(Payload network, string options, string size = "targetCount") =>
        new(network.Name, async service =>
        {
            var (job, result) = await AskAsync(service.Client, network.With($"{options}&wait=60"));
            await service.Client.DeleteAsync($"/v1/jobs/{job["id"]}");
            return Judge((double)job["summary"]!["solveSeconds"]!, [result], size);
        });

    /// <summary>Seconds from the first byte of the POST to the last of the result.</summary>
    public static Work Request(Payload network, bool polls) => new(network.Name, async service =>
    {
        var submission = network.With(polls ? "algorithm=bpd" : "algorithm=bpd&wait=60");
        var watch = Stopwatch.StartNew();
        var (job, result) = await AskAsync(service.Client, submission, polls);
        var seconds = watch.Elapsed.TotalSeconds;
        await service.Client.DeleteAsync($"/v1/jobs/{job["id"]}");
        return Judge(seconds, [result]);
    });

    /// <summary>The peak working set, in MiB, of a process that does nothing else. PostgreSQL is not counted.</summary>
    public static Work Memory(Payload network, string options) => new(network.Name, async service =>
    {
        await service.StartAsync();
        return await Solve(network, options).RunAsync(service) with { Figure = service.PeakBytes / (double)(1 << 20) };
    });

    /// <summary>
    /// Jobs a second, on a new process that has run one job for each client. A client sends a job, waits for it, reads
    /// its result, and only then sends the next.
    /// </summary>
    public static Work Jobs(Payload[] networks, int clients) => new($"{networks.Length:N0} jobs", async service =>
    {
        var submissions = Array.ConvertAll(networks, network => network.With("algorithm=bpd&wait=60"));
        await service.StartAsync();
        await Task.WhenAll(submissions[..clients].Select(submission => AskAsync(service.Client, submission)));
        var results = new byte[networks.Length][];
        var seconds = await Timing.SecondsAsync(() => Parallel.ForAsync(
            0, networks.Length, new ParallelOptions { MaxDegreeOfParallelism = clients },
            async (job, _) => results[job] = (await AskAsync(service.Client, submissions[job])).Result));
        return Judge(networks.Length / seconds, results);
    });

    private static async Task<(JsonNode Job, byte[] Result)> AskAsync(
        ServiceClient client, Submission submission, bool polls = false)
    {
        using var body = new ByteArrayContent(submission.Body);
        var job = await client.PostAsync(submission.Path, body);
        while (polls && (string?)job["status"] is "queued" or "running")
        {
            await Task.Delay(PollInterval);
            job = (await client.Http.GetFromJsonAsync<JsonNode>($"/v1/jobs/{job["id"]}"))!;
        }
        job = await client.FinishAsync(job);
        return (job, await client.Http.GetByteArrayAsync($"/v1/jobs/{job["id"]}/result"));
    }

    private static Outcome Judge(double figure, byte[][] results, string size = "targetCount")
    {
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var total = 0L;
        foreach (var result in results.Select(bytes => JsonNode.Parse(bytes)!))
        {
            total += (long)result["summary"]![size]!;
            digest.AppendData(Encoding.UTF8.GetBytes(result["targets"]!.ToJsonString()));
        }
        return new(figure, total, Convert.ToHexString(digest.GetHashAndReset()));
    }
}
