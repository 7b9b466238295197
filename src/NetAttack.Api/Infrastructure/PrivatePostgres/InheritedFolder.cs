using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>
/// Lets a child process use a folder that its account could not walk to, such as one under /root, or whose path is too
/// long. The child inherits an open descriptor and names the folder /proc/self/fd/N, so no permission above it has to
/// be loosened.
/// </summary>
internal sealed class InheritedFolder : IDisposable
{
    /// <summary>PostgreSQL's buffers hold 1,024 bytes, its own file names included.</summary>
    private const int LongestPath = 800;

    private readonly SafeFileHandle? handle;

    public InheritedFolder(string folder)
    {
        Path = folder;
        if (!OperatingSystem.IsLinux()
            || (!ServerAccount.IsNeeded && Encoding.UTF8.GetByteCount(folder) <= LongestPath))
        {
            return;
        }
        // .NET opens no folders, and marks what it does open as not inherited.
        var descriptor = Open(Encoding.UTF8.GetBytes(folder + '\0'), flags: 0);
        if (descriptor < 0) throw new IOException($"Cannot open {folder}: {Marshal.GetLastPInvokeErrorMessage()}");
        handle = new SafeFileHandle(descriptor, ownsHandle: true);
        Path = $"/proc/self/fd/{descriptor}";
    }

    /// <summary>The folder's name for a child that starts before this is disposed.</summary>
    public string Path { get; }

    public void Dispose() => handle?.Dispose();

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);
}
