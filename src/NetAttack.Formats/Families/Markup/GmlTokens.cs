using System.Buffers;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Markup;

internal enum GmlToken { End, Open, Close, Word, Text }

/// <summary>Splits GML into brackets, words and quoted text, wherever its lines break.</summary>
internal sealed class GmlTokens(TextFile text)
{
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create(" \t\r\n[]\""u8);
    private static readonly SearchValues<byte> Quote = SearchValues.Create("\""u8);

    private readonly TokenScanner scanner = new(text);

    public GmlToken Kind { get; private set; }

    /// <summary>A word, or text without its quotes.</summary>
    public ReadOnlySpan<byte> Value => Kind == GmlToken.Text ? scanner.Token[1..^1] : scanner.Token;

    public long Line => scanner.Line;

    public GmlToken Next()
    {
        Kind = Scan();
        return Kind;
    }

    private GmlToken Scan()
    {
        while (scanner.Start())
        {
            switch (scanner.Token[0])
            {
                case (byte)'#':
                    scanner.ExtendToLineEnd();
                    continue;
                case (byte)'[':
                    return GmlToken.Open;
                case (byte)']':
                    return GmlToken.Close;
                case (byte)'"':
                    scanner.ExtendOver(Quote, "quote");
                    return GmlToken.Text;
                default:
                    scanner.ExtendTo(WordEnds);
                    return GmlToken.Word;
            }
        }
        return GmlToken.End;
    }
}
