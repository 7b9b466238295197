using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Markup;

/// <summary>
/// Feeds the XML parser decoded text, whatever the declaration says, and stops it from gathering an endless token.
/// </summary>
internal sealed class XmlSource : TextReader
{
    private readonly TextFile text;
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private readonly byte[] bytes;
    private readonly char[] characters;
    private long offset;
    private long tokenStart;
    private int start;
    private int end;

    public XmlSource(TextFile text)
    {
        this.text = text;
        bytes = text.NewBuffer();
        characters = new char[bytes.Length + 2];
        // The parser refuses blank lines before the declaration.
        offset = text.Head.Length - text.Head.TrimStart(' ', '\t', '\r', '\n').Length;
        LinesSkipped = text.LineAt(offset) - 1;
    }

    public long LinesSkipped { get; }

    public void StartToken() => tokenStart = offset;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (start == end)
        {
            if (offset - tokenStart > ReadLimits.LineBytes) throw Faults.LineTooLong(text.LineAt(tokenStart));
            var read = text.Read(offset, bytes);
            offset += read;
            start = 0;
            end = decoder.GetChars(bytes.AsSpan(0, read), characters, flush: false);
        }
        var count = Math.Min(buffer.Length, end - start);
        characters.AsSpan(start, count).CopyTo(buffer);
        start += count;
        return count;
    }
}
