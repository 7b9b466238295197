namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>Locks between processes. The system releases them when their holder dies, however it dies.</summary>
internal static class FileLock
{
    public static FileStream Shared(string path) => new(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read);

    public static async Task<FileStream> ExclusiveAsync(string path, CancellationToken cancellation)
    {
        while (true)
        {
            if (TryExclusive(path) is { } held) return held;
            await Task.Delay(50, cancellation);
        }
    }

    public static bool IsHeld(string path)
    {
        using var probe = TryExclusive(path);
        return probe is null;
    }

    private static FileStream? TryExclusive(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
