using System.Net.Sockets;
using System.Runtime.InteropServices;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Database.Connecting;
using NetAttack.Api.Workers.Webhooks;
using Npgsql;

namespace NetAttack.Api.Hosting;

/// <summary>The life of the process: settings, logging, the database, the guards, and an orderly end.</summary>
internal static partial class ServiceHost
{
    /// <param name="addFeatures">Registers the features' services.</param>
    /// <param name="startFeatures">Runs once the database answers, and before the first request.</param>
    /// <returns>The exit code.</returns>
    public static async Task<int> RunAsync(
        string[] args,
        Action<WebApplicationBuilder, ServiceSettings> addFeatures,
        Func<WebApplication, CancellationToken, Task> startFeatures)
    {
        if (CommandLine.Answer(args) is { } answer)
        {
            Console.WriteLine(answer);
            return 0;
        }

        // Caught from the first moment, so that a signal during the start does not orphan the private PostgreSQL.
        using var stop = new CancellationTokenSource();
        using var interrupt = CancelOn(PosixSignal.SIGINT, stop);
        using var terminate = CancelOn(PosixSignal.SIGTERM, stop);
        using var hangUp = CancelOn(PosixSignal.SIGHUP, stop);
        try
        {
            CommandLine.Validate(args);
            await ServeAsync(CreateBuilder(args), addFeatures, startFeatures, stop.Token);
            return 0;
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            return 0;
        }
        catch (Exception error)
        {
            await Console.Error.WriteLineAsync($"netattack: {Describe(error)}");
            return 1;
        }
    }

    private static async Task ServeAsync(
        WebApplicationBuilder builder, Action<WebApplicationBuilder, ServiceSettings> addFeatures,
        Func<WebApplication, CancellationToken, Task> startFeatures, CancellationToken stop)
    {
        var settings = new ServiceSettings(builder.Configuration);
        var addresses = new ListenAddresses(builder.Configuration);
        settings.Access.RequireKeysIfPublic(addresses, settings.RunsApi);
        addresses.RequireFree();

        using var logging = builder.AddSerilog(settings.LogFormat);
        var log = logging.CreateLogger(typeof(ServiceHost));
        foreach (var name in settings.Unknown) LogUnknownSetting(log, name);

        var external = builder.Configuration.GetConnectionString("Postgres");
        await using var postgres = string.IsNullOrWhiteSpace(external)
            ? await PrivateServer.StartAsync(settings.DataDirectory, settings.PostgresPrograms, log, stop)
            : null;
        // The PG* variables are meant for other servers than the private one.
        var connection = new ConnectionSettings(
            postgres?.ConnectionString ?? external!,
            postgres is null ? Environment.GetEnvironmentVariable : _ => null,
            settings.RunsWorkers ? settings.Workers : 0);
        await using var database = await DatabasePool.OpenAsync(connection, settings.Database, log, stop);

        builder.Services.AddSingleton(settings).AddSingleton(addresses).AddSingleton(database);
        builder.Services.AddGuards(settings.Access).AddPrometheusMetrics().AddWebhooks();
        addFeatures(builder, settings);

        await using var app = builder.Build();
        app.UsePrefix(settings.PathBase);
        app.UseGuards();
        app.MapPrometheusScrapingEndpoint();
        await startFeatures(app, stop);
        await StartListeningAsync(app, stop);
        foreach (var url in app.Urls) LogListening(log, url, Release.Version, settings.Role);
        await app.WaitForShutdownAsync(stop);
    }

    private static WebApplicationBuilder CreateBuilder(string[] args)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            // Settings are read once, and watching files would use up the user's inotify instances.
            Args = ["--hostBuilder:reloadConfigOnChange=false", .. args],
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.Services.Configure<HostOptions>(host =>
        {
            // Workers hand their jobs back without waiting for a slow download to end.
            host.ServicesStopConcurrently = true;
            host.ShutdownTimeout = TimeSpan.FromSeconds(20);
        });
        return builder;
    }

    private static async Task StartListeningAsync(WebApplication app, CancellationToken stop)
    {
        try
        {
            await app.StartAsync(stop);
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
        {
            await app.StopAsync(CancellationToken.None);
            throw new StartupException(error.Message);
        }
    }

    private static PosixSignalRegistration CancelOn(PosixSignal signal, CancellationTokenSource stop) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            stop.Cancel();
        });

    /// <summary>One line for what an operator can mend, and the whole trace for a bug.</summary>
    private static string Describe(Exception error) => error switch
    {
        StartupException or InvalidDataException => error.Message.ReplaceLineEndings(" "),
        NpgsqlException => $"Cannot prepare the PostgreSQL database: {error.Message.ReplaceLineEndings(" ")}",
        _ => error.ToString(),
    };

    [LoggerMessage(LogLevel.Warning, "{Name} is not a setting, and is ignored. docs/operations.md lists the settings")]
    private static partial void LogUnknownSetting(ILogger log, string name);

    [LoggerMessage(LogLevel.Information, "Now listening on: {Url} (NetAttack {Version}, role {Role})")]
    private static partial void LogListening(ILogger log, string url, string version, ServiceRole role);
}
