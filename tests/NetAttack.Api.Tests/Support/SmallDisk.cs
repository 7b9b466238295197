namespace NetAttack.Api.Tests.Support;

/// <summary>A tmpfs of a fixed size on a new folder, which a test can fill to the last byte.</summary>
internal sealed class SmallDisk : IDisposable
{
    private const string Unmount = "umount --lazy \"$1\" && rmdir \"$1\"";

    private readonly Reaper reaper;

    public SmallDisk(int megabytes)
    {
        Shell.Run("mount -t tmpfs -o size=$2m,mode=700 tmpfs \"$1\"", Path, $"{megabytes}");
        reaper = new Reaper(Unmount, Path);
    }

    /// <summary>The trial mount is made in a mount namespace that ends with the command.</summary>
    public static Lazy<bool> IsPossible { get; } =
        new(() => Shell.Succeeds("unshare --mount mount -t tmpfs tmpfs /mnt"));

    public string Path { get; } = Directory.CreateTempSubdirectory("netattack-disk-").FullName;

    private string Filler => System.IO.Path.Combine(Path, "filler");

    public void Fill()
    {
        using var filler = new FileStream(Filler, FileMode.Append, FileAccess.Write, FileShare.None, bufferSize: 0);
        var block = new byte[1 << 20];
        try
        {
            // The last write takes whatever is left before it fails.
            while (true) filler.Write(block);
        }
        catch (IOException)
        {
            // The disk is full.
        }
    }

    public void RemoveFiller() => File.Delete(Filler);

    public void Dispose()
    {
        reaper.Dispose();
        Shell.Run(Unmount, Path);
    }
}
