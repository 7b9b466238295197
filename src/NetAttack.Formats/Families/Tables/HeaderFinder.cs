using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>The top of a table: its titles, its header if it has one, and the sample's rows below them.</summary>
/// <param name="IsCertain">
/// False if the header is to be read as an edge after all, should its names turn out to be nodes.
/// </param>
/// <param name="IsGuess">True if no usual names mark the header.</param>
internal sealed record TableTop(
    List<Row> Titles, Row? Header, List<Row> Body, bool IsCertain = true, bool IsGuess = false);

/// <summary>Tells titles and a header from edges.</summary>
internal static class HeaderFinder
{
    private const int MostTitles = 20;
    private const int MostTitlesLikeEdges = 3;

    public static TableTop Find(Sample sample, ReadOptions options)
    {
        var rows = sample.Rows;
        if (options.Header != false && rows is [var variables, .. var results]
            && CypherRows.FindEnds(variables, results) is not null)
        {
            return new TableTop([], variables, results);
        }
        if (options.Header != false
            && (FindGrouped(rows, options) ?? FindNamed(rows, options) ?? FindCommented(sample, options)) is { } named)
        {
            return named;
        }

        var titles = rows[..CountTitles(sample)].TakeWhile(row => options.Header != false || row.Filled == 1).ToList();
        var rest = rows[titles.Count..];
        if (rest is [var first, .. var body] && (options.Header ?? LooksLikeHeader(first, body)))
        {
            return new TableTop(
                titles, first, body, IsCertain: options.Header is true, IsGuess: options.Header is null);
        }
        return new TableTop(titles, null, rest);
    }

    /// <summary>
    /// Spreadsheets put a row of groups above the header. Its merged cells leave gaps, which the header fills.
    /// </summary>
    private static TableTop? FindGrouped(List<Row> rows, ReadOptions options)
    {
        var at = rows.FindIndex(row => row.Filled > 1);
        if (at is < 0 or >= MostTitles || rows[at..] is not [var groups, var header, _, ..]) return null;
        var body = rows[(at + 2)..];
        var columns = Enumerable.Range(0, header.Fields.Length).ToList();
        var fillsGaps = columns.Skip(1).Any(column => groups[column] == "" && header[column] != "");
        var headsNumbers = columns.Exists(column => IsWordOverNumbers(header, body, column));
        if (!fillsGaps || !headsNumbers || groups.Fields.Concat(header.Fields).Any(Numerals.IsNumber)) return null;

        // An edge with a remark in its last column fills a gap too, but its ends are among the nodes.
        HashSet<string> cells = [.. body.SelectMany(row => row.Fields).Where(cell => cell != "")];
        if (groups.Fields.Concat(header.Fields).Any(cells.Contains)) return null;

        // The groups may be the ends themselves: From and To, each above a name and a position.
        bool NamesEnds(Row row) => HasStatedNames(row, options) || ColumnNames.FindEnds(row.Fields) is not null;
        if (!NamesEnds(header) && NamesEnds(groups))
        {
            string[] names = [.. columns.Select(column => groups[column] == "" ? header[column] : groups[column])];
            header = new Row(names, header.Width, header.Line, header.IsMarked);
        }
        return new TableTop(rows[..(at + 1)], header, body, IsGuess: !NamesEnds(header) && options.Header is null);
    }

    private static TableTop? FindNamed(List<Row> rows, ReadOptions options)
    {
        for (var at = 0; at < Math.Min(rows.Count, MostTitles); at++)
        {
            var titles = rows[..at];
            var row = rows[at];
            var body = rows[(at + 1)..];
            var isStated = HasStatedNames(row, options);
            if ((isStated ? new NamedEnds(0, 1, IsCertain: true) : ColumnNames.FindEnds(row.Fields)) is not { } ends)
            {
                continue;
            }

            // "Flights from A to B" is a title, and far wider than the rows below it.
            if (!isStated && body.Count > 0 && row.Width > Sample.UsualWidth(body) && body.Take(3).Any(IsCertainHeader))
            {
                continue;
            }
            var edges = body.FindAll(other => !other.Fields.SequenceEqual(row.Fields));
            HashSet<string> nodes = [.. Sample.Values(edges, ends.Source), .. Sample.Values(edges, ends.Target)];
            var namesAreNodes = nodes.Contains(row[ends.Source]) || nodes.Contains(row[ends.Target]);
            var isCertain = ends.IsCertain || options.Header is true;
            if (!isCertain && (namesAreNodes || SharesStem(row[ends.Source], nodes))) continue;

            var likeEdges = titles.FindAll(title => title.Filled == row.Filled);
            var followsEdges = likeEdges.Count > (ends.IsCertain && !namesAreNodes ? MostTitlesLikeEdges : 0)
                || likeEdges.Exists(title => title.Fields.Any(nodes.Contains));
            if (isStated || !(followsEdges || (!isCertain && titles.Exists(title => title.Fields.Any(nodes.Contains)))))
                return new TableTop(titles, row, body, isCertain);
        }
        return null;
    }

    private static bool IsCertainHeader(Row row) => ColumnNames.FindEnds(row.Fields) is { IsCertain: true };

    public static bool HasStatedNames(Row row, ReadOptions options) => new[]
    {
        options.SourceColumn, options.TargetColumn,
    }
        .Any(name => name is not null && !int.TryParse(name, out _) && ColumnNames.IndexOf(row.Fields, name) >= 0);

