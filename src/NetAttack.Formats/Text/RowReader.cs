using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Text;

/// <summary>
/// Splits lines into fields. A quoted field may span lines, and a field in brackets, such as a tuple, stays whole.
/// </summary>
internal sealed class RowReader(TextFile text, char delimiter = Delimiters.Space)
{
    private const byte Quote = (byte)'"';
    private const byte Backslash = (byte)'\\';

    private (int Start, int End)[] fields = new (int, int)[8];
    private bool bracketsMayClose;

    public LineReader Lines { get; } = new(text);

    /// <summary>Where the row starts.</summary>
    public long Line { get; private set; }

    /// <summary>The fields up to the last that is not empty.</summary>
    public int Count { get; private set; }

    /// <summary>All the fields.</summary>
    public int RawCount { get; private set; }

    /// <summary>Whether the row starts as a comment does.</summary>
    public bool IsMarked { get; private set; }

    public bool StartsQuoted { get; private set; }

    public bool HasQuoted { get; private set; }

    /// <summary>Empty past the row's end.</summary>
    public ReadOnlySpan<byte> this[int column] =>
        column < Count ? Lines.Line[fields[column].Start..fields[column].End] : default;

    /// <summary>Moves to the next row that is not blank.</summary>
    public bool Next()
    {
        while (NextOrBlank())
        {
            if (Count > 0) return true;
        }
        return false;
    }

    /// <summary>Moves to the next row that is neither blank nor a comment.</summary>
    public bool NextUnmarked()
    {
        while (Next())
        {
            if (!IsMarked) return true;
        }
        return false;
    }

    public bool NextOrBlank()
    {
        if (!Lines.Next()) return false;
        Split();
        return true;
    }

    /// <summary>Splits the line that <see cref="Lines"/> has just read.</summary>
    public void Split()
    {
        Line = Lines.Number;
        Count = 0;
        RawCount = 0;
        StartsQuoted = false;
        HasQuoted = false;
        bracketsMayClose = true;
        // Files that were joined end to end have byte-order marks inside.
        var at = SkipPadding(Lines.Line.StartsWith("\uFEFF"u8) ? 3 : 0);
        var rest = Lines.Line[at..];
        IsMarked = rest is [(byte)'#' or (byte)'%', ..] or [(byte)'/', (byte)'/', ..];
        if (delimiter == Delimiters.Space)
        {
            while (at < Lines.Line.Length && !StartsRemark(at)) at = SkipPadding(ReadField(at));
        }
        else
        {
            at = ReadField(at);
            while (at < Lines.Line.Length) at = ReadField(SkipPadding(at + 1));
        }
    }

    public void SkipTo(long line)
    {
        while (Lines.Number < line - 1 && Lines.Next()) { }
    }

    public string Text(int column) => Encoding.UTF8.GetString(this[column]);

    public long? Number(int column) => PlainNumber.TryParse(this[column], out var number) ? number : null;

    private bool StartsRemark(int at) =>
        RawCount >= 2 && Lines.Line[at..] is [(byte)'#' or (byte)'%', (byte)' ', ..];

    private bool IsDelimiter(byte value) => value == delimiter || (value == '\t' && delimiter == Delimiters.Space);

    private int SkipPadding(int at)
    {
        var line = Lines.Line;
        while (at < line.Length && (line[at] == ' ' || (line[at] == '\t' && delimiter != '\t'))) at++;
        return at;
    }

    /// <summary>Returns where the field's delimiter is, or the line's end.</summary>
    private int ReadField(int start)
    {
        var line = Lines.Line;
        var first = start < line.Length ? line[start] : default;
        if (first == Quote && ReadQuoted(start) is var after and >= 0) return after;

        line = Lines.Line;
        var end = first is (byte)'(' or (byte)'[' or (byte)'{' && bracketsMayClose ? CloseBracket(line, start) : start;
        if (RawCount >= 2 && end == start && bracketsMayClose) end = CloseAttribute(line, start);
        var length = delimiter == Delimiters.Space
            ? line[end..].IndexOfAny((byte)' ', (byte)'\t') : line[end..].IndexOf((byte)delimiter);
        var stop = length < 0 ? line.Length : end + length;
        end = stop;
        while (end > start && line[end - 1] is (byte)' ' or (byte)'\t') end--;
        Add(start, end);
        return stop;
    }

