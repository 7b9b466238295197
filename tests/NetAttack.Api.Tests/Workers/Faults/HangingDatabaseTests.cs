using System.Net;
using System.Net.Sockets;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

/// <summary>
/// The driver's own timeout for the step that hangs is set far above the tests' patience. So a test passes only if
/// nothing waits that out, and it needs no stopwatch.
/// </summary>
public sealed class HangingDatabaseTests
{
    private const string Timeouts = "Timeout=10;Command Timeout=1000;TCP Keepalive Time=1000";
    private const string Succeeded = "SELECT count(*) FROM netattack.jobs WHERE status = 'succeeded'";

    private static readonly string[] Settings = ["NetAttack__Database__Timeout=3s", "NetAttack__Workers=1"];

    [LinuxFact]
    public async Task When_the_primary_freezes_it_moves_to_the_promoted_standby_and_stays_there()
    {
        await using PostgresServer primary = new(), standby = new();
        await primary.CreateAsync("wal_keep_size = 64MB");
        await standby.FollowAsync(primary);
        var hosts = $"Host={primary.Address},{standby.Address};{PostgresServer.Login};{Timeouts}";
        await using var fleet = new Fleet(hosts, Settings);
        var api = new ApiClient(await fleet.StartAsync("all"));

        await FailOverAsync(api, primary, standby, primary.Freeze);

        // The old primary wakes, and takes writes again. Neither this process nor a new one may go back to it.
        primary.Thaw();
        var newcomer = new ApiClient(await fleet.StartAsync("api"));
        var latest = await api.SubmitDespiteOutageAsync(JobCalls.Small());
        await Eventually.TrueAsync(async () => (await newcomer.GetAsync(latest.JobPath())).Status == 200);
        await Eventually.TrueAsync(async () => await standby.QueryAsync<long>(Succeeded) == 9);
    }

    [LinuxFact(Privilege.NetworkNamespace)]
    public async Task When_the_primarys_packets_are_dropped_it_moves_to_the_promoted_standby()
    {
        const string serviceAddress = "192.0.2.1";
        const string primaryAddress = "192.0.2.2";
        using NetworkNamespace near = new(), far = new();
        near.Connect(serviceAddress, far, primaryAddress);
        await using PostgresServer primary = new(network: far), standby = new(network: near);
        await primary.CreateAsync("wal_keep_size = 64MB");
        await standby.FollowAsync(primary);
        var hosts = $"Host={primaryAddress}:{primary.Port},{standby.Address};{PostgresServer.Login};{Timeouts}";
        await using var service = new ServiceProcess(
            [$"ConnectionStrings__Postgres={hosts}", Fleet.QuickRecovery, .. Settings], network: near);
        var api = new ApiClient(await service.ListeningAsync());

        await FailOverAsync(api, primary, standby, () => far.Ip($"route add blackhole {serviceAddress}/32"));
    }

    [Fact]
    public async Task A_first_host_that_accepts_and_never_answers_is_passed_over()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var fleet = new Fleet($"{database};Host={silent.LocalEndpoint},127.0.0.1;Timeout=1000", []);
        var api = new ApiClient(await fleet.StartAsync("all"));

        Assert.Equal(200, (await api.GetAsync("/health/ready")).Status);
        await api.SolveAsync(JobCalls.Small());
    }

    /// <summary>Leaves eight jobs succeeded on the standby.</summary>
    private static async Task FailOverAsync(ApiClient api, PostgresServer primary, PostgresServer standby, Action hang)
    {
        // Both worker threads will be in the middle of storing a result when the primary hangs.
        var graphId = (await api.SubmitDespiteOutageAsync(JobCalls.Small()))["graph"].Text("id");
        await Eventually.TrueAsync(async () => await primary.QueryAsync<long>(Succeeded) == 1);
        await using var gate = await ResultGate.CloseAsync(primary.AdminConnection);
        await primary.QueryAsync<object>($"""
            INSERT INTO netattack.jobs (id, owner, graph_id, options, warnings, is_small)
            SELECT gen_random_uuid(), owner, graph_id, options, warnings, true
            FROM netattack.jobs, generate_series(1, 4)
            """);
        await gate.ReachedAsync();
        await primary.ReplicatedAsync();

        hang();
        await standby.PromoteAsync();

        for (var job = 0; job < 3; job++) await api.SubmitDespiteOutageAsync(new { graphId });
        await Eventually.TrueAsync(async () => await standby.QueryAsync<long>(Succeeded) == 8);
    }
}
