using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using NetAttack.Benchmarks.Service;

namespace NetAttack.Benchmarks.Comparing;

/// <summary>A built service, and the folder for its private PostgreSQL.</summary>
internal sealed record Build(string Program, string DataFolder);

/// <summary>A build as a process with default settings, on a free loopback port.</summary>
internal sealed partial class RunningService(Build build) : IAsyncDisposable
{
    private const int Terminate = 15;
    private const int MostLooks = 50;

    private static readonly TimeSpan Look = TimeSpan.FromMilliseconds(40);
    private static readonly string[] SettingPrefixes =
        ["NetAttack__", "ConnectionStrings__", "ASPNETCORE_", "Kestrel__", "Logging__"];

    private Process? process;
    private ServiceClient? client;

    public ServiceClient Client => client ?? throw new InvalidOperationException("The service has not started.");

    public long PeakBytes
    {
        get
        {
            process!.Refresh();
            return process.PeakWorkingSet64;
        }
    }

    /// <summary>Stops the process before it, if there is one.</summary>
    public async Task StartAsync()
    {
        await DisposeAsync();
        var start = new ProcessStartInfo("dotnet", [build.Program]) { RedirectStandardOutput = true };
        foreach (var name in start.Environment.Keys.Where(IsSetting).ToList()) start.Environment.Remove(name);
        start.Environment["ASPNETCORE_URLS"] = "http://127.0.0.1:0";
        start.Environment["NetAttack__DataDirectory"] = build.DataFolder;
        process = Process.Start(start)!;

        var log = new List<string>();
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            log.Add(line);
            if (ListeningLine().Match(line) is not { Success: true } match) continue;
            client = new ServiceClient(match.Groups[1].Value);
            // A full pipe would stop the service.
            _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
            return;
        }
        throw new InvalidOperationException($"{build.Program} did not start.\n{string.Join('\n', log)}");
    }

    /// <summary>
    /// The runtime goes on compiling after a request, which would take a core from the other build's turn.
    /// </summary>
    public async Task SettleAsync()
    {
        var before = TimeSpan.Zero;
        for (var looks = 0; looks < MostLooks
            && process!.TotalProcessorTime - before > Look / 4; looks++)
        {
            before = process.TotalProcessorTime;
            await Task.Delay(Look);
        }
    }

    public async ValueTask DisposeAsync()
    {
        client?.Dispose();
        if (process is null) return;
        // Asked to stop, it stops its PostgreSQL too.
        if (!process.HasExited && (OperatingSystem.IsWindows() || SendSignal(process.Id, Terminate) != 0))
            process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
        process.Dispose();
        process = null;
        client = null;
    }

    private static bool IsSetting(string name) =>
        SettingPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int processId, int signal);

    [GeneratedRegex(@"Now listening on: (\S+) \(NetAttack")]
    private static partial Regex ListeningLine();
}
