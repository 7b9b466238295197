using System.Globalization;
using NetAttack.Api.Infrastructure.Settings;
using Serilog;
using Serilog.Extensions.Logging;
using Serilog.Templates;

namespace NetAttack.Api.Hosting;

internal static class Logging
{
    private const string JsonTemplate = "{ {@t: UtcDateTime(@t), @l, @m, @x, ..@p, EventId: undefined()} }\n";
    private const string TextTemplate = "{Timestamp:HH:mm:ss} {Level:u3} {Message:lj}{NewLine}{Exception}";

    /// <summary>
    /// Sends the application's log through Serilog to standard output, at the levels under `Logging:LogLevel`.
    /// </summary>
    /// <returns>The same log, for what happens before the application is built and after it has stopped.</returns>
    public static ILoggerFactory AddSerilog(this WebApplicationBuilder builder, LogFormat? format)
    {
        var serilog = new LoggerConfiguration().MinimumLevel.Verbose();
        if ((format ?? DefaultFormat(builder)) == LogFormat.Json)
        {
            serilog.WriteTo.Console(new ExpressionTemplate(JsonTemplate));
        }
        else
        {
            serilog.WriteTo.Console(outputTemplate: TextTemplate, formatProvider: CultureInfo.InvariantCulture);
        }
        var logger = serilog.CreateLogger();

        builder.Logging.ClearProviders().AddProvider(new SerilogLoggerProvider(logger));
        return LoggerFactory.Create(logging => logging
            .AddConfiguration(builder.Configuration.GetSection("Logging"))
            .AddProvider(new SerilogLoggerProvider(logger)));
    }

    // An environment that nobody named is Production too, but then a terminal means that a person is reading.
    private static LogFormat DefaultFormat(WebApplicationBuilder builder) =>
        builder.Environment.IsDevelopment()
        || (builder.Configuration[HostDefaults.EnvironmentKey] is null && !Console.IsOutputRedirected)
            ? LogFormat.Text
            : LogFormat.Json;
}
