namespace NetAttack.Formats.Text;

/// <summary>Reads lines that end in LF, CR LF or CR, without copying them.</summary>
internal sealed class LineReader(TextFile text)
{
    private readonly TextWindow window = new(text);
    private int start, end, next;

    /// <summary>Of the last line read, from 1.</summary>
    public long Number { get; private set; }

    public long Offset => window.Offset + start;

    public Span<byte> Line => window.Bytes[start..end];

    /// <summary>What is already in memory after this line, for a loop that finds its own line ends.</summary>
    public ReadOnlySpan<byte> Ahead => window.Bytes[next..];

    public bool Next()
    {
        start = next;
        end = next;
        return Extend();
    }

    /// <summary>Makes the next line part of this one.</summary>
    public bool Extend()
    {
        while (true)
        {
            var ahead = Ahead;
            var length = ahead.IndexOfAny((byte)'\n', (byte)'\r');
            // A CR at the window's edge may be half of a CR LF.
            if (window.ReachesEnd || (length >= 0 && length < ahead.Length - 1))
            {
                if (ahead.IsEmpty) return false;
                end = next + (length < 0 ? ahead.Length : length);
                next = length < 0 ? end : end + (ahead[length..].StartsWith("\r\n"u8) ? 2 : 1);
                Number++;
                return true;
            }
            window.Slide(start);
            next -= start;
            end -= start;
            start = 0;
        }
    }

    /// <summary>Passes over whole lines of <see cref="Ahead"/>.</summary>
    public void Skip(int bytes, int lines)
    {
        next += bytes;
        Number += lines;
    }
}
