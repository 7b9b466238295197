using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace NetAttack.Api.Tests.Support;

/// <summary>
/// A new Linux network namespace, with only a loopback device. It has no name, and goes when its last user does. The
/// machine's own network is never touched.
/// </summary>
internal sealed class NetworkNamespace : IDisposable
{
    private const int NewNetwork = 0x40000000;

    private readonly SafeFileHandle handle = OnNewThread(() =>
    {
        Assert.Equal(0, Unshare(NewNetwork));
        return File.OpenHandle("/proc/thread-self/ns/net");
    });

    public NetworkNamespace() => Ip("link set lo up");

    public static Lazy<bool> IsPossible { get; } =
        new(() => Shell.Succeeds("unshare --net ip link add name near type veth peer name far"));

    /// <summary>Sockets that the work creates, and processes that it starts, belong to this namespace.</summary>
    public T Run<T>(Func<T> work) => OnNewThread(() =>
    {
        Assert.Equal(0, Enter(handle, NewNetwork));
        return work();
    });

    public void Ip(string command) => Run(() =>
    {
        Shell.Run($"ip {command}");
        return true;
    });

    /// <summary>Joins two namespaces with a virtual cable.</summary>
    public void Connect(string address, NetworkNamespace other, string otherAddress)
    {
        var otherPath = $"/proc/{Environment.ProcessId}/fd/{other.handle.DangerousGetHandle()}";
        Ip($"link add name cable type veth peer name cable netns {otherPath}");
        Ip($"address add {address}/24 dev cable");
        Ip("link set cable up");
        other.Ip($"address add {otherAddress}/24 dev cable");
        other.Ip("link set cable up");
    }

    public void Dispose() => handle.Dispose();

    // A namespace belongs to a thread, so the thread must end with the work and not go back to a pool.
    private static T OnNewThread<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        var thread = new Thread(() => task.RunSynchronously(TaskScheduler.Default));
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }

    [DllImport("libc", EntryPoint = "unshare")]
    private static extern int Unshare(int kind);

    [DllImport("libc", EntryPoint = "setns")]
    private static extern int Enter(SafeFileHandle space, int kind);
}
