using System.Globalization;
using System.Text.RegularExpressions;
using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>A `bin` folder of PostgreSQL that has been seen to run under the server's account.</summary>
internal sealed partial record PostgresPrograms(string Folder, int Major, string? Account)
{
    private const int OldestMajor = 14;

    /// <summary>Where packages install a folder for each version.</summary>
    private static readonly (string Parent, string Pattern)[] InstallFolders =
    [
        ("/usr/lib/postgresql", "*"),
        ("/usr", "pgsql-*"),
        ("/usr/libexec", "postgresql*"),
        ("/opt/homebrew/opt", "postgresql*"),
        ("/usr/local/opt", "postgresql*"),
        (@"C:\Program Files\PostgreSQL", "*"),
    ];

    /// <summary>
    /// Takes the configured programs, or else an installed PostgreSQL of the bundle's version, whose packager keeps it
    /// up to date, or else the bundled one, or else any that is installed.
    /// </summary>
    /// <param name="major">
    /// The version that made the data, which no other can open; null when there is no data yet.
    /// </param>
    public static async Task<PostgresPrograms> FindAsync(
        string? configured, ClusterFolder cluster, int? major, string? account, CancellationToken cancellation)
    {
        var bundleWouldServe = configured is null && major is null or BundledPrograms.Major;
        if (bundleWouldServe && await InstalledLikeBundleAsync(account) is { } installed) return installed;

        string? firstObstacle = null;
        foreach (var locate in Candidates(configured, cluster.DataDirectory, cancellation))
        {
            try
            {
                var programs = await ProbeAsync(await locate(), account);
                if (major is null ? programs.Major >= OldestMajor : programs.Major == major) return programs;
                firstObstacle ??= $"{programs.Folder} has version {programs.Major}";
            }
            catch (Exception error) when (IsObstacle(error))
            {
                firstObstacle ??= error.Message;
            }
        }
        var cause = firstObstacle is null ? "" : $" ({firstObstacle})";
        if (major is null)
        {
            throw new StartupException(
                $"Found no PostgreSQL to run{cause}. Install PostgreSQL {OldestMajor} or later, "
                + "or install Node.js and build again, or set ConnectionStrings__Postgres.");
        }
        throw new StartupException(
            $"The data in {cluster.Data} needs PostgreSQL {major}, which was not found{cause}. The data is untouched. "
            + $"Install PostgreSQL {major} or name its bin folder in NetAttack__PostgresPrograms; "
            + "see docs/operations.md.");
    }

    public string PathOf(string program) => Path.Combine(Folder, program);

    private static bool IsObstacle(Exception error) =>
        error is StartupException or IOException or UnauthorizedAccessException;

    private static async Task<PostgresPrograms?> InstalledLikeBundleAsync(string? account)
    {
        foreach (var folder in Installed())
        {
            try
            {
                if (await ProbeAsync(folder, account) is { Major: BundledPrograms.Major } programs) return programs;
            }
            catch (Exception error) when (IsObstacle(error))
            {
                // The caller goes on to the bundled programs.
            }
        }
        return null;
    }

    private static IEnumerable<Func<Task<string>>> Candidates(
        string? configured, string dataDirectory, CancellationToken cancellation)
    {
        if (configured is null && BundledPrograms.Exist)
        {
            foreach (var cache in BundledPrograms.Caches(dataDirectory))
                yield return () => BundledPrograms.UnpackAsync(cache, cancellation);
        }
        foreach (var folder in configured is null ? Installed() : [Path.GetFullPath(configured)])
            yield return () => Task.FromResult(folder);
    }

    private static IEnumerable<string> Installed()
    {
        var packaged = InstallFolders
            .Where(place => Directory.Exists(place.Parent))
            .SelectMany(place => NewestFirst(place.Parent, place.Pattern))
            .Select(folder => Path.Combine(folder, "bin"));
        var searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        var onPath = searchPath.Split(Path.PathSeparator).Where(Path.IsPathFullyQualified);
        var initdb = OperatingSystem.IsWindows() ? "initdb.exe" : "initdb";
        return packaged.Concat(onPath).Where(folder => File.Exists(Path.Combine(folder, initdb)));

        static IEnumerable<string> NewestFirst(string parent, string pattern) =>
            Directory.GetDirectories(parent, pattern).OrderDescending(StringComparer.Ordinal);
    }

    private static async Task<PostgresPrograms> ProbeAsync(string folder, string? account)
    {
        var banner = await new Command(Path.Combine(folder, "postgres"), "--version") { Account = account }.RunAsync();
        return FirstNumber().Match(banner) is { Success: true } major
            ? new PostgresPrograms(folder, int.Parse(major.Value, CultureInfo.InvariantCulture), account)
            : throw new StartupException($"{folder} does not hold PostgreSQL");
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex FirstNumber();
}
