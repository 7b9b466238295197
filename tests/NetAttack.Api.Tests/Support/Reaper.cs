using System.Diagnostics;

namespace NetAttack.Api.Tests.Support;

/// <summary>
/// Runs a shell command if the test host ends, however it ends, before this is disposed. Not on Windows.
/// </summary>
internal sealed class Reaper(string command, params string[] arguments) : IDisposable
{
    // `read` returns when the test host's end of the pipe closes.
    private readonly Process? shell = OperatingSystem.IsWindows() ? null : Process.Start(
        new ProcessStartInfo("sh", ["-c", $"trap '' INT; read -r _; {command}", "reaper", .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });

    public void Dispose()
    {
        shell?.Kill();
        shell?.WaitForExit();
        shell?.Dispose();
    }
}
