using System.Buffers;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Common;

/// <summary>Grows one token at a time along a text, for formats in which the ends of lines mean nothing.</summary>
internal sealed class TokenScanner(TextFile text)
{
    private static readonly SearchValues<byte> Spaces = SearchValues.Create(" \t\r\n"u8);
    private static readonly SearchValues<byte> LineEnds = SearchValues.Create("\r\n"u8);

    private readonly TextWindow window = new(text);
    private int start, end;

    public ReadOnlySpan<byte> Token => window.Bytes[start..end];

    /// <summary>It takes a pass over the file, so it is for errors.</summary>
    public long Line => text.LineAt(Math.Min(window.Offset + start, text.Length - 1));

    /// <summary>Starts a token with the next byte that is not a space. False at the end of the text.</summary>
    public bool Start()
    {
        int spaces;
        while ((spaces = window.Bytes[end..].IndexOfAnyExcept(Spaces)) < 0)
        {
            start = window.Bytes.Length;
            end = start;
            if (!Slide()) return false;
        }
        start = end + spaces;
        end = start + 1;
        return true;
    }

    /// <summary>Extends the token up to the first of these bytes. False if the text ends first.</summary>
    public bool ExtendTo(SearchValues<byte> stops)
    {
        int length;
        while ((length = window.Bytes[end..].IndexOfAny(stops)) < 0)
        {
            end = window.Bytes.Length;
            if (!Slide()) return false;
        }
        end += length;
        return true;
    }

    /// <summary>Extends the token over the first of these bytes, which must come, and returns it.</summary>
    public byte ExtendOver(SearchValues<byte> stops, string opened) =>
        ExtendTo(stops) ? window.Bytes[end++] : throw Faults.CutShort($"A {opened} opens and is never closed.", Line);

    public void ExtendToLineEnd() => ExtendTo(LineEnds);

    /// <summary>Extends the token by the next byte, if it is this one.</summary>
    public bool Accept(char next)
    {
        if ((end == window.Bytes.Length && !Slide()) || window.Bytes[end] != next) return false;
        end++;
        return true;
    }

    private bool Slide()
    {
        if (window.ReachesEnd) return false;
        window.Slide(start);
        end -= start;
        start = 0;
        return true;
    }
}
