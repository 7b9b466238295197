namespace NetAttack.Formats.Packing;

/// <summary>
/// A stream with one stray byte after its end, which shows whether gzip data is whole. GZipStream stops at that byte
/// after a whole member. Inside a member it takes the byte and asks for more, and would then end without complaint.
/// </summary>
internal sealed class PaddedStream(Stream inner) : Stream
{
    private int readsAtEnd;

    public bool WasOverrun => readsAtEnd > 1;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = inner.Read(buffer, offset, count);
        if (read > 0 || count == 0) return read;
        readsAtEnd++;
        if (WasOverrun) return 0;
        buffer[offset] = 0xFF;
        return 1;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
