using System.Buffers;
using System.Text;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Dot;

/// <summary>DOT's ids and punctuation, with one token of lookahead. Comments are passed over.</summary>
internal sealed class DotTokens
{
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create(" \t\r\n{}[]<>;,:=+-\"#/"u8);
    private static readonly SearchValues<byte> QuoteOrEscape = SearchValues.Create("\"\\"u8);
    private static readonly SearchValues<byte> Angles = SearchValues.Create("<>"u8);
    private static readonly SearchValues<byte> Star = SearchValues.Create("*"u8);

    private readonly TokenScanner scanner;

    public DotTokens(TextFile text)
    {
        scanner = new TokenScanner(text);
        Next();
    }

    public bool IsAtEnd { get; private set; }

    public bool IsId { get; private set; }

    public long Line => scanner.Line;

    /// <summary>Whether this is the mark or keyword, in any letter case. A quoted word is no keyword.</summary>
    public bool Is(string word) => Ascii.EqualsIgnoreCase(scanner.Token, word);

    public bool Accept(string word)
    {
        if (!Is(word)) return false;
        Next();
        return true;
    }

    public void Expect(string word)
    {
        if (!Accept(word)) throw Unexpected($"\"{word}\"");
    }

    /// <summary>Reads an id without its quotes. Quoted ones may be joined by a plus.</summary>
    public byte[] Id()
    {
        var id = Piece();
        while (Accept("+"))
        {
            // One byte past the limit is enough for an id to be refused.
            var more = Piece();
            if (id.Length <= ReadLimits.NameBytes) id = [.. id, .. more];
        }
        return id;
    }

    /// <summary>Reads any lists such as <c>[a=1, b=2]</c>. A value in HTML is passed over.</summary>
    public void ReadAttributes(Action<byte[], byte[]> take)
    {
        while (Accept("["))
        {
            while (!Accept("]"))
            {
                if (Accept(",") || Accept(";")) continue;
                var name = Id();
                if (!Accept("=")) continue;
                var isHtml = scanner.Token is [(byte)'<', ..];
                var value = Id();
                if (!isHtml) take(name, value);
            }
        }
    }

    public InputException Unexpected(string expected) => IsAtEnd
        ? Faults.CutShort("A brace opens and is never closed.", Line)
        : Faults.Malformed($"Expected DOT's {expected}, not {Faults.Quote(scanner.Token)}.", Line);

    private byte[] Piece()
    {
        if (!IsId) throw Unexpected("id");
        var token = scanner.Token;
        // Text copied from a web page is indented with these, and each would be a node.
        if (token[0] is not ((byte)'"' or (byte)'<') && token.IndexOf("\u00A0"u8) >= 0)
            throw Faults.Malformed("There is a no-break space outside quotes. Replace it with a plain space.", Line);
        var id = token[0] is (byte)'"' or (byte)'<' ? token[1..^1].ToArray() : token.ToArray();
        if (token[0] == '"' && token.Contains((byte)'\\'))
        {
            var text = Encoding.UTF8.GetString(id).Replace("\\\r\n", "").Replace("\\\n", "").Replace("\\\r", "");
            id = Encoding.UTF8.GetBytes(text.Replace("\\\"", "\""));
        }
        Next();
        return id;
    }

    private void Next()
    {
        do IsAtEnd = !scanner.Start();
        while (!IsAtEnd && PassComment());
        IsId = !IsAtEnd && ExtendId();
    }

    private bool PassComment()
    {
        if (scanner.Token[0] == '#' || (scanner.Token[0] == '/' && scanner.Accept('/')))
        {
            scanner.ExtendToLineEnd();
            return true;
        }
        if (scanner.Token[0] != '/' || !scanner.Accept('*')) return false;
        do scanner.ExtendOver(Star, "comment");
        while (!scanner.Accept('/'));
        return true;
    }

    /// <summary>False, with the token whole, if it is punctuation.</summary>
    private bool ExtendId()
    {
        switch (scanner.Token[0])
        {
            case (byte)'"':
                while (scanner.ExtendOver(QuoteOrEscape, "quote") == '\\')
                {
                    // An escaped quote does not end the string, and an escaped backslash escapes nothing.
                    if (!scanner.Accept('"')) scanner.Accept('\\');
                }
                return true;
            case (byte)'<':
                for (var depth = 1; depth > 0;) depth += scanner.ExtendOver(Angles, "bracket") == '<' ? 1 : -1;
                return true;
            case (byte)'-' when scanner.Accept('-') || scanner.Accept('>'):
            case not (byte)'-' when WordEnds.Contains(scanner.Token[0]):
                return false;
            default:
                scanner.ExtendTo(WordEnds);
                return true;
        }
    }
}
