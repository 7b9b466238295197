using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>Matrix Market, sparse or dense. A matrix that is not square is a bipartite graph.</summary>
internal sealed class MatrixMarketFormat : IGraphFormat
{
    private sealed record Size(long Rows, long Columns, long Entries, long Line);

    public string Name => "matrixmarket";

    public bool Recognises(GraphFile file) => file.Text.Head.AsSpan().TrimStart() is ['%', ..] head
        && head.TrimStart("% ").StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase);

    public NetworkDraft Read(GraphFile file)
    {
        var rows = new RowReader(file.Text);
        var draft = file.NewDraft(() => rows.Line);
        var banner = Recognises(file) ? file.Text.Head.TrimStart().Split('\r', '\n')[0].ToLowerInvariant() : "";
        var isDense = banner.Contains(" array");
        var size = FindSize(file.Text, isDense);
        rows.SkipTo(size.Line);
        rows.Next();
        if (size.Rows == size.Columns) draft.AddNodes(1, size.Rows);
        else draft.AddSides(size.Rows, size.Columns);

        draft.MarkLinks(areTwoWay: IsTriangle(banner));
        var cells = new MatrixCells(draft);
        var weighs = !banner.Contains("pattern") && !banner.Contains("complex") && cells.WantsWeights;
        void Add(long row, long column, int valueColumn)
        {
            var cost = weighs && !rows[valueColumn].IsEmpty
                ? Numerals.Value(rows[valueColumn]) ?? double.NaN
                : default(double?);
            if (size.Rows == size.Columns) cells.Link((int)row, (int)column, cost);
            else cells.LinkAcross(row, column, cost);
        }

        if (isDense) ReadDense(rows, size, banner, (row, column) => Add(row, column, 0));
        else ReadSparse(rows, size, (row, column) => Add(row, column, 2));
        cells.Finish();
        return draft;
    }

    private static bool IsTriangle(string banner) => banner.Contains("symmetric") || banner.Contains("hermitian");

    // Some collections comment the size line out, so that the rest reads as an edge list.
    private static Size FindSize(TextFile text, bool isDense)
    {
        var rows = new RowReader(text);
        Size? commented = null;
        while (rows.Next() && rows.IsMarked) commented = Parse(rows, isDense) ?? commented;
        var plain = rows.IsMarked ? null : Parse(rows, isDense);
        var line = rows.Line;
        if (commented is not null && plain is not null)
        {
            var following = 0L;
            while (rows.NextUnmarked()) following++;
            var firstIsEntry = plain.Rows <= commented.Rows && plain.Columns <= commented.Columns;
            return firstIsEntry && (following + 1 == commented.Entries || following != plain.Entries)
                ? commented
                : plain;
        }
        return plain ?? commented
            ?? throw Faults.Malformed(
                "Expected Matrix Market's size line: rows, columns and entries.", Math.Max(1, line));
    }

    private static Size? Parse(RowReader row, bool isDense)
    {
        if (row.Count > 4) return null;
        var words = Enumerable.Range(0, row.Count)
            .Select(column => row.Text(column).TrimStart('%'))
            .Where(word => word != "")
                .ToList();
        var numbers = words.ConvertAll(word => long.TryParse(word, out var number) ? number : -1);
        return numbers.Count == (isDense ? 2 : 3) && numbers.Min() >= 0
            ? new Size(numbers[0], numbers[1], numbers[^1], row.Line) : null;
    }

    private static void ReadSparse(RowReader rows, Size size, Action<long, long> add)
    {
        var entries = 0L;
        var width = 0;
        while (rows.NextUnmarked())
        {
            entries++;
            if (entries > size.Entries) throw NumberedRows.TooMany(size.Entries, "entries", rows.Line);
            add(rows.Node(0, size.Rows), rows.Node(1, size.Columns));
            if (rows.Count < width && entries == size.Entries)
            {
                throw Faults.CutShort("The last entry has no value.", rows.Line);
            }
            width = entries == 1 ? rows.Count : Math.Min(width, rows.Count);
        }
        if (entries < size.Entries) throw NumberedRows.TooFew(entries, size.Entries, "entries", rows.Line);
    }

    // Values run down each column. A symmetric matrix leaves out what is above the diagonal, and a skew one the
    // diagonal too.
    private static void ReadDense(RowReader rows, Size size, string banner, Action<long, long> add)
    {
        var isTriangle = IsTriangle(banner);
        var isSkew = banner.Contains("skew");
        var declared = isTriangle ? size.Rows * (size.Rows + (isSkew ? -1 : 1)) / 2 : size.Rows * size.Columns;
        var row = isSkew ? 2L : 1L;
        var column = 1L;
        var values = 0L;
        while (rows.NextUnmarked())
        {
            values++;
            if (values > declared) throw NumberedRows.TooMany(declared, "values", rows.Line);
            if (Numerals.Value(rows[0]) is not { } value)
                throw Faults.Malformed($"{Faults.Quote(rows[0])} is not a number.", rows.Line);
            if (value != 0 || Numerals.Value(rows[1]) is not (null or 0)) add(row, column);
            row++;
            if (row <= size.Rows) continue;
            column++;
            row = isTriangle ? column + (isSkew ? 1 : 0) : 1;
        }
        if (values < declared) throw NumberedRows.TooFew(values, declared, "values", rows.Line);
    }
}
