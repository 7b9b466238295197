using NetAttack.Api.Infrastructure.Telemetry;
using NetAttack.Api.Workers;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace NetAttack.Api.Hosting;

internal static class Metrics
{
    public static IServiceCollection AddPrometheusMetrics(this IServiceCollection services)
    {
        services.AddSingleton<JobMetrics>().AddSingleton<QueueGauges>().AddHostedService<InstrumentStarter>();
        services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("netattack"))
            .WithMetrics(metrics => metrics
                .AddMeter(JobMetrics.MeterName, "Microsoft.AspNetCore.Hosting", "System.Runtime")
                .AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0));
        return services;
    }

    /// <summary>
    /// Makes the instruments at the start, and after the provider, which misses what is recorded before it exists.
    /// </summary>
    private sealed class InstrumentStarter(IServiceProvider services) : IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken)
        {
            services.GetRequiredService<MeterProvider>();
            services.GetRequiredService<JobMetrics>();
            services.GetRequiredService<QueueGauges>();
            return Task.CompletedTask;
        }

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
