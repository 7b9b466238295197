using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>PostgreSQL refuses to run as root, so root runs it as another user.</summary>
internal static class ServerAccount
{
    public static bool IsNeeded => Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows();

    /// <summary>
    /// The user who owns the data already, or else `postgres` or `nobody`. Null unless this process is root's.
    /// </summary>
    public static async Task<string?> ChooseAsync(string dataFolder)
    {
        if (!IsNeeded) return null;
        if (!OperatingSystem.IsLinux())
            throw new StartupException("The private PostgreSQL cannot run under root here. Run as an ordinary user.");
        var owner = Directory.Exists(dataFolder)
            ? await new Command("stat", "-L", "-c", "%U", dataFolder).RunAsync()
            : "root";
        if (owner is not ("root" or "UNKNOWN")) return owner;
        var hasPostgres = File.ReadLines("/etc/passwd")
            .Any(line => line.StartsWith("postgres:", StringComparison.Ordinal));
        return hasPostgres ? "postgres" : "nobody";
    }

    public static async Task GiveAsync(string? account, string folder)
    {
        if (account is not null) await new Command("chown", "-R", "-H", $"{account}:", folder).RunAsync();
    }
}
