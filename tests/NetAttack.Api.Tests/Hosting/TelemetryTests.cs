using System.Globalization;
using System.Net;
using NetAttack.Api.Tests.Support;
using NetAttack.Api.Tests.Workers.Faults;

namespace NetAttack.Api.Tests.Hosting;

public sealed class TelemetryTests
{
    [Fact]
    public async Task Metrics_show_the_queue_the_times_and_the_failures_and_a_worker_serves_no_api()
    {
        await using var fleet = await Fleet.CreateAsync();
        var api = (await fleet.StartAsync("api")).Client;
        var small = await api.SubmitJobAsync(JobCalls.Small());
        var tooLarge = await api.SubmitJobAsync(Fleet.EndlessJob);
        Assert.Equal(2, await MetricAsync(api, "netattack_queue_depth"));
        Assert.True(await MetricAsync(api, "netattack_queue_oldest_seconds") > 0);

        var worker = await fleet.StartAsync(
            "worker", "NetAttack__Limits__MemoryBytes=16MiB", "ASPNETCORE_ENVIRONMENT=Development");
        await api.JobWithStatusAsync(small, "succeeded");
        await api.JobWithStatusAsync(tooLarge, "failed");

        foreach (var status in (string[])["succeeded", "failed"])
        {
            await Eventually.TrueAsync(
                async () => await MetricAsync(worker.Client, "netattack_jobs_ended_total", status) == 1);
        }
        Assert.Equal(0, await MetricAsync(worker.Client, "netattack_queue_depth"));
        Assert.Equal(0, await MetricAsync(worker.Client, "netattack_jobs_running"));
        Assert.Equal(2, await MetricAsync(worker.Client, "netattack_job_waiting_seconds_count"));
        Assert.Equal(1, await MetricAsync(worker.Client, "netattack_job_solving_seconds_count", "bpd"));
        Assert.Equal(HttpStatusCode.OK, await worker.Client.StatusOfAsync("/health/ready"));
        Assert.Equal(HttpStatusCode.NotFound, await worker.Client.StatusOfAsync("/v1/jobs"));
        // In development the log is text.
        await Eventually.TrueAsync(() => worker.Log.Contains($" INF Job {small} succeeded"));
    }

    private static async Task<double> MetricAsync(HttpClient client, string name, string label = "")
    {
        var lines = (await client.GetStringAsync("/metrics")).Split('\n');
        var series = Assert.Single(
            lines, line => line.StartsWith($"{name}{{", StringComparison.Ordinal) && line.Contains(label));
        return double.Parse(series.Split("} ")[1].Split(' ')[0], CultureInfo.InvariantCulture);
    }
}
