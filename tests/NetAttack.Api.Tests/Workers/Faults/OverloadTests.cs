using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

/// <summary>Readers and jobs that compete for memory, threads and connections.</summary>
public sealed class OverloadTests
{
    [Fact]
    public async Task Sixty_slow_downloads_do_not_make_a_job_that_fits_fail()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__Queue__InvisibilityTimeout=1m");
        var service = await fleet.StartAsync("all", HeapLimit(mebibytes: 256));
        var api = new ApiClient(service);
        var downloaded = await api.UploadAsync(RandomGraph(nodes: 100_000, meanDegree: 9));
        var solved = await api.UploadAsync(RandomGraph(nodes: 300_000, meanDegree: 10));

        var readers = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ => StallDownloadAsync(service, downloaded)));
        await api.SolveAsync(new { graphId = solved.Text("id") }, "algorithm=degree");

        Assert.All(readers, reader => Assert.Matches("^HTTP/1.1 (200|429)", reader.StatusLine));
        foreach (var reader in readers) reader.Socket.Dispose();
    }

    [Fact]
    public async Task A_job_that_runs_out_of_memory_beside_a_download_waits_and_is_tried_again()
    {
        // The budget promises more than the heap holds, as it does when an estimate is too low.
        await using var fleet = await Fleet.CreateAsync("NetAttack__Queue__InvisibilityTimeout=1m");
        var services = await Task.WhenAll(
            fleet.StartAsync("api"),
            fleet.StartAsync("all", HeapLimit(mebibytes: 128), "NetAttack__Limits__MemoryBytes=512MiB"));
        var api = new ApiClient(services[0]);
        var graph = await api.UploadAsync(RandomGraph(nodes: 50_000, meanDegree: 320));
        var reader = await StallDownloadAsync(services[1], graph);

        var job = await api.SubmitAsync(new { graphId = graph.Text("id") }, "algorithm=random&theta=0.99");
        await api.UntilAsync(job, now => now["progress"].Text("phase") is "waiting for memory" or "failed" or "done");
        (await new ApiClient(services[1]).GetAsync($"{graph.GraphPath()}/weak-nodes")).Problem(429, "memory_busy");
        reader.Socket.Dispose();

        var ended = await api.EndOfAsync(job);
        Assert.True(ended.Text("status") == "succeeded", ended.ToJsonString());
        Assert.InRange(ended.Whole("attempts"), 2, 3);
    }

    [Fact]
    public async Task Long_jobs_that_were_judged_small_do_not_hold_up_a_tiny_one()
    {
        await using var fleet = await Fleet.CreateAsync(
            "NetAttack__Workers=1", "NetAttack__SolverThreads=1", "NetAttack__Queue__InvisibilityTimeout=1m");
        var api = new ApiClient(await fleet.StartAsync("api"));
        for (var job = 0; job < 5; job++) await api.SubmitAsync(ApiClient.EndlessJob);
        await TestPostgres.QueryAsync<object>(
            fleet.Database, "UPDATE netattack.jobs SET is_small = true; DELETE FROM hangfire.jobqueue");
        await fleet.StartAsync("worker");

        await api.SolveAsync("a b\nb c");

        // One long job made way for it, and is queued again. The tiny job did not wait for the other three to overrun.
        Assert.Equal(0, await fleet.CountAsync("netattack.jobs WHERE status IN ('failed', 'cancelled')"));
        Assert.NotEqual(0, await fleet.CountAsync("netattack.jobs WHERE NOT is_small AND status = 'queued'"));
        Assert.Equal(2, await fleet.CountAsync(
            "netattack.jobs WHERE started_at < (SELECT started_at FROM netattack.jobs WHERE status = 'succeeded')"));
    }

    [Fact]
    public async Task A_burst_of_reads_shares_its_work_and_leaves_the_queue_its_connections()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__Queue__InvisibilityTimeout=1m");
        var service = await fleet.StartAsync("all");
        var api = new ApiClient(service);
        var graph = await api.UploadAsync(RandomGraph(nodes: 100_000, meanDegree: 4));

        var burst = Task.WhenAll(Enumerable.Range(0, 200).Select(async _ => (Reply[])
        [
            await api.GetAsync($"{graph.GraphPath()}/weak-nodes?limit=3"),
            await api.GetAsync($"{graph.GraphPath()}/weak-links?limit=3"),
        ]));
        await api.SolveAsync(JobCalls.Small());
        var replies = (await burst).SelectMany(pair => pair).ToList();

        Assert.All(replies, reply => Assert.True(reply.Status is 200 or 429, reply.Text));
        Assert.Equal(2, replies.Where(reply => reply.Status == 200).DistinctBy(reply => reply.Text).Count());
        Assert.DoesNotContain("database away", service.Log);

        // A session reports its counts as it ends. Each load of this graph reads eight chunks.
        await service.KillAsync();
        await Eventually.TrueAsync(async () => await fleet.CountAsync(
            "pg_stat_activity WHERE datname = current_database() AND application_name = 'NetAttack'") == 0);
        var chunksRead = await TestPostgres.QueryAsync<long>(
            fleet.Database, "SELECT idx_scan FROM pg_stat_user_tables WHERE relname = 'chunks'");
        Assert.InRange(chunksRead, 1, replies.Count);
    }

    private static string HeapLimit(int mebibytes) => $"DOTNET_GCHeapHardLimit={mebibytes << 20:X}";

    private static object RandomGraph(int nodes, int meanDegree) =>
        new { generate = new { model = "er", nodes, meanDegree } };

    /// <summary>Asks for a graph's edges, and reads no further than the status.</summary>
    private static async Task<(Socket Socket, string StatusLine)> StallDownloadAsync(
        ServiceProcess service, JsonNode graph)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { ReceiveBufferSize = 4096 };
        await socket.ConnectAsync(service.Url.Host, service.Url.Port);
        var request = $"GET {graph.GraphPath()}/edges HTTP/1.1\r\nHost: localhost\r\n\r\n";
        await socket.SendAsync(Encoding.ASCII.GetBytes(request));
        var start = new byte[12];
        await new NetworkStream(socket).ReadExactlyAsync(start);
        return (socket, Encoding.ASCII.GetString(start));
    }
}
