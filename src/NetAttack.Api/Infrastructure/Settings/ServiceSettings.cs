namespace NetAttack.Api.Infrastructure.Settings;

internal enum ServiceRole { All, Api, Worker }

internal enum LogFormat { Json, Text }

/// <summary>
/// Every `NetAttack__*` setting, checked and with its default filled in. docs/operations.md describes them.
/// </summary>
internal sealed class ServiceSettings
{
    public ServiceSettings(IConfiguration configuration)
    {
        var reader = new SettingsReader(configuration);
        Role = reader.Choice<ServiceRole>("Role") ?? ServiceRole.All;
        // At least two, so that one long job does not hold up all the others.
        Workers = reader.Count("Workers", most: 256) ?? Math.Clamp(Environment.ProcessorCount, 2, 4);
        SolverThreads = reader.Count("SolverThreads", most: 1024) ?? Environment.ProcessorCount;
        Retention = reader.Duration("Retention");
        PathBase = ReadPathBase(reader);
        DataDirectory = reader.Text("DataDirectory");
        PostgresPrograms = reader.Text("PostgresPrograms");
        LogFormat = reader.Choice<LogFormat>("LogFormat");
        Limits = new LimitSettings(reader);
        Queue = new QueueSettings(reader);
        Database = new DatabaseSettings(reader);
        Access = new AccessSettings(reader);
        Webhooks = new WebhookSettings(reader);
        Unknown = [.. reader.Unread];
    }

    public ServiceRole Role { get; }

    public bool RunsApi => Role != ServiceRole.Worker;

    public bool RunsWorkers => Role != ServiceRole.Api;

    /// <summary>Jobs that this process runs at once.</summary>
    public int Workers { get; }

    public int SolverThreads { get; }

    /// <summary>How long data is kept; null is until it is deleted.</summary>
    public TimeSpan? Retention { get; }

    /// <summary>The prefix under which a proxy serves it, such as /na, or empty.</summary>
    public string PathBase { get; }

    /// <summary>Where the private PostgreSQL keeps its data; null is the user's local application data.</summary>
    public string? DataDirectory { get; }

    /// <summary>The `bin` folder of an installed PostgreSQL, to run in place of the bundled one.</summary>
    public string? PostgresPrograms { get; }

    public LogFormat? LogFormat { get; }

    public LimitSettings Limits { get; }

    public QueueSettings Queue { get; }

    public DatabaseSettings Database { get; }

    public AccessSettings Access { get; }

    public WebhookSettings Webhooks { get; }

    /// <summary>Names that were given and are not settings.</summary>
    public IReadOnlyList<string> Unknown { get; }

    private static string ReadPathBase(SettingsReader reader)
    {
        var parts = (reader.Text("PathBase") ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries);
        if (!parts.All(part => part.Any(char.IsAsciiLetterOrDigit) && part.All(IsPlain)))
            throw SettingsReader.Refuse("PathBase", "a path of letters, digits and - _ . ~, such as /na");

        // With one of these, a path that the proxy has stripped could not be told from one that it has not.
        string[] taken = ["v1", "health", "metrics", "hangfire", "swagger", "js", "css", "lib"];
        if (parts is [var only] && taken.Contains(only, StringComparer.OrdinalIgnoreCase))
            throw SettingsReader.Refuse("PathBase", $"other than /{only}, which is one of the service's own paths");
        return string.Concat(parts.Select(part => $"/{part}"));

        static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.' or '~';
    }
}
