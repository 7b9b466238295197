using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.FaultRun;

/// <summary>Three services, a primary and its synchronous standby, and the ways to harm them.</summary>
internal sealed class FaultyDeployment : IAsyncDisposable
{
    private const int DiskMegabytes = 320;

    private readonly ServiceProcess[] services = new ServiceProcess[Roles.Length];
    private readonly SmallDisk[] disks = [new(DiskMegabytes), new(DiskMegabytes)];
    private readonly PostgresServer[] servers;
    private int primaryIndex;

    public FaultyDeployment() => servers = [new(disks[0]), new(disks[1])];

    /// <summary>Those that take requests come first.</summary>
    public static string[] Roles { get; } = ["api", "all", "worker"];

    public PostgresServer Primary => servers[primaryIndex];

    private PostgresServer Standby => servers[1 - primaryIndex];

    public ApiClient Api(int index) => new(services[index]);

    public async Task StartAsync()
    {
        // Without a synchronous standby, a failover loses the last commits whatever the service does.
        await Primary.CreateAsync("synchronous_standby_names = '*'\nwal_keep_size = 48MB");
        await Standby.FollowAsync(Primary);
        await Task.WhenAll(Enumerable.Range(0, Roles.Length).Select(StartServiceAsync));
    }

    /// <summary>Returns once the fault is over, and its target runs again.</summary>
    public async Task InjectAsync(Fault fault)
    {
        switch (fault.Kind)
        {
            case FaultKind.FreezeService:
                await HoldAsync(services[fault.Target].Freeze, services[fault.Target].Thaw);
                break;
            case FaultKind.KillService:
                await services[fault.Target].KillAsync();
                await StartServiceAsync(fault.Target);
                break;
            case FaultKind.TerminateService:
                await services[fault.Target].TerminateAsync();
                await StartServiceAsync(fault.Target);
                break;
            case FaultKind.FreezePrimary:
                await HoldAsync(Primary.Freeze, Primary.Thaw);
                break;
            case FaultKind.KillConnections:
                await DespiteCrashAsync(() => Primary.QueryAsync<object>(
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'NetAttack'"));
                break;
            case FaultKind.CrashPrimary:
                await Primary.CrashAsync();
                await Primary.StartAsync();
                break;
            case FaultKind.FillDisk:
                await HoldAsync(disks[primaryIndex].Fill, disks[primaryIndex].MakeRoom);
                // It may have shut down for lack of room.
                await DespiteCrashAsync(Primary.ReplicatedAsync);
                break;
            default:
                await FailOverAsync(isFrozen: fault.Kind == FaultKind.FailOverAfterFreeze);
                break;
        }

        async Task HoldAsync(Action begin, Action end)
        {
            begin();
            await Task.Delay(fault.Duration);
            end();
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var service in services.OfType<ServiceProcess>()) await service.DisposeAsync();
        foreach (var server in servers) await server.DisposeAsync();
        foreach (var disk in disks) disk.Dispose();
    }

    private async Task FailOverAsync(bool isFrozen)
    {
        await DespiteCrashAsync(Primary.ReplicatedAsync);
        if (isFrozen) Primary.Freeze();
        else await Primary.CrashAsync();
        await Standby.PromoteAsync();
        primaryIndex = 1 - primaryIndex;

        // The old primary stays frozen until a service has found the new one by itself, and has sent it a write.
        await Eventually.TrueAsync(() => Primary.QueryAsync<bool>("""
            SELECT count(*) > 0 FROM pg_stat_activity WHERE application_name = 'NetAttack' AND wait_event = 'SyncRep'
            """));
        await Standby.CrashAsync();
        await Standby.FollowAsync(Primary);
    }

    private Task DespiteCrashAsync(Func<Task> work) => Eventually.TrueAsync(async () =>
    {
        try
        {
            await work();
            return true;
        }
        catch (NpgsqlException)
        {
            await Primary.StartAsync();
            return false;
        }
    });

    // A service exits if the database is away while it starts. Its supervisor would start it again, and so does this.
    private async Task StartServiceAsync(int index)
    {
        var old = services[index];
        for (var tries = 1; ; tries++)
        {
            var service = new ServiceProcess(
            [
                $"ConnectionStrings__Postgres=Host={servers[0].Address},{servers[1].Address};{PostgresServer.Login}",
                $"NetAttack__Role={Roles[index]}",
                "NetAttack__Workers=1",
                "NetAttack__SolverThreads=1",
                "NetAttack__Database__Timeout=4s",
                "NetAttack__Database__ReserveBytes=4MiB",
                "NetAttack__Queue__InvisibilityTimeout=2s",
                "NetAttack__Queue__MaxAttempts=100",
                "Logging__LogLevel__Hangfire=None",
                // Optimising code in processes that are soon killed would take much of the run's processor time.
                "DOTNET_TC_CallCounting=0",
            ]);
            if (await service.ListensAsync())
            {
                services[index] = service;
                break;
            }
            await service.DisposeAsync();
            Assert.True(tries < 20, $"The service does not start: {service.Log}");
        }
        if (old is not null) await old.DisposeAsync();
    }
}
