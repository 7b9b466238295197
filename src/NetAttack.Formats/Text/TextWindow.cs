using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Text;

/// <summary>A buffer that slides along a text, and grows to hold one long line or token.</summary>
internal sealed class TextWindow(TextFile text, long offset = 0)
{
    private byte[] buffer = text.NewBuffer();
    private int filled;

    /// <summary>Where in the text the window starts.</summary>
    public long Offset { get; private set; } = offset;

    public Span<byte> Bytes => buffer.AsSpan(0, filled);

    public bool ReachesEnd => Offset + filled == text.Length;

    /// <summary>Drops the first bytes, and reads on behind the others.</summary>
    public void Slide(int dropped)
    {
        var kept = Bytes[dropped..];
        if (kept.Length > ReadLimits.LineBytes) throw Faults.LineTooLong(text.LineAt(Offset + dropped));
        if (kept.Length == buffer.Length) buffer = new byte[Math.Min(2 * buffer.Length, ReadLimits.LineBytes + 2)];
        kept.CopyTo(buffer);
        Offset += dropped;
        filled = kept.Length + text.Read(Offset + kept.Length, buffer.AsSpan(kept.Length));
    }
}
