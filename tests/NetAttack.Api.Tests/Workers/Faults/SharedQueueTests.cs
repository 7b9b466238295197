using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class SharedQueueTests
{
    private const int Jobs = 500;

    [UnixFact]
    public async Task Two_apis_and_two_workers_start_at_once_on_an_empty_database_and_finish_each_job_once()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__Queue__InvisibilityTimeout=1m");
        var services = await Task.WhenAll(
            ((string[])["api", "api", "worker", "worker"]).Select(role => fleet.StartAsync(role)));
        var submitted = new ConcurrentBag<string>();

        await Parallel.ForAsync(0, Jobs, new ParallelOptions { MaxDegreeOfParallelism = 8 },
            async (job, _) => submitted.Add(await services[job % 2].Client.SubmitJobAsync(JobCalls.Small())));
        await Eventually.TrueAsync(async () => await fleet.CountAsync("netattack.jobs WHERE finished_at IS NULL") == 0);

        Assert.Equal(Jobs, await fleet.CountAsync("netattack.jobs WHERE status = 'succeeded' AND attempts = 1"));
        Assert.All(
            await Task.WhenAll(services.Select(service => service.TerminateAsync())), code => Assert.Equal(0, code));
        var finished = services.Select(JobsFinishedBy).ToArray();
        Assert.Equal([false, false, true, true], finished.Select(jobs => jobs.Length > 0));
        Assert.Equal(submitted.Order(), finished.SelectMany(jobs => jobs).Order());
    }

    // Every line must parse, which also shows that the log is JSON in production.
    private static string[] JobsFinishedBy(ServiceProcess service) =>
    [
        .. service.Lines.Select(line => JsonNode.Parse(line)!)
            .Where(entry => ((string)entry["@m"]!).Contains("succeeded"))
            .Select(entry => (string)entry["JobId"]!),
    ];
}
