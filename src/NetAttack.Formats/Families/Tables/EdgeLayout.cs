using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>How to read the rows of an edge list.</summary>
internal sealed record EdgeLayout(TableTop Top, Columns Columns)
{
    /// <summary>The fields that a row is expected to have.</summary>
    public int Width { get; } = Top.Header is { } header ? header.Width + Columns.Shift : Sample.UsualWidth(Top.Body);

    /// <summary>Whether a row that starts with <c>#</c> or <c>%</c> and has the expected fields is an edge.</summary>
    public bool MarkedRowsAreEdges { get; init; }

    /// <summary>Whether each column numbers its own nodes.</summary>
    public bool IsBipartite { get; init; }

    /// <summary>Whether the user or the format vouches for the columns, so that uneven rows are no cause for doubt.</summary>
    public bool IsTrusted { get; init; }

    /// <summary>The first line after the titles and the header.</summary>
    public long FirstLine => ((Top.Header ?? Top.Titles.LastOrDefault())?.Line ?? 0) + 1;

    public static EdgeLayout Detect(Sample sample, ReadOptions options)
    {
        var top = HeaderFinder.Find(sample, options);
        var columns = ColumnChooser.Choose(top, options);
        return new EdgeLayout(top, columns)
        {
            MarkedRowsAreEdges = top.Header is { IsMarked: false } || sample.HasTags,
            IsTrusted = (options.Format ?? options.SourceColumn ?? options.TargetColumn) is not null,
            IsBipartite = top.Header is { } header && columns.Shift == 0
                && ColumnNames.IdSpace(header[columns.Source]) != ColumnNames.IdSpace(header[columns.Target])
                && Sample.AreNumbers(top.Body, columns.Source) && Sample.AreNumbers(top.Body, columns.Target),
        };
    }

    /// <summary>The column's name in the header, else its position from 1.</summary>
    public string NameOf(int column) =>
        column >= Columns.Shift && Top.Header?[column - Columns.Shift].TrimStart('#', '%', ' ') is { Length: > 0 } name
            ? Faults.Printable(name) : $"{column + 1}";
}
