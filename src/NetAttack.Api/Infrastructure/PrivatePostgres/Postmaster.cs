using System.Diagnostics;
using System.Globalization;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>A live server, as its `postmaster.pid` describes it.</summary>
/// <param name="ReadyPort">Null while it starts, recovers or stops.</param>
internal sealed record Postmaster(int ProcessId, int? ReadyPort)
{
    public const string FileName = "postmaster.pid";

    private const int PortLine = 3;
    private const int StatusLine = 7;

    /// <summary>
    /// Null if no server runs on this folder, whatever a file left by a crash, or copied with a backup, may say.
    /// </summary>
    public static Postmaster? Find(string dataFolder)
    {
        try
        {
            var lines = File.ReadAllLines(Path.Combine(dataFolder, FileName));
            if (!int.TryParse(lines.FirstOrDefault(), CultureInfo.InvariantCulture, out var id)
                || !Serves(id, dataFolder))
            {
                return null;
            }
            var isReady = lines.ElementAtOrDefault(StatusLine)?.Trim() == "ready";
            return new Postmaster(id, isReady ? int.Parse(lines[PortLine], CultureInfo.InvariantCulture) : null);
        }
        catch (Exception error) when (error is IOException or ArgumentException or InvalidOperationException)
        {
            // The file or the process is gone.
            return null;
        }
    }

    private static bool Serves(int processId, string dataFolder)
    {
        if (!OperatingSystem.IsLinux())
        {
            using var process = Process.GetProcessById(processId);
            return process.ProcessName == "postgres";
        }
        // A zombie's command line is empty, and the server's helpers call themselves "postgres: ...".
        var program = File.ReadAllText($"/proc/{processId}/cmdline").Split('\0')[0];
        return Path.GetFileName(program) == "postgres" && WorksIn(processId, dataFolder);
    }

    // Both names come from the kernel, so links on the way to the folder do not matter.
    private static bool WorksIn(int processId, string dataFolder)
    {
        using var file = File.OpenHandle(Path.Combine(dataFolder, FileName), share: FileShare.ReadWrite);
        var folder = Path.GetDirectoryName(new FileInfo($"/proc/self/fd/{file.DangerousGetHandle()}").LinkTarget);
        // Root in a container may not look at another user's process. The process is then taken to be this
        // folder's server, since starting a second one would destroy the data.
        var workingFolder = new FileInfo($"/proc/{processId}/cwd").LinkTarget;
        return workingFolder is null ? ServerAccount.IsNeeded : workingFolder == folder;
    }
}
