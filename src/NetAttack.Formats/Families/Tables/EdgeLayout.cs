using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>How to read the rows of an edge list.</summary>
internal sealed record EdgeLayout(TableTop Top, Columns Columns)
{
    private const int PreviewRows = 6;
    private const int PreviewColumns = 40;
    private const int PreviewLength = 32;

    /// <summary>The fields that a row is expected to have.</summary>
    public int Width { get; } = Top.Header is { } header ? header.Width + Columns.Shift : Sample.UsualWidth(Top.Body);

    /// <summary>Whether a row that starts with <c>#</c> or <c>%</c> and has the expected fields is an edge.</summary>
    public bool MarkedRowsAreEdges { get; init; }

    /// <summary>Whether each column numbers its own nodes.</summary>
    public bool IsBipartite { get; init; }

    /// <summary>
    /// Whether the user or the format vouches for the columns, so that uneven rows are no cause for doubt.
    /// </summary>
    public bool IsTrusted { get; init; }

    /// <summary>The first line after the titles and the header.</summary>
    public long FirstLine { get; init; } = ((Top.Header ?? Top.Titles.LastOrDefault())?.Line ?? 0) + 1;

    /// <summary>Each column's name in the header, or "".</summary>
    public string[] Names => [.. Enumerable.Range(0, Math.Min(Width, Sample.MostFields)).Select(HeaderCell)];

    /// <param name="sample">The file's own, or that of a later part of it.</param>
    public static EdgeLayout Detect(TextFile text, Sample sample, ReadOptions options)
    {
        var top = HeaderFinder.Find(sample, options);
        var isTrusted = (options.Format ?? options.SourceColumn ?? options.TargetColumn) is not null;
        EdgeLayout With(Columns columns)
        {
            var layout = new EdgeLayout(top, columns)
            {
                MarkedRowsAreEdges = top.Header is { IsMarked: false } || sample.HasTags,
                IsTrusted = isTrusted,
                IsBipartite = top.Header is { } header && columns.Shift == 0
                    && ColumnNames.IdSpace(header[columns.Source]) != ColumnNames.IdSpace(header[columns.Target])
                    && Sample.AreNumbers(top.Body, columns.Source) && Sample.AreNumbers(top.Body, columns.Target),
            };
            return layout with { FirstLine = Math.Max(layout.FirstLine, sample.FirstLine) };
        }
        Columns Weigh(Columns columns)
        {
            // Two columns leave nothing to choose, and rows of many lengths are not columns at all.
            var layout = With(columns);
            var full = top.Body.Count(row => row.Filled > 2 && row[2] is not ['{', ..]);
            var isRagged = top.Header is null && 2 * top.Body.Count(row => row.Width == layout.Width) <= top.Body.Count;
            if (10 * full < 9 * top.Body.Count || layout.Width < 3 || isRagged) return columns;
            var survey = new Survey(text, sample.Delimiter, layout.FirstLine, layout.Width);
            return EndsByEvidence.Weigh(survey, layout, !isTrusted);
        }
        return With(ColumnChooser.Choose(top, options, Weigh));
    }

    /// <summary>The column's name in the header, else its position from 1.</summary>
    public string NameOf(int column) =>
        HeaderCell(column) is { Length: > 0 } name ? Faults.Printable(name) : $"{column + 1}";

    /// <summary>Whether the header shows that the column holds no nodes.</summary>
    public bool NamesAttribute(int column) => Top.Header is not null
        && (HeaderCell(column) is var name && (name == "" || (name.Length > 1 && ColumnNames.IsAttribute(name))));

    public TablePreview Preview()
    {
        var width = Math.Min(Width, Math.Max(PreviewColumns, Math.Max(Columns.Source, Columns.Target) + 1));
        string[] Cells(Func<int, string> cell) =>
            [.. Enumerable.Range(0, Math.Min(width, Sample.MostFields))
                .Select(at => Faults.Printable(cell(at), PreviewLength))];
        var rows = Top.Body.Select(row => Cells(column => row[column]));
        if (Top.Header is not null) rows = rows.Prepend(Cells(HeaderCell));
        return new TablePreview([.. rows.Take(PreviewRows)], Columns.Source + 1, Columns.Target + 1);
    }

    private string HeaderCell(int column) =>
        column < Columns.Shift ? "" : Top.Header?[column - Columns.Shift].TrimStart('#', '%', ' ') ?? "";
}
