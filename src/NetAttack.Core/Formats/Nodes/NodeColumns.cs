using NetAttack.Core.Formats.Tables;
using NetAttack.Core.Formats.Text;

namespace NetAttack.Core.Formats.Nodes;

/// <summary>Where the id, the cost and the protected mark stand in a nodes table. A column that is absent is −1.</summary>
internal sealed record NodeColumns(Row? Header, int Id, int Cost, int Protected, int Width)
{
    private const int MostTitles = 20;

    private static readonly string[] IdNames = ["id", "nodeid", "node", "nodes", "vertex", "name", "nodename", "label"];

    /// <summary>Null if no row names the columns.</summary>
    public static NodeColumns? FromHeader(Sample sample)
    {
        var candidates = sample.Rows.Take(MostTitles).Concat(sample.LeadingComments.TakeLast(1));
        return candidates.Select(row => FromRow(row, sample)).OfType<NodeColumns>()
            .Where(columns => columns.Cost >= 0 || columns.Protected >= 0 || sample.Rows.TrueForAll(row => row.Line >= columns.Header!.Line || row.Filled < columns.Header.Filled))
            .MaxBy(columns => Math.Sign(columns.Cost + 1) + Math.Sign(columns.Protected + 1));
    }

    /// <summary>Without a header the columns are id, cost and protected, in that order.</summary>
    public static NodeColumns FromPositions(Sample sample)
    {
        var width = sample.Rows.Select(row => row.Width).DefaultIfEmpty(1).Max();
        var secondIsMark = width == 2 && sample.Rows.TrueForAll(row => !Numerals.IsNumber(row[1]) && NodeTable.ParseMark(row[1]) is not null);
        if (width > 3 || (width > 1 && !secondIsMark && !CostColumn.IsMissing(sample.Rows[0][1]) && !sample.Rows[0][1].Any(char.IsAsciiDigit)))
        {
            var found = Faults.List(sample.Rows[0].Fields);
            throw Faults.At(NodeTable.InvalidCode, $"Expected a header with id, and perhaps cost and protected, not {found}.", sample.Rows[0].Line);
        }
        return secondIsMark ? new NodeColumns(null, 0, -1, 1, width) : new NodeColumns(null, 0, width > 1 ? 1 : -1, width > 2 ? 2 : -1, width);
    }

    private static NodeColumns? FromRow(Row row, Sample sample)
    {
        var fields = row.IsMarked && sample.Delimiter == Delimiters.Space && row[0].Length == 1 ? row.Fields[1..] : row.Fields;
        var names = fields.Select(ColumnNames.Normalise).ToList();
        int Find(string word) => names.IndexOf(word) is var exact and >= 0
            ? exact : names.FindIndex(name => name.StartsWith(word, StringComparison.Ordinal) || name.EndsWith(word, StringComparison.Ordinal));
        var (cost, mark) = (Find("cost"), Find("protected"));
        var id = IdNames.Select(name => names.IndexOf(name)).FirstOrDefault(column => column >= 0, -1);
        // pandas writes ids that are its index under an empty name.
        if (id < 0 && (names.Contains("cost") || names.Contains("protected")))
            id = Enumerable.Range(0, names.Count).Where(column => column != cost && column != mark).OrderBy(column => names[column] == "").FirstOrDefault(-1);
        if (id < 0) return null;

        var body = sample.Rows.FindAll(other => other.Line > row.Line);
        var shift = row.StartsQuoted && body.Count > 0 && body.TrueForAll(other => other.StartsQuoted && other.Width == names.Count + 1) ? 1 : 0;
        return new NodeColumns(row, id + shift, cost < 0 ? -1 : cost + shift, mark < 0 ? -1 : mark + shift, names.Count + shift);
    }
}
