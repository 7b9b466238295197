using System.Globalization;
using System.Net;
using System.Net.Sockets;
using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>Starts and stops the server. The caller holds the control lock.</summary>
internal sealed class ServerControl(ClusterFolder cluster, PostgresPrograms programs)
{
    private const string TimeoutSeconds = "600";
    private const long LongestLogBytes = 16 << 20;

    /// <summary>Adopts the server that runs on the folder, or else starts one.</summary>
    /// <param name="keepPort">Services are already set up for the last port.</param>
    /// <returns>Its port.</returns>
    public async Task<int> EnsureRunningAsync(bool keepPort, CancellationToken cancellation)
    {
        while (Postmaster.Find(cluster.Data) is { } running)
        {
            if (running.ReadyPort is { } adopted) return adopted;
            await Task.Delay(50, cancellation);
        }
        var port = cluster.ReadPort() is { } last && (keepPort || IsFree(last)) ? last : FreePort();
        await File.WriteAllTextAsync(cluster.PortFile, port.ToString(CultureInfo.InvariantCulture), cancellation);
        await StartAsync(port);
        return port;
    }

    public async Task StopAsync()
    {
        if (Postmaster.Find(cluster.Data) is not null) await ControlAsync("stop", "--mode=fast");
    }

    private async Task StartAsync(int port)
    {
        // Left by a crash or copied with a backup. PostgreSQL would believe it if another process now has that id.
        File.Delete(Path.Combine(cluster.Data, Postmaster.FileName));
        // The server appends, so the cause of a crash outlasts any number of restarts.
        if (new FileInfo(cluster.Log) is { Exists: true, Length: > LongestLogBytes })
            File.Move(cluster.Log, $"{cluster.Log}.old", overwrite: true);
        var earlierLines = File.Exists(cluster.Log) ? File.ReadLines(cluster.Log).Count() : 0;
        // A restored copy may have the wrong mode and owner.
        Folders.SetMode(cluster.Data, Folders.OwnerOnly);
        await ServerAccount.GiveAsync(programs.Account, cluster.Data);
        try
        {
            // No Unix socket: its path is limited to 107 bytes, and Windows has none.
            await ControlAsync(
                "start", $"--options=-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=");
        }
        catch (StartupException) when (File.Exists(cluster.Log))
        {
            var reason = File.ReadLines(cluster.Log).Skip(earlierLines)
                .FirstOrDefault(line => line.Contains("FATAL") || line.Contains("PANIC"));
            throw new StartupException($"The private PostgreSQL did not start; see {cluster.Log}. {reason}");
        }
    }

    // On Unix pg_ctl gives the server its own session, so Ctrl+C reaches the service alone, which hands its jobs back
    // first.
    private async Task ControlAsync(string action, string option)
    {
        using var inherited = new InheritedFolder(cluster.Data);
        var log = Path.Combine(inherited.Path, ClusterFolder.LogName);
        string[] arguments = [action, option, $"--log={log}", "--wait", $"--timeout={TimeoutSeconds}"];
        var command = new Command(programs.PathOf("pg_ctl"), arguments)
        {
            Account = programs.Account,
            DataFolder = inherited.Path,
        };
        await command.RunAsync();
    }

    // Below the ports that the system gives to outgoing connections, so that it is still free after a restart.
    private static int FreePort() =>
        Enumerable.Range(0, 1000).Select(_ => Random.Shared.Next(20_000, 32_000)).First(IsFree);

    private static bool IsFree(int port)
    {
        try
        {
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
