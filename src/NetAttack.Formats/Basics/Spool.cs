using NetAttack.Core;

namespace NetAttack.Formats.Basics;

/// <summary>
/// Unpacked or decoded bytes, which readers pass over more than once: in memory while few, then in a temporary file.
/// </summary>
internal sealed class Spool(long maxBytes, CancellationToken cancellation) : IDisposable
{
    private const int BytesInMemory = 1 << 20;

    public Stream Stream { get; private set; } = new MemoryStream();

    public long Length { get; private set; }

    public static InputTooLargeException TooLarge(long maxBytes) =>
        new("unpacked_too_large", $"The file unpacks to more than the limit of {maxBytes:N0} bytes.");

    public void Write(ReadOnlySpan<byte> bytes)
    {
        cancellation.ThrowIfCancellationRequested();
        Length += bytes.Length;
        if (Length > maxBytes) throw TooLarge(maxBytes);
        if (Length > BytesInMemory && Stream is MemoryStream memory)
        {
            Stream = OpenTemporaryFile();
            memory.WriteTo(Stream);
        }
        Stream.Write(bytes);
    }

    public void Dispose() => Stream.Dispose();

    private static FileStream OpenTemporaryFile()
    {
        var path = Path.GetTempFileName();
        var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, options);
        // Without a name, the file goes even if the process is killed.
        if (!OperatingSystem.IsWindows()) File.Delete(path);
        return file;
    }
}
