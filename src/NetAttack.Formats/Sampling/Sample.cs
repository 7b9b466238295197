using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Sampling;

/// <summary>
/// A row of a sample. A very wide row keeps only its first fields, and <paramref name="Width"/> counts them all.
/// </summary>
internal sealed record Row(string[] Fields, int Width, long Line, bool IsMarked)
{
    public bool StartsQuoted { get; init; }

    public bool HasQuoted { get; init; }

    public bool HasTab { get; init; }

    public int Filled { get; } = Fields.Count(cell => cell.Length > 0);

    /// <summary>The empty fields at the start.</summary>
    public int Indent => Fields.TakeWhile(cell => cell == "").Count();

    /// <summary>
    /// N, or N and M, if the row is nothing else. A space may part them, whatever the table's delimiter.
    /// </summary>
    public long[] Counts()
    {
        var words = string.Join(' ', Fields.Take(3)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var areCounts = Width <= 2 && words.Length <= 2
            && words.All(word => word.Length < 18 && word.All(char.IsAsciiDigit));
        return areCounts ? Array.ConvertAll(words, word => long.Parse(word, provider: null)) : [];
    }

    public string this[int column] => column < Fields.Length ? Fields[column] : "";

    /// <summary>Whether the fields number their columns, from 0 or 1.</summary>
    public bool CountsUp(int from = 0) => this[from] is "0" or "1"
        && Fields.Skip(from).Select((label, at) => label == $"{at + this[from][0] - '0'}").All(matches => matches);

    /// <summary>Whether the field is a name such as <c>#rain</c>, and not the start of a remark.</summary>
    public static bool IsTag(string field) =>
        field is ['#' or '%', var next, ..] && (char.IsLetterOrDigit(next) || next > 127);
}

/// <summary>
/// The first rows of a table, from which its layout is guessed. Readers check the guess against the other rows.
/// </summary>
internal sealed class Sample
{
    public const int MostFields = 1024;

    private const int MostRows = 200;
    private const int MostBytes = 128 << 10;
    private const int LeastRows = 4;
    private const int LongestField = 2 * ReadLimits.NameBytes;

    /// <param name="firstLine">Past Excel's <c>sep=</c> line, or an earlier section.</param>
    public Sample(TextFile text, char delimiter, long firstLine)
    {
        Delimiter = delimiter;
        FirstLine = firstLine;
        var all = Take(new RowReader(text, delimiter));
        // A hashtag in the second column shows that rows which start with # are edges, and not comments.
        HasTags = all.Exists(row => Row.IsTag(row[1]) && (!row.IsMarked || Row.IsTag(row[0])));
        Rows = all.FindAll(row => !row.IsMarked || (HasTags && Row.IsTag(row[0])));
        LeadingComments = [.. all.TakeWhile(row => row.IsMarked)];
    }

    public char Delimiter { get; }

    /// <summary>Another delimiter that explains the rows as well.</summary>
    public char? Rival { get; set; }

    public long FirstLine { get; }

    public bool HasTags { get; }

    /// <summary>Without blank rows and comments.</summary>
    public List<Row> Rows { get; }

    public List<Row> LeadingComments { get; }

    /// <summary>Whether it has all the rows that a sample takes, with no comment among them.</summary>
    public bool IsFull => Rows.Count == MostRows && !HasTags;

    /// <summary>Whether two of the first three columns share a value, as the ends of edges do.</summary>
    public bool NamesRecur => Delimiter != Delimiters.Space && Overlap(Rows, 0, 1) + Overlap(Rows, 1, 2) > 0;

    /// <summary>The commonest width, and of those the one that the latest row has.</summary>
    public static int UsualWidth(IEnumerable<Row> rows) =>
        rows.GroupBy(row => row.Width).MaxBy(width => (width.Count(), width.Last().Line))?.Key ?? 0;

    public static HashSet<string> Values(IEnumerable<Row> rows, int column) =>
        [.. rows.Select(row => row[column]).Where(cell => cell != "")];

    public static bool AreNumbers(IEnumerable<Row> rows, int column) =>
        Values(rows, column) is { Count: > 0 } values && values.All(Numerals.IsNumber);

    /// <summary>
    /// The share of the smaller column's values that the other has too. Columns of nodes tend to overlap.
    /// </summary>
    public static double Overlap(IReadOnlyList<Row> rows, int first, int second)
    {
        var one = Values(rows, first);
        var other = Values(rows, second);
        return one.Count(other.Contains) / (double)Math.Max(1, Math.Min(one.Count, other.Count));
    }

    /// <summary>Whether the column counts the rows, from 0 or 1.</summary>
    public static bool IsCounter(IReadOnlyList<Row> rows, int column) =>
        rows is [var first, ..] && first[column] is "0" or "1"
        && rows.Select((row, index) => row[column] == $"{index + first[column][0] - '0'}").All(matches => matches);

    /// <summary>
    /// Whether the other sample's delimiter stands inside names, as the comma does in "Paris,FR Rome,IT". The signs are
    /// that this sample's rows are of equal width, and that its first two columns share far more names.
    /// </summary>
    public bool KeepsNamesWhole(Sample other)
    {
        var width = UsualWidth(Rows);
        return other.Delimiter != Delimiter && other.Delimiter != Delimiters.Space
            && 10 * Rows.Count(row => row.Width == width) >= 9 * Rows.Count
            && Values(Rows, 0).Intersect(Values(Rows, 1)).Count(name => name.Contains(other.Delimiter)) > 1
            && Overlap(Rows, 0, 1) > 2 * Math.Max(Overlap(other.Rows, 0, 1), Overlap(other.Rows, 1, 2));
    }

    private List<Row> Take(RowReader reader)
    {
        List<Row> rows = [];
        var unmarked = 0;
        var marked = 0;
        var bytes = 0L;
        reader.SkipTo(FirstLine);
        try
        {
            while (unmarked < MostRows && (bytes < MostBytes || unmarked < LeastRows)
                && reader.Line - FirstLine < TextFile.OpeningLines && reader.NextOrBlank())
            {
                if (reader.Count == 0) continue;
                if (reader.IsMarked)
                {
                    marked++;
                    if (marked > MostRows || reader.Lines.Line.Length > MostBytes) continue;
                }
                var fields = Enumerable.Range(0, Math.Min(reader.Count, MostFields))
                    .Select(column => reader[column].Length > LongestField ? "…" : reader.Text(column));
                rows.Add(new Row([.. fields], reader.Count, reader.Line, reader.IsMarked)
                {
                    StartsQuoted = reader.StartsQuoted,
                    HasQuoted = reader.HasQuoted,
                    HasTab = reader.Lines.Line.Contains((byte)'\t'),
                });
                if (!reader.IsMarked)
                {
                    unmarked += 1;
                    bytes += reader.Lines.Line.Length;
                }
            }
        }
        catch (InputException)
        {
            // The delimiter may be the wrong one. If it is right, the reader meets the same fault and reports it.
        }
        return rows;
    }
}
