using System.Text;

namespace NetAttack.Formats.Text;

/// <summary>Valid UTF-8 that any number of readers can pass over, each at its own position.</summary>
internal sealed class TextFile(Stream stream, long start, long end, CancellationToken cancellation)
{
    /// <summary>Detection looks no further than this for a file's first words.</summary>
    public const int OpeningLines = 100_000;

    private const int HeadBytes = 16 << 10;

    public long Length => end - start;

    /// <summary>The first few kilobytes.</summary>
    public string Head => field ??= Encoding.UTF8.GetString(Bytes(0, (int)Math.Min(Length, HeadBytes)));

    /// <summary>
    /// The start of the text from the first line that is neither blank nor a <c>#</c> or <c>%</c> comment.
    /// </summary>
    public string Opening => field ??= FindOpening();

    /// <summary>Fills the buffer, unless the text ends first.</summary>
    public int Read(long offset, Span<byte> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        buffer = buffer[..(int)Math.Clamp(Length - offset, 0, buffer.Length)];
        stream.Position = start + offset;
        stream.ReadExactly(buffer);
        return buffer.Length;
    }

    public byte[] Bytes(long offset, int count)
    {
        var bytes = new byte[Math.Min(count, Length - offset)];
        Read(offset, bytes);
        return bytes;
    }

    public TextFile Slice(long from, long to) => new(stream, start + from, start + to, cancellation);

    /// <summary>A buffer of a size that suits this text.</summary>
    public byte[] NewBuffer() => new byte[Math.Min(Length + 64, 64 << 10)];

    /// <summary>The line, from 1, that holds the byte. It takes a pass over the text, so it is for errors.</summary>
    public long LineAt(long offset)
    {
        var buffer = NewBuffer();
        var line = 1L;
        var afterReturn = false;
        for (var at = 0L; at < Math.Min(offset, Length); at += buffer.Length)
        {
            var block = buffer.AsSpan(0, (int)Math.Min(offset - at, Read(at, buffer)));
            var pairs = block.Count("\r\n"u8) + (afterReturn && block[0] == '\n' ? 1 : 0);
            line += block.Count((byte)'\n') + block.Count((byte)'\r') - pairs;
            afterReturn = block[^1] == '\r';
        }
        return line;
    }

    private string FindOpening()
    {
        var lines = new LineReader(this);
        while (lines.Number < OpeningLines && lines.Next())
        {
            if (lines.Line.TrimStart(" \t"u8) is not ([] or [(byte)'#' or (byte)'%', ..]))
                return Encoding.UTF8.GetString(Bytes(lines.Offset, HeadBytes)).TrimStart();
        }
        return "";
    }
}
