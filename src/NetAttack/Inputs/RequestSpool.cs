using System.Buffers;
using NetAttack.Core;

namespace NetAttack.Inputs;

/// <summary>
/// Copies a request's files to where a reader can seek in them: memory if small, else a temporary file.
/// </summary>
/// <param name="limit">The most bytes of all its files together.</param>
internal sealed class RequestSpool(long limit) : IDisposable
{
    private const int InMemoryBytes = 1 << 20;

    private readonly List<Stream> files = [];
    private long received;

    public InputTooLargeException TooLarge() =>
        new("upload_too_large",
            $"The upload is past the limit of {limit:N0} bytes. Compress it with gzip, or raise the limit.");

    /// <summary>The copy lasts as long as the spool.</summary>
    public async Task<Stream> CopyAsync(Stream source, CancellationToken cancellation)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(InMemoryBytes);
        try
        {
            var count = await FillAsync();
            if (count < InMemoryBytes)
            {
                return new MemoryStream(buffer[..count], 0, count, writable: false, publiclyVisible: true);
            }

            var file = CreateFile();
            for (; count > 0; count = await FillAsync()) await file.WriteAsync(buffer.AsMemory(0, count), cancellation);
            file.Position = 0;
            return file;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }

        async Task<int> FillAsync()
        {
            var count = await source.ReadAtLeastAsync(
                buffer.AsMemory(0, InMemoryBytes), InMemoryBytes, throwOnEndOfStream: false, cancellation);
            received += count;
            return received <= limit ? count : throw TooLarge();
        }
    }

    public void Dispose() => files.ForEach(file => file.Dispose());

    private FileStream CreateFile()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        files.Add(file);
        // An open file outlives its name, so not even a killed process leaves it behind.
        File.Delete(path);
        return file;
    }
}
