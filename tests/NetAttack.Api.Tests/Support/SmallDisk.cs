namespace NetAttack.Api.Tests.Support;

/// <summary>A tmpfs of a fixed size on a new folder, which a test can fill to the last byte.</summary>
internal sealed class SmallDisk : IDisposable
{
    private const string Resize = "mount -o remount,size=$2 \"$1\"";
    private const string Unmount = "umount --lazy \"$1\" && rmdir \"$1\"";

    private readonly Reaper reaper;
    private readonly int megabytes;

    public SmallDisk(int megabytes)
    {
        this.megabytes = megabytes;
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
        // Shrinking it first spares writing all that is free. That fails, harmlessly, if the data grows meanwhile.
        var drive = new DriveInfo(Path);
        var almostFull = drive.TotalSize - drive.TotalFreeSpace + (1 << 20);
        if (almostFull < drive.TotalSize) Shell.Succeeds(Resize, Path, $"{almostFull}");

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

    public void MakeRoom()
    {
        File.Delete(Filler);
        Shell.Run(Resize, Path, $"{megabytes}m");
    }

    public void Dispose()
    {
        reaper.Dispose();
        Shell.Run(Unmount, Path);
    }
}
