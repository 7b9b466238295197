using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging.Abstractions;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class DatabaseRestartTests
{
    private readonly ConcurrentQueue<string> accepted = new();

    [UnixFact]
    public async Task Requests_get_503_while_PostgreSQL_is_away_and_afterwards_nothing_is_lost_or_stuck()
    {
        await using var folder = new TemporaryFolder();
        await using var postgres = await PrivateServer.StartAsync(
            folder.Path, null, NullLogger.Instance, CancellationToken.None);
        await using var fleet = new Fleet(postgres.ConnectionString, []);
        var services = await Task.WhenAll(fleet.StartAsync("api"), fleet.StartAsync("worker"));
        var api = services[0].Client;
        using var stop = new CancellationTokenSource();
        var load = Task.WhenAll(Enumerable.Range(0, 3).Select(_ => KeepSubmittingAsync(api, stop.Token)));

        // An orderly shutdown, and then a crash.
        foreach (var signal in (int[])[Signals.Interrupt, Signals.Quit])
        {
            await MoreAcceptedAsync(load);
            accepted.Enqueue(await api.SubmitJobAsync(Fleet.RepeatableJob));
            await WhileStoppedAsync(new ClusterFolder(folder.Path), signal, async () =>
            {
                using var refused = await api.GetAsync("/v1/jobs");
                Assert.NotNull(await refused.ProblemCodeAsync(HttpStatusCode.ServiceUnavailable));
                foreach (var service in services)
                {
                    Assert.Equal(
                        HttpStatusCode.ServiceUnavailable, await service.Client.StatusOfAsync("/health/ready"));
                    Assert.Equal(HttpStatusCode.OK, await service.Client.StatusOfAsync("/health/live"));
                    Assert.Equal(HttpStatusCode.OK, await service.Client.StatusOfAsync("/metrics"));
                }
            });
        }
        await MoreAcceptedAsync(load);
        await stop.CancelAsync();
        await load;

        await Eventually.TrueAsync(async () => await fleet.CountAsync("netattack.jobs WHERE finished_at IS NULL") == 0);
        foreach (var job in accepted) Assert.NotEqual("[]", await api.TargetsOfAsync(job));
        Assert.Equal(0, await fleet.CountStrayChunksAsync());
    }

    /// <summary>While the control lock is held, the server's keeper cannot start it again.</summary>
    private static async Task WhileStoppedAsync(ClusterFolder cluster, int signal, Func<Task> check)
    {
        using var turn = await FileLock.ExclusiveAsync(cluster.ControlLock, CancellationToken.None);
        Signals.Send(Postmaster.Find(cluster.Data)!.ProcessId, signal);
        await Eventually.TrueAsync(() => Postmaster.Find(cluster.Data) is null);
        await check();
    }

    private Task MoreAcceptedAsync(Task load)
    {
        var goal = accepted.Count + 20;
        return Eventually.TrueAsync(() => accepted.Count >= goal || load.IsCompleted);
    }

    private async Task KeepSubmittingAsync(HttpClient api, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            using var response = await api.PostAsync(
                "/v1/jobs", new StringContent(JobCalls.Small()), CancellationToken.None);
            var body = await response.Content.ReadAsStringAsync(CancellationToken.None);
            if (response.StatusCode == HttpStatusCode.Accepted) accepted.Enqueue((string)JsonNode.Parse(body)!["id"]!);
            else Assert.True(response.StatusCode == HttpStatusCode.ServiceUnavailable, body);
            await Task.Delay(50, CancellationToken.None);
        }
    }
}