    /// <summary>
    /// Exports of maps leave delimiters inside geometry and between single quotes. A name may start with an apostrophe,
    /// so the first two fields are not read this way.
    /// </summary>
    private int CloseAttribute(ReadOnlySpan<byte> line, int start)
    {
        var field = line[start..];
        if (field.StartsWith("LINESTRING"u8) || field.StartsWith("MULTILINESTRING"u8) || field.StartsWith("SRID="u8))
            return CloseBracket(line, start);
        if (delimiter == Delimiters.Space || field is not [(byte)'\'', .. var inside]) return start;
        var close = inside.IndexOf([(byte)'\'', (byte)delimiter]);
        if (close >= 0) return start + 1 + close;
        bracketsMayClose = false;
        return inside.EndsWith((byte)'\'') ? line.Length : start;
    }

    private int CloseBracket(ReadOnlySpan<byte> line, int start)
    {
        for (int at = start, depth = 0; at < line.Length; at++)
        {
            if (line[at] is (byte)'(' or (byte)'[' or (byte)'{') depth++;
            else if (line[at] is (byte)')' or (byte)']' or (byte)'}' && --depth == 0) return at;
        }
        bracketsMayClose = false;
        return start;
    }

    /// <summary>Returns −1 if the quotes enclose only part of the field, which then is text as it stands.</summary>
    private int ReadQuoted(int start)
    {
        var linesBefore = Lines.Number;
        var escape = Quote;
        var close = FindClose(start + 1, escape, mayContinue: !IsMarked);
        // R escapes with a backslash.
        if (close > 0 && Lines.Line[close - 1] == Backslash && AfterClose(close) < 0)
            close = FindClose(start + 1, escape = Backslash, mayContinue: false);

        var after = close < 0 ? -1 : AfterClose(close);
        if (after < 0)
        {
            if (IsMarked || (close >= 0 && Lines.Number == linesBefore)) return -1;
            throw Faults.Malformed(
                "A quote opens and is never closed. Close it, or write a quote in a name twice, inside quotes.",
                linesBefore);
        }
        StartsQuoted |= RawCount == 0;
        HasQuoted = true;
        Add(start + 1, start + 1 + Unescape(Lines.Line[(start + 1)..close], escape));
        return after;
    }

    private int FindClose(int at, byte escape, bool mayContinue)
    {
        while (true)
        {
            var line = Lines.Line;
            var found = line[at..].IndexOfAny(Quote, escape);
            if (found < 0)
            {
                at = line.Length;
                if (!mayContinue || !Lines.Extend()) return -1;
                continue;
            }
            at += found;
            if (line[at] == escape && line[(at + 1)..] is [Quote, ..]) at += 2;
            else if (line[at] == Quote) return at;
            else at++;
        }
    }

    private int AfterClose(int close)
    {
        var after = delimiter == Delimiters.Space ? close + 1 : SkipPadding(close + 1);
        return after == Lines.Line.Length || IsDelimiter(Lines.Line[after]) ? after : -1;
    }

    private static int Unescape(Span<byte> content, byte escape)
    {
        if (!content.Contains(Quote)) return content.Length;
        var length = 0;
        for (var at = 0; at < content.Length; at++)
        {
            if (content[at] == escape && content[(at + 1)..] is [Quote, ..]) at++;
            content[length++] = content[at];
        }
        return length;
    }

    private void Add(int start, int end)
    {
        if (RawCount == fields.Length) Array.Resize(ref fields, 2 * RawCount);
        fields[RawCount++] = (start, end);
        if (end > start) Count = RawCount;
    }
}
