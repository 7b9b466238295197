using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace NetAttack.Api.Tests.Support;

/// <summary>
/// The built service as a real process, on a free loopback port. Settings are written "NetAttack__Role=api".
/// </summary>
internal sealed partial class ServiceProcess : IAsyncDisposable
{
    private static readonly string[] SettingPrefixes =
        ["NetAttack__", "ConnectionStrings__", "ASPNETCORE_", "Logging__", "Kestrel__"];

    private readonly Process process;
    private readonly Reaper reaper;
    private readonly ConcurrentQueue<string> lines = new();
    private readonly TaskCompletionSource<Uri> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool isDisposed;

    /// <summary>Starts the process and does not wait for it.</summary>
    public ServiceProcess(IEnumerable<string> settings, string[]? arguments = null, string? workingDirectory = null)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "NetAttack.Api.dll");
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [program, .. arguments ?? []])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = workingDirectory,
        };
        foreach (var name in start.Environment.Keys.Where(IsSetting).ToList()) start.Environment.Remove(name);
        // A killed process would leave its diagnostics socket behind.
        string[] defaults = ["ASPNETCORE_URLS=http://127.0.0.1:0", "DOTNET_EnableDiagnostics=0", "DOTNET_TieredPGO=0"];
        foreach (var parts in defaults.Concat(settings).Select(setting => setting.Split('=', 2)))
            start.Environment[parts[0]] = parts[1];

        process = Process.Start(start)!;
        reaper = new Reaper("kill -KILL $1", $"{process.Id}");
        process.OutputDataReceived += (_, output) => Record(output.Data);
        process.ErrorDataReceived += (_, output) => Record(output.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>Has the service's address once it listens.</summary>
    public HttpClient Client { get; } = CreateClient();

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
        await Task.WhenAny(listening.Task, process.WaitForExitAsync(), Task.Delay(Eventually.Patience));
        if (!listening.Task.IsCompleted)
        {
            await DisposeAsync();
            Assert.Fail($"The service did not start:\n{Log}");
        }
        Client.BaseAddress = new UriBuilder(await listening.Task) { Host = "127.0.0.1" }.Uri;
        return this;
    }

    public HttpClient NewClient(string key)
    {
        var client = CreateClient();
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

    private static HttpClient CreateClient() =>
        new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            Timeout = Eventually.Patience * 2,
        };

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