    /// <summary>"node1,node2" above "node3,node4" is an edge.</summary>
    private static bool SharesStem(string name, HashSet<string> nodes)
    {
        bool HasSameStem(string node) =>
            node.StartsWith(name[..^1], StringComparison.Ordinal)
            && node.Length <= name.Length + 8
            && (node.Length == name.Length || char.IsAsciiDigit(node[^1]));
        return name.Length > 1 && nodes.Any(HasSameStem);
    }

    /// <summary>SNAP, NumPy and STRING put the header in the last comment.</summary>
    private static TableTop? FindCommented(Sample sample, ReadOptions options)
    {
        foreach (var comment in Enumerable.Reverse(sample.LeadingComments).Take(3))
        {
            var fields = sample.Delimiter == Delimiters.Space && comment[0] is "#" or "%"
                ? comment.Fields[1..]
                : comment.Fields;
            var header = comment with { Fields = fields, Width = fields.Length };
            var body = sample.Rows.FindAll(row => row.Line > comment.Line);
            if (header.Width == Sample.UsualWidth(body)
                && (HasStatedNames(header, options) || ColumnNames.FindEnds(fields) is not null))
            {
                return new TableTop([], header, body, IsCertain: !sample.HasTags || IsCertainHeader(header));
            }
        }
        return sample.LeadingComments is [.., var last] && NamesEachColumn(last, sample)
            ? new TableTop([], last, sample.Rows)
            : null;
    }

    /// <summary>Prose has spaces, so only another delimiter shows that a comment has a word for each column.</summary>
    private static bool NamesEachColumn(Row comment, Sample sample) =>
        sample is { Delimiter: not Delimiters.Space, HasTags: false, Rows: [var first, ..] }
        && comment.Width > 2 && comment.Filled == comment.Width && comment.Width == Sample.UsualWidth(sample.Rows)
        && !comment.Fields.Any(Numerals.IsNumber) && first.Fields.Any(Numerals.IsNumber)
        && !LooksLikeHeader(first, sample.Rows[1..]);

    private static int CountTitles(Sample sample)
    {
        var rows = sample.Rows;
        var table = rows[Math.Min(MostTitles, rows.Count / 2)..];
        var width = Sample.UsualWidth(table);
        var isNumeric = Sample.AreNumbers(table, 0) && Sample.AreNumbers(table, 1);
        bool IsTitle(Row row, int at)
        {
            // Lines of one number state N or M.
            if (row.Filled == 1 && row.Fields.Any(Numerals.IsNumber)) return row.Width == 1 && at < 2 && width > 1;
            if (row[0] != "" && rows.Skip(at + 1).Any(other => other[0] == row[0] || other[1] == row[0])) return false;
            if (row.Filled == 1) return width > 1;
            var isAboveGap = rows[at + 1].Line > row.Line + 1;
            var isHeader = row.Width == width - 1 && !isAboveGap && Numerals.IsNumber(rows[at + 1][0]);
            return row.Width != width && !isHeader && !Numerals.IsNumber(row[0])
                && (isNumeric || (isAboveGap && sample.Delimiter == Delimiters.Space));
        }
        return rows.Take(Math.Min(MostTitles, rows.Count - 1)).TakeWhile(IsTitle).Count();
    }

    private static bool LooksLikeHeader(Row first, List<Row> body)
    {
        var columns = Enumerable.Range(0, first.Fields.Length).Where(column => first[column] != "").ToList();
        if (columns.Count < 2 || body.Count == 0) return body.Count == 0 && ColumnNames.SoundsLikeHeader(first.Fields);

        // pandas and R leave the name of the row numbers empty, and pandas numbers the columns that have no names.
        if (first[0] == "" && body.TrueForAll(row => row[0] != "")) return true;
        if (first[0] == "0" && first[1] == "1" && body.Count > 1
            && !body.Exists(row => Numerals.IsNumber(row[0]) || Numerals.IsNumber(row[1])))
        {
            return true;
        }

        if (columns.Take(2).Any(column => Numerals.IsNumber(first[column]))) return false;
        string[] ids = [first[columns[0]], first[columns[1]]];
        if (body.Exists(row => ids.Contains(row[columns[0]]) || ids.Contains(row[columns[1]]))) return false;

        bool AloneLacksDigits(int column) =>
            !first[column].Any(char.IsAsciiDigit) && body.Count >= 5
                && body.TrueForAll(row => row[column].Any(char.IsAsciiDigit));
        bool AloneIsLowerCase(int column) => first[column].Length > 1 && first[column].All(char.IsLower)
            && body.Count >= 5 && body.TrueForAll(row => row[column] is [var initial, ..] && char.IsUpper(initial));
        return ColumnNames.SoundsLikeHeader(first.Fields)
            || columns.Take(2).All(AloneLacksDigits) || columns.Take(2).All(AloneIsLowerCase)
            || columns.Exists(column => IsWordOverNumbers(first, body, column));
    }

    private static bool IsWordOverNumbers(Row row, List<Row> body, int column) =>
        !Numerals.IsNumber(row[column]) && !IsMissingValue(row[column]) && Sample.AreNumbers(body, column);

    private static bool IsMissingValue(string cell) =>
        ColumnNames.Normalise(cell) is "" or "na" or "nan" or "inf" or "null" or "none";
}
