using System.Collections.Concurrent;
using System.Diagnostics;

namespace NetAttack.Api.Tests.Support;

/// <summary>Cleans up after the test host, which the runner kills too soon after the last test for it to do so itself.</summary>
internal static class Reaper
{
    // `read` returns when this process ends and its pipe closes. SIGQUIT is PostgreSQL's immediate shutdown.
    private const string Script = """trap '' INT; read -r _; kill -QUIT "$1"; sleep 2; rm -rf "$2" """;

    // Held so that the pipes stay open.
    private static readonly ConcurrentBag<Process> Shells = [];

    public static void Watch(int postgresId, string folder) => Shells.Add(Process.Start(
        new ProcessStartInfo("sh", ["-c", Script, "reaper", $"{postgresId}", folder])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!);
}
