using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace NetAttack.Api.Tests.Support;

/// <summary>
/// The built service as a real process, on a free loopback port. Settings are written "NetAttack__Role=api".
/// </summary>
internal sealed partial class ServiceProcess : IAsyncDisposable
{
    private static readonly string[] SettingPrefixes =
        ["NetAttack__", "ConnectionStrings__", "ASPNETCORE_", "Logging__", "Kestrel__", "PG"];

    private static readonly string[] Defaults =
    [
        "ASPNETCORE_URLS=http://127.0.0.1:0",
        // A killed process would leave its diagnostics socket behind.
        "DOTNET_EnableDiagnostics=0",
        "DOTNET_TieredPGO=0",
        // Each test has a database of its own, and the usual reserves would add up to gigabytes.
        "NetAttack__Database__ReserveBytes=64KiB",
    ];

    private readonly Process process;
    private readonly Reaper reaper;
    private readonly ConcurrentQueue<string> lines = new();
    private readonly TaskCompletionSource<Uri> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool isDisposed;

    /// <summary>Starts the process and does not wait for it.</summary>
    public ServiceProcess(
        IEnumerable<string> settings,
        string[]? arguments = null,
        string? workingDirectory = null,
        NetworkNamespace? network = null)
    {
        // NETATTACK_PROGRAM names another build's NetAttack.Api.dll, to see that a new test fails there.
        var program = Environment.GetEnvironmentVariable("NETATTACK_PROGRAM")
            ?? Path.Combine(AppContext.BaseDirectory, "NetAttack.Api.dll");
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [program, .. arguments ?? []])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = workingDirectory,
        };
        foreach (var name in start.Environment.Keys.Where(IsSetting).ToList()) start.Environment.Remove(name);
        foreach (var parts in Defaults.Concat(settings).Select(setting => setting.Split('=', 2)))
            start.Environment[parts[0]] = parts[1];

        process = network is null ? Process.Start(start)! : network.Run(() => Process.Start(start)!);
        Client = CreateClient(network);
        reaper = new Reaper("kill -KILL $1", $"{process.Id}");
        process.OutputDataReceived += (_, output) => Record(output.Data);
        process.ErrorDataReceived += (_, output) => Record(output.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>Has the service's address once it listens.</summary>
    public HttpClient Client { get; }

    public Uri Url => Client.BaseAddress!;

    public int Id => process.Id;

    /// <summary>Standard output and standard error so far.</summary>
    public IReadOnlyList<string> Lines => [.. lines];

    public string Log => string.Join('\n', lines);

    /// <summary>Starts a service on a database from <see cref="TestPostgres"/>, and waits until it listens.</summary>
    public static Task<ServiceProcess> StartAsync(string connectionString, params string[] settings) =>
        new ServiceProcess([$"ConnectionStrings__Postgres={connectionString}", .. settings]).ListeningAsync();

    /// <summary>Starts a service with a private PostgreSQL, and waits until it listens.</summary>
    public static Task<ServiceProcess> StartPrivateAsync(string dataDirectory, params string[] settings) =>
        new ServiceProcess([$"NetAttack__DataDirectory={dataDirectory}", .. settings]).ListeningAsync();

    public async Task<ServiceProcess> ListeningAsync()
    {
        if (await ListensAsync()) return this;
        await DisposeAsync();
        throw new InvalidOperationException($"The service did not start:\n{Log}");
    }

    /// <summary>Waits until it listens, or gives false if it exits first.</summary>
    public async Task<bool> ListensAsync()
    {
        await Task.WhenAny(listening.Task, process.WaitForExitAsync(), Task.Delay(Eventually.Patience));
        if (!listening.Task.IsCompleted) return false;
        Client.BaseAddress = new UriBuilder(await listening.Task) { Host = "127.0.0.1" }.Uri;
        return true;
    }

    public HttpClient NewClient(string key)
    {
        var client = CreateClient(network: null);
        client.BaseAddress = Url;
        client.DefaultRequestHeaders.Authorization = new("Bearer", key);
        return client;
    }

    public async Task<int> ExitCodeAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Eventually.Patience);
        return process.ExitCode;
    }

    /// <summary>`kill -9`. A private PostgreSQL stays running.</summary>
    public Task KillAsync()
    {
        process.Kill();
        return ExitCodeAsync();
    }

    /// <summary>SIGTERM.</summary>
    public Task<int> TerminateAsync()
    {
        Signals.Send(Id, Signals.Terminate);
        return ExitCodeAsync();
    }

    public void Freeze() => Signals.Send(Id, Signals.Stop);

    public void Thaw() => Signals.Send(Id, Signals.Continue);

    public async ValueTask DisposeAsync()
    {
        if (isDisposed) return;
        isDisposed = true;
        Client.Dispose();
        await KillAsync();
        reaper.Dispose();
        process.Dispose();
    }

    private static HttpClient CreateClient(NetworkNamespace? network)
    {
        var handler = new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false };
        if (network is not null)
        {
            handler.ConnectCallback = async (context, cancellation) =>
            {
                var socket = network.Run(() => new Socket(SocketType.Stream, ProtocolType.Tcp));
                await socket.ConnectAsync(context.DnsEndPoint, cancellation);
                return new NetworkStream(socket, ownsSocket: true);
            };
        }
        return new HttpClient(handler) { Timeout = Eventually.Patience * 2 };
    }

    private static bool IsSetting(string name) =>
        SettingPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    private void Record(string? line)
    {
        if (line is null) return;
        lines.Enqueue(line);
        if (ListeningLine().Match(line) is { Success: true } match)
        {
            listening.TrySetResult(new Uri(match.Groups[1].Value));
        }
    }

    [GeneratedRegex(@"Now listening on: (\S+) \(NetAttack")]
    private static partial Regex ListeningLine();
}
