using System.Buffers;

namespace NetAttack.Reports.Writers;

/// <summary>Where a report goes: the body of an answer, or a file.</summary>
internal sealed record Outlet(Stream Body, CancellationToken Cancellation);

/// <summary>
/// A body of any length, sent a buffer at a time. Until the first is sent, an error can still be answered as one.
/// </summary>
internal abstract class StreamedAnswer(Outlet outlet)
{
    protected const int SendAtBytes = 64 << 10;

    protected ArrayBufferWriter<byte> Buffer { get; } = new(4096);

    public virtual async ValueTask SendAsync()
    {
        await outlet.Body.WriteAsync(Buffer.WrittenMemory, outlet.Cancellation);
        Buffer.ResetWrittenCount();
    }
}
