using System.Net;
using System.Net.Sockets;
using System.Text;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class InterruptionTests
{
    [UnixFact]
    public async Task An_upload_that_breaks_off_leaves_nothing_behind()
    {
        await using var spool = new TemporaryFolder();
        await using var fleet = await Fleet.CreateAsync($"TMPDIR={spool.Path}");
        var service = await fleet.StartAsync("all");
        // Whole lines, so that what arrives would be a sound graph.
        var edges = string.Concat(Enumerable.Range(0, 1_500_000).Select(node => $"{node} {node + 1}\n"));
        var longer = $"Content-Length: {2 * edges.Length}";

        await BreakOffAsync(service.Url, "/v1/graphs", $"{longer}\r\n\r\n{edges}");
        await BreakOffAsync(
            service.Url, "/v1/jobs", $"Transfer-Encoding: chunked\r\n\r\n{edges.Length:x}\r\n{edges}\r\n");
        await BreakOffAsync(
            service.Url,
            "/v1/jobs",
            $"{longer}\r\nContent-Type: multipart/form-data; boundary=cut\r\n\r\n" +
                $"--cut\r\nContent-Disposition: form-data; name=\"graph\"; filename=\"edges.txt\"\r\n\r\n{edges}");

        // A clean exit waits for the requests in hand.
        Assert.Equal(0, await service.TerminateAsync());
        foreach (var table in (string[])["graphs", "jobs", "chunks"])
        {
            Assert.Equal(0, await fleet.CountAsync($"netattack.{table}"));
        }
        Assert.Empty(Directory.GetFileSystemEntries(spool.Path));
    }

    [Fact]
    public async Task Cancel_and_delete_race_safely_with_completion()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__Queue__InvisibilityTimeout=1m");
        var service = await fleet.StartAsync("all");
        var api = service.Client;
        var random = new Random(1);
        var outcomes = new List<(string Job, string Status)>();
        await api.TargetsOfAsync(await api.SubmitJobAsync(JobCalls.Small()));
        for (var round = 0; round < 60; round++)
        {
            var job = await api.SubmitJobAsync(JobCalls.Small());
            await Task.Delay(random.Next(40));
            if (round % 2 == 0)
            {
                using var deleted = await api.DeleteAsync($"/v1/jobs/{job}");
                Assert.Equal(HttpStatusCode.NoContent, deleted.StatusCode);
                continue;
            }
            using var cancelled = await api.PostAsync($"/v1/jobs/{job}/cancel", null);
            Assert.Contains(cancelled.StatusCode, (HttpStatusCode[])[HttpStatusCode.OK, HttpStatusCode.Conflict]);
            outcomes.Add((job, cancelled.IsSuccessStatusCode ? "cancelled" : "succeeded"));
        }
        await Eventually.TrueAsync(async () => await fleet.CountAsync("hangfire.jobqueue") == 0);

        foreach (var (job, status) in outcomes)
        {
            await api.JobWithStatusAsync(job, status);
            Assert.Equal(status == "succeeded" ? HttpStatusCode.OK : HttpStatusCode.Conflict,
                await api.StatusOfAsync($"/v1/jobs/{job}/result"));
        }
        Assert.Equal(outcomes.Count + 1, await fleet.CountAsync("netattack.jobs"));
        Assert.Equal(outcomes.Count + 1, await fleet.CountAsync("netattack.graphs"));
        Assert.Equal(0, await fleet.CountStrayChunksAsync());
        Assert.DoesNotContain("\"@l\":\"Error\"", service.Log);
    }

    [Fact]
    public async Task A_cancel_that_comes_while_the_result_is_being_stored_stands()
    {
        await using var fleet = await Fleet.CreateAsync();
        var api = (await fleet.StartAsync("api")).Client;
        var job = await api.SubmitJobAsync(JobCalls.Small());
        ServiceProcess worker;
        await using (var gate = await ResultGate.CloseAsync(fleet.Database))
        {
            worker = await fleet.StartAsync("worker");
            await gate.ReachedAsync();
            (await api.PostAsync($"/v1/jobs/{job}/cancel", null)).EnsureSuccessStatusCode();
        }

        await Eventually.TrueAsync(() => worker.Lines.Any(line => line.Contains(job) && line.Contains("dropped")));

        Assert.Null((await api.JobWithStatusAsync(job, "cancelled"))["summary"]);
        Assert.Equal(0, await fleet.CountStrayChunksAsync());
    }

    private static async Task BreakOffAsync(Uri service, string path, string rest)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(service.Host, service.Port);
        await client.GetStream()
            .WriteAsync(Encoding.ASCII.GetBytes($"POST {path} HTTP/1.1\r\nHost: {service.Authority}\r\n{rest}"));
    }
}
