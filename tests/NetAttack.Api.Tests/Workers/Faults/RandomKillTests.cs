using System.Collections.Concurrent;
using Microsoft.Extensions.Logging.Abstractions;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class RandomKillTests
{
    /// <summary>One for each victim. FaultRunTests is the long version.</summary>
    private const int Kills = 4;

    [UnixFact]
    public async Task Kills_of_workers_APIs_and_the_database_under_load_lose_and_double_nothing()
    {
        await using var folder = new TemporaryFolder();
        await using var postgres = await PrivateServer.StartAsync(
            folder.Path, null, NullLogger.Instance, CancellationToken.None);
        await using var fleet = new Fleet(
            postgres.ConnectionString, ["NetAttack__Queue__MaxAttempts=100", "NetAttack__SolverThreads=1"]);
        string[] roles = ["api", "worker", "worker"];
        var services = await Task.WhenAll(roles.Select(role => fleet.StartAsync(role)));
        var accepted = new ConcurrentDictionary<string, string>();
        var random = new Random(1);
        using var stop = new CancellationTokenSource();
        var load = Task.WhenAll(
            Enumerable.Range(0, 2).Select(_ => KeepSubmittingAsync(() => services[0], accepted, stop.Token)));

        // Every victim comes up once in each shuffled round.
        var victims = Enumerable.Range(0, Kills)
            .SelectMany(_ => Enumerable.Range(0, 4).OrderBy(_ => random.Next()).ToArray());
        foreach (var victim in victims.Take(Kills))
        {
            var goal = accepted.Count + random.Next(2, 9);
            await Eventually.TrueAsync(() => accepted.Count >= goal || load.IsCompleted);
            if (victim == roles.Length)
            {
                await CrashAsync(new ClusterFolder(folder.Path).Data);
                continue;
            }
            await services[victim].KillAsync();
            services[victim] = await fleet.StartAsync(roles[victim]);
        }
        await stop.CancelAsync();
        await load;

        await Eventually.TrueAsync(async () => await fleet.CountAsync("netattack.jobs WHERE finished_at IS NULL") == 0);
        var targets = new HashSet<string>();
        foreach (var job in accepted.Values) targets.Add(await services[0].Client.TargetsOfAsync(job));
        Assert.Single(targets);
        Assert.Equal(
            (accepted.Count, 0), (await fleet.CountAsync("netattack.jobs"), await fleet.CountStrayChunksAsync()));
    }

    private static async Task CrashAsync(string data)
    {
        var crashed = Postmaster.Find(data)!.ProcessId;
        Signals.Send(crashed, Signals.Quit);
        await Eventually.TrueAsync(
            () => Postmaster.Find(data) is { ReadyPort: not null } again && again.ProcessId != crashed);
    }

    // Each job is sent under its key until it is seen to be accepted, as a careful client would.
    private static async Task KeepSubmittingAsync(
        Func<ServiceProcess> api, ConcurrentDictionary<string, string> accepted, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            var key = $"{Guid.NewGuid()}";
            await Eventually.TrueAsync(async () =>
            {
                try
                {
                    var reply = await new ApiClient(api())
                        .PostAsync("/v1/jobs", JobCalls.Generated(3000, """{"algorithm": "ci"}"""), key);
                    return reply.Status != 503 && accepted.TryAdd(key, reply.Json(202).Text("id"));
                }
                catch (Exception error) when (error is HttpRequestException or IOException)
                {
                    return false;
                }
            });
            await Task.Delay(300, CancellationToken.None);
        }
    }
}
