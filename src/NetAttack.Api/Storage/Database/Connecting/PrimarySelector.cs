using System.Diagnostics;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>
/// Client-side failover. It checks all hosts side by side in the background and points the pool at the primary, so no
/// request ever waits to find out that a host hangs. Npgsql's own failover tries the hosts in order, every time.
/// </summary>
internal sealed partial class PrimarySelector : IAsyncDisposable
{
    /// <summary>The pause between checks while there is no primary, and the least pause otherwise.</summary>
    private static readonly TimeSpan ShortPause = TimeSpan.FromMilliseconds(400);

    private static readonly TimeSpan WaitForOtherHosts = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan WaitForServer = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan WaitForSlowStart = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan WaitForRecovery = TimeSpan.FromMinutes(1);

    private readonly ConnectionSettings settings;
    private readonly TimeSpan timeout;
    private readonly ILogger log;
    private readonly List<HostMonitor> monitors;
    private readonly Dictionary<HostMonitor, HostPool> pools = [];
    private readonly CancellationTokenSource stopping = new();
    private readonly Lock gate = new();
    private readonly Task monitoring;
    private volatile Selection? selected;
    private long checksRequested;
    private long lastAnswer;

    public PrimarySelector(ConnectionSettings settings, TimeSpan timeout, ILogger log)
    {
        this.settings = settings;
        this.timeout = timeout;
        this.log = log;
        monitors = [.. settings.Hosts.Select(host => new HostMonitor(host, timeout, settings.Hosts.Count > 1))];
        monitoring = Task.WhenAll(monitors.Select(monitor => Task.Run(() => MonitorAsync(monitor))));
    }

    /// <summary>The pool of the primary, or of the host that last was the primary.</summary>
    public NpgsqlDataSource Source => selected!.Pool.Source;

    public bool IsBehindPooler => selected!.Server.IsBehindPooler;

    /// <summary>
    /// Whether the selected host hangs. A health check alone does not prove that: a new connection also times out when
    /// this process is starved of processor time, or when a pooler is busy.
    /// </summary>
    public bool IsSilent => selected is { Monitor.State: HostState.Silent, Server.IsBehindPooler: false }
        && Stopwatch.GetElapsedTime(Interlocked.Read(ref lastAnswer)) > timeout;

    /// <summary>Records that an open connection to the primary has just answered.</summary>
    public void NoteAnswer() => Interlocked.Exchange(ref lastAnswer, Stopwatch.GetTimestamp());

    /// <summary>Has every host checked soon, and not only at its next regular time.</summary>
    public void RequestCheck() => Interlocked.Increment(ref checksRequested);

    /// <exception cref="StartupException">No host takes writes.</exception>
    public async Task SelectFirstAsync(CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            lock (gate)
            {
                // A host that hangs must not hold up the start, but a slightly slower one may be the true primary.
                var allAnswered = monitors.All(monitor => monitor.State is not HostState.Unknown);
                if (allAnswered || clock.Elapsed > WaitForOtherHosts) Select();
                if (selected is not null) return;
                if (allAnswered && monitors.All(monitor => clock.Elapsed >= Patience(monitor.State))) throw NoPrimary();
            }
            await Task.Delay(10, cancellation);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await monitoring;
        foreach (var monitor in monitors) await monitor.DisposeAsync();
        foreach (var pool in pools.Values) await pool.DisposeAsync();
        stopping.Dispose();
    }

    private TimeSpan Patience(HostState state) => state switch
    {
        HostState.Refusing { Error: PostgresException { SqlState: PostgresErrorCodes.CannotConnectNow } } =>
            WaitForRecovery,
        HostState.Refusing { Error: NpgsqlException { IsTransient: true } } => WaitForServer,
        // The first check also pays for compiling the driver, which is slow on a busy machine.
        HostState.Silent => timeout + WaitForSlowStart,
        _ => TimeSpan.Zero,
    };

    private StartupException NoPrimary()
    {
        var causes = monitors.Select(monitor => monitor.State is HostState.Refusing refusing
            ? $"{monitor.Host}: {refusing.Error.GetBaseException().Message.TrimEnd('.')}"
            : $"{monitor.Host}: no answer in {timeout.TotalSeconds} s");
        return new StartupException(
            $"Cannot connect to the PostgreSQL database at {string.Join(", or at ", causes)}. "
            + "Check that it runs, and check ConnectionStrings__Postgres.");
    }

    private async Task MonitorAsync(HostMonitor monitor)
    {
        while (!stopping.IsCancellationRequested)
        {
            var requestsSeen = Interlocked.Read(ref checksRequested);
            var state = await monitor.CheckAsync(stopping.Token);
            if (stopping.IsCancellationRequested) return;
            Record(monitor, state);

            var sinceCheck = Stopwatch.StartNew();
            do
            {
                await Task.Delay(ShortPause, stopping.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            while (selected?.Monitor.State is HostState.Writable && sinceCheck.Elapsed < timeout / 2
                && requestsSeen == Interlocked.Read(ref checksRequested) && !stopping.IsCancellationRequested);
        }
    }

    private void Record(HostMonitor monitor, HostState state)
    {
        lock (gate)
        {
            var fellSilent = state is HostState.Silent && monitor.State is not HostState.Silent;
            monitor.State = state;
            if (selected is null) return;
            if (fellSilent) LogSilent(log, monitor.Host, timeout);
            Select();
        }
    }

    private void Select()
    {
        // An old primary that wakes up still takes writes, but on an earlier timeline than the server that replaced it.
        // Among equals the selected host stays, and otherwise the first in the list wins.
        var (monitor, server) = monitors
            .Select(monitor => (Monitor: monitor, Server: monitor.State as HostState.Writable))
            .Where(host => host.Server is not null)
            .OrderByDescending(host => host.Server!.Timeline)
            .ThenByDescending(host => host.Monitor == selected?.Monitor)
            .FirstOrDefault();
        if (server is null || (monitor == selected?.Monitor && server == selected.Server)) return;
        if (monitor != selected?.Monitor && server.Timeline > 0 && server.Timeline < selected?.Server.Timeline) return;

        if (!pools.ContainsKey(monitor))
            pools[monitor] = new HostPool(monitor.Host, settings.LeavesPreparingToUs && !server.IsBehindPooler);
        if (selected is not null) LogSelected(log, monitor.Host);
        selected = new Selection(monitor, server, pools[monitor]);
        foreach (var pool in pools.Values) pool.AbortConnectionsExceptTo(server.ServerStart);
    }

    [LoggerMessage(LogLevel.Warning, "The database at {Host} has not answered for {Timeout}")]
    private static partial void LogSilent(ILogger log, DatabaseHost host, TimeSpan timeout);

    [LoggerMessage(LogLevel.Warning, "The database restarted or failed over. The primary is now at {Host}")]
    private static partial void LogSelected(ILogger log, DatabaseHost host);

    private sealed record Selection(HostMonitor Monitor, HostState.Writable Server, HostPool Pool);
}
