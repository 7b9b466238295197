using System.CommandLine;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace NetAttack.Benchmarks.Service;

/// <summary>Measurements of a running service, from outside. They delete what they store.</summary>
internal static class ServiceCommands
{
    private const int SmallJobs = 101;
    private const int Pollers = 200;
    private static readonly TimeSpan PollingTime = TimeSpan.FromSeconds(10);

    public static Command Load()
    {
        Argument<string> url = new("url");
        Option<string> edgeList =
            new("--edge-list") { Description = "Where to write the 10⁷-edge list that is uploaded.", Required = true };
        var command = new Command("load", "A small job's latency, polling by many clients, and a large upload.")
        {
            url, edgeList,
        };
        command.SetAction(async parsed =>
        {
            using var service = new ServiceClient(parsed.GetRequiredValue(url));
            await SmallJobsAsync(service);
            await UploadAsync(service, parsed.GetRequiredValue(edgeList));
        });
        return command;
    }

    public static Command Largest()
    {
        Argument<string> url = new("url");
        Option<long> nodes = new("--nodes") { DefaultValueFactory = _ => 200_000_000 };
        var command = new Command("largest", "ER with c = 3, from generating to the result's last byte.")
        {
            url, nodes,
        };
        command.SetAction(async parsed =>
        {
            using var service = new ServiceClient(parsed.GetRequiredValue(url));
            var watch = Stopwatch.StartNew();
            var recipe = new { generate = new { model = "er", nodes = parsed.GetValue(nodes), meanDegree = 3 } };
            var job = await service.PostAsync("/v1/jobs", JsonContent.Create(recipe));
            Console.WriteLine($"{watch.Elapsed.TotalSeconds:F0} s: generated and stored");
            job = await service.FinishAsync(job);
            Console.WriteLine($"{watch.Elapsed.TotalSeconds:F0} s: {job["summary"]!.ToJsonString()}");
            await using var result = await service.Http.GetStreamAsync($"/v1/jobs/{job["id"]}/result");
            var buffer = new byte[1 << 20];
            var bytes = 0L;
            for (int read; (read = await result.ReadAsync(buffer)) > 0;) bytes += read;
            Console.WriteLine($"{watch.Elapsed.TotalSeconds:F0} s: read the result's {bytes:N0} bytes");
            await service.DeleteAsync($"/v1/jobs/{job["id"]}");
        });
        return command;
    }

    private static async Task SmallJobsAsync(ServiceClient service)
    {
        var edges = string.Join('\n', EdgeLines("er:1000:3"));
        var jobs = new List<JsonNode>();
        var seconds = new List<double>();
        async Task RunJobAsync()
        {
            var submitted = await service.PostAsync("/v1/jobs?wait=60", new StringContent(edges));
            jobs.Add(await service.FinishAsync(submitted));
        }
        while (jobs.Count < SmallJobs) seconds.Add(await Timing.SecondsAsync(RunJobAsync));
        Console.WriteLine($"A small job: median {1000 * seconds.Median():F0} ms of {SmallJobs}");

        int answered = 0;
        int errors = 0;
        var watch = Stopwatch.StartNew();
        await Task.WhenAll(Enumerable.Range(0, Pollers).Select(async poller =>
        {
            while (watch.Elapsed < PollingTime)
            {
                using var reply = await service.Http.GetAsync($"/v1/jobs/{jobs[poller % SmallJobs]["id"]}");
                Interlocked.Increment(ref reply.IsSuccessStatusCode ? ref answered : ref errors);
            }
        }));
        Console.WriteLine(
            $"{Pollers} clients polling: {answered / watch.Elapsed.TotalSeconds:N0} answers a second, {errors} errors");
        foreach (var job in jobs) await service.DeleteAsync($"/v1/jobs/{job["id"]}");
    }

    private static async Task UploadAsync(ServiceClient service, string path)
    {
        var lines = EdgeLines("er:2e6:10").ToArray();
        new Random(1).Shuffle(lines);
        await File.WriteAllLinesAsync(path, lines);
        var seconds = new List<double>();
        while (seconds.Count < 3)
        {
            JsonNode? graph = null;
            using var body = new StreamContent(File.OpenRead(path), 1 << 20);
            seconds.Add(await Timing.SecondsAsync(async () => graph = await service.PostAsync("/v1/graphs", body)));
            await service.DeleteAsync($"/v1/graphs/{graph!["id"]}");
        }
        Console.WriteLine(
            $"Upload of {lines.Length:N0} shuffled edges: median {seconds.Median():F2} s of {seconds.Count}");
    }

    private static IEnumerable<string> EdgeLines(string recipe)
    {
        var graph = new Input(recipe).Load();
        return
            from node in Enumerable.Range(0, graph.NodeCount)
            from other in graph.Neighbours(node).ToArray()
            where other > node
            select $"{node} {other}";
    }
}
