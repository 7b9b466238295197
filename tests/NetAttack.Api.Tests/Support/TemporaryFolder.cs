using System.Diagnostics;
using NetAttack.Api.Infrastructure.PrivatePostgres;

namespace NetAttack.Api.Tests.Support;

/// <summary>
/// A new folder of mode 700. Disposing it also ends any private PostgreSQL that was left running inside.
/// </summary>
internal sealed class TemporaryFolder : IAsyncDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("netattack-test-").FullName;

    public async ValueTask DisposeAsync()
    {
        foreach (var file in Directory.GetFiles(Path, Postmaster.FileName, SearchOption.AllDirectories))
        {
            var data = System.IO.Path.GetDirectoryName(file)!;
            if (Postmaster.Find(data) is not { } server) continue;
            if (OperatingSystem.IsWindows()) Process.GetProcessById(server.ProcessId).Kill(entireProcessTree: true);
            else Signals.Send(server.ProcessId, Signals.Interrupt);
            await Eventually.TrueAsync(() => Postmaster.Find(data) is null);
        }
        Folders.Discard(Path);
    }
}
