using System.Buffers;

namespace NetAttack.Api.Http;

/// <summary>
/// A body of any length, sent a buffer at a time. Until the first is sent, an error can still be answered as one.
/// </summary>
internal abstract class StreamedAnswer
{
    protected const int SendAtBytes = 64 << 10;

    private readonly HttpContext context;

    protected StreamedAnswer(HttpContext context, string contentType)
    {
        this.context = context;
        context.Response.ContentType = contentType;
    }

    protected ArrayBufferWriter<byte> Buffer { get; } = new(4096);

    public virtual async ValueTask SendAsync()
    {
        await context.Response.Body.WriteAsync(Buffer.WrittenMemory, context.RequestAborted);
        Buffer.ResetWrittenCount();
    }
}
