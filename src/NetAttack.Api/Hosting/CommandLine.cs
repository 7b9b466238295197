using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Hosting;

/// <summary>
/// The arguments of `netattack`. Apart from `--help` and `--version`, they are ASP.NET Core configuration.
/// </summary>
internal static class CommandLine
{
    private const string Help = $"""
        NetAttack finds the fewest or cheapest nodes or links whose loss breaks a network.

        Usage: netattack [--urls URL] [--SECTION:SETTING VALUE]...
               netattack solve FILE... [--OPTION VALUE]...  The worst failures, with no server.
               netattack weak FILE [--OPTION VALUE]...      The single points of failure. Both have their own --help.

        With no settings it runs the API, the workers and a private PostgreSQL, at {ListenAddresses.Default}.
        Open that address for the web page, or /swagger for the API.

        Options:
          --urls URL           Where to listen. An address other than loopback needs API keys.
          --environment NAME   Production (the default) or Development
          --version            Show the version
          -h, --help           Show this text

        Main settings, as environment variables or as arguments (--NetAttack:Role worker):
          ConnectionStrings__Postgres   A PostgreSQL to use in place of the private one
          NetAttack__DataDirectory      Where the private PostgreSQL keeps its data
          NetAttack__Role               all, api or worker
          NetAttack__Workers            Jobs at once
          NetAttack__SolverThreads      Threads that a job may use
          NetAttack__ApiKeys__<owner>   An owner's key, sent as "Authorization: Bearer KEY"
          NetAttack__AdminKey           The key for /hangfire and /metrics
          NetAttack__Retention          How long data is kept, such as 30d; by default until it is deleted

        docs/operations.md lists every setting.
        """;

    private static readonly string[] HostOptions = ["urls", "environment", "contentRoot", "applicationName"];

    /// <summary>The text that the arguments ask for in place of running the service, if any.</summary>
    public static string? Answer(string[] args) =>
        args.Any(arg => arg is "--help" or "-h" or "-?")
            ? Help
            : args.Contains("--version") ? $"netattack {Release.Version}" : null;

    /// <summary>Refuses what the configuration system would pass over in silence.</summary>
    public static void Validate(string[] args)
    {
        for (var i = 0; i < args.Length; i++)
        {
            var parts = args[i].Split('=', 2);
            var name = parts[0].StartsWith("--", StringComparison.Ordinal)
                ? parts[0][2..]
                : parts.Length == 2 ? parts[0] : "";
            if (!name.Contains(':') && !HostOptions.Contains(name, StringComparer.OrdinalIgnoreCase))
                throw new StartupException($"Unknown argument '{parts[0]}'. See netattack --help.");
            if (parts.Length == 1 && ++i == args.Length) throw new StartupException($"{parts[0]} needs a value.");
        }
    }
}
