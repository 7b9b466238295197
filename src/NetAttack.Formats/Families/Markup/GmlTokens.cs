using System.Buffers;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Markup;

internal enum GmlToken { End, Open, Close, Word, Text }

/// <summary>Splits GML into brackets, words and quoted text, wherever its lines break.</summary>
internal sealed class GmlTokens(TextFile text)
{
    private static readonly SearchValues<byte> Spaces = SearchValues.Create(" \t\r\n"u8);
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create(" \t\r\n[]\""u8);
    private static readonly SearchValues<byte> LineEnds = SearchValues.Create("\r\n"u8);
    private static readonly SearchValues<byte> Quote = SearchValues.Create("\""u8);

    private readonly TextWindow window = new(text);
    private int start, end;

    public GmlToken Kind { get; private set; }

    /// <summary>A word, or text without its quotes.</summary>
    public ReadOnlySpan<byte> Value => Kind == GmlToken.Text ? window.Bytes[(start + 1)..(end - 1)] : window.Bytes[start..end];

    /// <summary>It takes a pass over the file, so it is for errors.</summary>
    public long Line => text.LineAt(Math.Min(window.Offset + start, text.Length - 1));

    public GmlToken Next()
    {
        while (SkipSpaces())
        {
            switch (window.Bytes[start])
            {
                case (byte)'#':
                    ExtendTo(LineEnds);
                    continue;
                case (byte)'[':
                    return Kind = GmlToken.Open;
                case (byte)']':
                    return Kind = GmlToken.Close;
                case (byte)'"':
                    if (!ExtendTo(Quote)) throw Faults.CutShort("A quote opens and is never closed.", Line);
                    end++;
                    return Kind = GmlToken.Text;
                default:
                    ExtendTo(WordEnds);
                    return Kind = GmlToken.Word;
            }
        }
        return Kind = GmlToken.End;
    }

    private bool SkipSpaces()
    {
        int spaces;
        while ((spaces = window.Bytes[end..].IndexOfAnyExcept(Spaces)) < 0)
        {
            start = end = window.Bytes.Length;
            if (!Slide()) return false;
        }
        start = end + spaces;
        end = start + 1;
        return true;
    }

    private bool ExtendTo(SearchValues<byte> stops)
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

    private bool Slide()
    {
        if (window.ReachesEnd) return false;
        window.Slide(start);
        (start, end) = (0, end - start);
        return true;
    }
}
