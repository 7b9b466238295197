using System.Text;
using Dapper;
using Hangfire;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Endpoints.Routes;
using NetAttack.Api.Endpoints.Uploads;
using NetAttack.Api.Endpoints.Web;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Api.Submissions;
using NetAttack.Api.Workers;
using NetAttack.Core;
using NetAttack.Inputs;
using NetAttack.Jobs;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace NetAttack.Api.Hosting;

/// <summary>Wires graphs, jobs, results and workers into the host.</summary>
internal static class Features
{
    public static void Add(WebApplicationBuilder builder, ServiceSettings settings)
    {
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            // Uploads are counted as they are read. Kestrel's own limit would break the connection before the client
            // sees the 413.
            kestrel.Limits.MaxRequestBodySize = null;
            // Room for long lists of nodes in a query.
            kestrel.Limits.MaxRequestLineSize = 512 << 10;
            // A key is opaque bytes. Kestrel would refuse those that are not UTF-8, as Python's are, without saying
            // why.
            kestrel.RequestHeaderEncodingSelector = name =>
                name.Equals(IdempotencyKey.Header, StringComparison.OrdinalIgnoreCase) ? Encoding.Latin1 : null;
        });

        var services = builder.Services;
        services.ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
        services.AddApiDescription(settings.PathBase);
        AddStorage(services);
        AddQueue(services, settings);
        services.AddSingleton<GraphIntake>()
            .AddSingleton<JobIntake>()
            .AddSingleton<JobWriter>()
            .AddSingleton<JobEndings>();
        if (settings.RunsApi) services.AddHostedService(provider => provider.GetRequiredService<JobEndings>());
        if (settings.Retention is { } retention)
        {
            services.AddHostedService(
                provider => ActivatorUtilities.CreateInstance<RetentionSweeper>(provider, retention));
        }
    }

    public static async Task StartAsync(WebApplication app, CancellationToken stop)
    {
        // Resolving it applies Hangfire's configuration, which the installer's log and the stored entries depend on.
        app.Services.GetRequiredService<IGlobalConfiguration>();
        var schema = app.Services.GetRequiredService<Schema>();
        await Outage.RetryWhileDisconnectedAsync(() => schema.MigrateAsync(), stop);

        app.UseMiddleware<ProblemMiddleware>();
        app.Use(HeadRequests.AnswerAsGet).UseRouting();
        app.MapHealth();
        var settings = app.Services.GetRequiredService<ServiceSettings>();
        if (!settings.RunsApi) return;

        var v1 = app.MapGroup("/v1").ProducesProblems(
            Status401Unauthorized, Status403Forbidden, Status429TooManyRequests, Status503ServiceUnavailable);
        v1.MapJobs();
        v1.MapResults();
        v1.MapReports();
        v1.MapGraphs();
        v1.MapWeakPoints();
        v1.MapAlgorithms();
        app.MapApiDescription();
        app.MapWebPage();
        // Access is decided before a request gets here. Read-only, since jobs are cancelled and deleted through the
        // API.
        app.MapHangfireDashboard("/hangfire", new DashboardOptions
        {
            AppPath = $"{settings.PathBase}/",
            Authorization = [],
            IsReadOnlyFunc = _ => true,
            DashboardTitle = "NetAttack queue",
            DisplayStorageConnectionString = false,
        });
    }

    private static void AddStorage(IServiceCollection services)
    {
        DefaultTypeMap.MatchNamesWithUnderscores = true;
        Sql.StoreAsJson<GraphOrigin>();
        Sql.StoreAsJson<JobOptions>();
        Sql.StoreAsJson<JobSummary>();
        Sql.StoreAsJson<ProblemDocument>();
        Sql.StoreAsJson<Warning[]>();
        services.AddSingleton(TimeProvider.System)
            .AddSingleton<Schema>()
            .AddSingleton<ChunkReader>()
            .AddSingleton<MemoryBudget>()
            .AddSingleton<SharedValues>();
        services.AddSingleton<GraphStore>()
            .AddSingleton<GraphLoader>()
            .AddSingleton<FreshNetworks>()
            .AddSingleton<JobStore>();
        services.AddHostedService<PlanRefresher>();
        services.AddSingleton<DiskReserve>().AddHostedService(provider => provider.GetRequiredService<DiskReserve>());
    }

    private static void AddQueue(IServiceCollection services, ServiceSettings settings)
    {
        services.AddSingleton(
            provider => HangfireQueue.CreateStorage(provider.GetRequiredService<DatabasePool>(), settings));
        // Type names without a version, so that entries outlive an upgrade.
        services.AddHangfire(hangfire => hangfire
            .SetDataCompatibilityLevel(CompatibilityLevel.Version_180)
            .UseSimpleAssemblyNameTypeSerializer()
            .UseRecommendedSerializerSettings());
        services.AddSingleton<HangfireQueue>().AddSingleton<LocalHandoff>().AddSingleton<JobDispatcher>();
        services.AddSingleton<JobScheduler>().AddSingleton<Admission>();
        services.AddSingleton<JobExecutor>().AddSingleton<JobWork>().AddSingleton<DatabaseRetry>();
        services.AddHostedService(provider => provider.GetRequiredService<JobDispatcher>());
        services.AddHostedService<JobRecovery>();
        if (!settings.RunsWorkers) return;
        services.AddHostedService<WorkerRegistration>().AddHostedService<WorkerHost>();
        services.AddHostedService<SmallLaneGuard>();
    }
}
