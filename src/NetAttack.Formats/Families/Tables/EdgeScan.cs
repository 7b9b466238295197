using System.Text;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Counted;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>One pass over an edge list. It holds every row to the layout that the sample suggested.</summary>
internal sealed class EdgeScan
{
    private readonly GraphFile file;
    private readonly EdgeLayout layout;
    private readonly RowReader rows;
    private readonly int source, target;
    private readonly byte[]? sourceName, targetName;
    private readonly NodeRows? nodeRows;
    private readonly EdgeValues values;
    private long skipped;
    private long? firstUneven, firstOddSkip;
    private bool mayBeLists;

    public EdgeScan(GraphFile file, EdgeLayout layout)
    {
        this.file = file;
        this.layout = layout;
        source = layout.Columns.Source;
        target = layout.Columns.Target;
        (Draft, rows) = file.OpenTable(layout.Top.Header?.Line ?? layout.FirstLine);
        values = new EdgeValues(layout, file.Sample.Delimiter, Draft);
        if (layout.Top.Header is not { } header) return;
        rows.NextOrBlank();
        if (layout.Columns.Shift == 0)
        {
            sourceName = Encoding.UTF8.GetBytes(header[source]);
            targetName = Encoding.UTF8.GetBytes(header[target]);
        }
        nodeRows = NodeRows.For(header, Draft);
    }

    public NetworkDraft Draft { get; }

    public long Edges { get; private set; }

    /// <summary>The first comment that has the shape of an edge.</summary>
    public long? FirstCommentLikeEdge { get; private set; }

    /// <summary>Whether a target starts with a comment's mark, which shows that such ids exist.</summary>
    public bool SawTag { get; private set; }

    /// <summary>The first line, if it might be <c>N M</c>. It is held back until the rows are counted.</summary>
    public CountsLine? Counts { get; private set; }

    /// <summary>Returns false if the rows turn out to be an adjacency list.</summary>
    public bool Run(bool mayStartWithCounts)
    {
        var isPlain = source == 0 && target == 1 && layout is { IsBipartite: false, Width: >= 2 }
            && Draft.Costs is null && !values.Any;
        while (rows.Next())
        {
            if (rows.IsMarked && !IsMarkedEdge())
            {
                skipped++;
            }
            else if (mayStartWithCounts && Edges == 0 && Counts is null
                && CountsLine.Parse(rows) is { } counts)
            {
                Counts = counts;
            }
            else if (!ReadRow())
            {
                return false;
            }

            if (isPlain && Edges > 0)
            {
                Edges += NumericRows.Read(rows.Lines, file.Sample.Delimiter, layout.Width, Draft, values);
            }
        }
        Report();
        return true;
    }

    private bool IsMarkedEdge()
    {
        var first = rows[0];
        if (first[0] is not ((byte)'#' or (byte)'%') && layout.Top.Header is null) return false;
        if (rows.RawCount < layout.Width || rows.Count > layout.Width || rows[source].IsEmpty || rows[target].IsEmpty)
        {
            return false;
        }
        if (layout.Top.Header is { IsMarked: false })
        {
            return first.Length > 1 || file.Sample.Delimiter != Delimiters.Space;
        }
        if (!Row.IsTag(rows.Text(0))) return false;
        if (layout.MarkedRowsAreEdges) return true;

        FirstCommentLikeEdge ??= rows.Line;
        SawTag |= Row.IsTag(rows.Text(target));
        return false;
    }

    private bool ReadRow()
    {
        ReadOnlySpan<byte> from = rows[source];
        ReadOnlySpan<byte> to = rows[target];
        if (from.IsEmpty && to.IsEmpty && nodeRows is not null)
        {
            nodeRows.Read(rows);
            return true;
        }
        if (HoldsNoEdge(from, to))
        {
            firstOddSkip ??= rows.Line;
            skipped++;
            return true;
        }
        var isUneven = layout.Top.Header is null ? rows.Count != Math.Max(2, layout.Width) : rows.Count > layout.Width;
        if (isUneven && firstUneven is null && layout is { IsTrusted: false, Top.Header: null })
        {
            if (AdjacencyListFormat.Explains(file)) return false;
            MetisFormat.RefuseIfDamaged(file);
        }
        if (from.IsEmpty || to.IsEmpty) throw HalfAnEdge();
        if (isUneven) AcceptUneven(from, to);

        if (to[0] is (byte)'#' or (byte)'%' && !SawTag) SawTag = Row.IsTag(rows.Text(target));
        values.Read(rows);
        if (layout.IsBipartite) AddAcross();
        else values.Attributes.AddEdge(from, to);
        Edges++;
        return true;
    }

    /// <summary>Each side of a bipartite file numbers its own nodes.</summary>
    private void AddAcross()
    {
        if (rows.Number(source) is not { } left || rows.Number(target) is not { } right)
            throw Faults.Malformed("The ids of this bipartite file must be whole numbers.", rows.Line);
        values.Attributes.AddEdge(
            NetworkDraft.Prefixed("L"u8, left, stackalloc byte[NodeNames.ScratchBytes]),
            NetworkDraft.Prefixed("R"u8, right, stackalloc byte[NodeNames.ScratchBytes]));
    }

    /// <summary>
    /// A repeated header, a row of units or rules below the header, a note beside the table, or a row of totals.
    /// </summary>
    private bool HoldsNoEdge(ReadOnlySpan<byte> from, ReadOnlySpan<byte> to)
    {
        if (sourceName is null) return false;
        if (from.SequenceEqual(sourceName) && to.SequenceEqual(targetName))
        {
            return layout.Top.IsCertain && !Numerals.IsNumber(from);
        }
        if (Edges == 0 && !from.ContainsAnyExcept("-=:"u8) && !to.ContainsAnyExcept("-=:"u8)) return true;
        return (from.IsEmpty || to.IsEmpty) && ColumnNames.IsTotal(rows.Text(0));
    }

    // An extra field is harmless if it is a weight or follows numbers. Among names it may be the rest of a name.
    private void AcceptUneven(ReadOnlySpan<byte> from, ReadOnlySpan<byte> to)
    {
        firstUneven ??= rows.Line;
        // An empty last field is ordinary in a table whose ends follow other columns.
        mayBeLists |= source == 0 || rows.RawCount != layout.Width;
        if (Draft.Costs is not null && rows.Count > layout.Width) throw Uneven("costs and names");
        if (layout.IsTrusted || (layout.Top.Header is null && file.Sample.Delimiter != Delimiters.Space)) return;
        var endsAreFirst = Math.Max(source, target) == 1;
        if (endsAreFirst && (Numerals.IsNumber(from) && Numerals.IsNumber(to) || HasOnlyWeights())) return;
        throw Uneven("names", ", or set sourceColumn and targetColumn, or format");
    }

    private InputException Uneven(string things, string otherwise = "") => Faults.At(
        "uneven_rows",
        $"This row has {rows.Count} fields where {layout.Width} are expected. Quote {things} that hold a "
        + $"{Delimiters.NameOf(file.Sample.Delimiter)}{otherwise}.",
        rows.Line);

    private bool HasOnlyWeights() => rows.Count > 2
        ? Numerals.IsNumber(rows[2]) || rows[2] is [(byte)'{' or (byte)'#', ..]
        : layout.Top.Body.TrueForAll(row => row[2] is "" or ['{', ..] || Numerals.IsNumber(row[2]));

    private InputException HalfAnEdge()
    {
        var advice = layout.Top.Header is null && rows.Count == 1
            ? "Each line needs two ids with a space, tab, comma, semicolon or bar between them. For another mark, "
                + "set delimiter; for lists of neighbours, set format=adjlist."
            : $"Fill in the columns {Faults.Quote(layout.NameOf(source))} and {Faults.Quote(layout.NameOf(target))}, "
                + "or remove the row.";
        return Faults.At(
            "incomplete_edge", $"{Faults.Quote(rows.Lines.Line)} lacks an end of its edge. {advice}", rows.Line);
    }

    private void Report()
    {
        nodeRows?.Finish();
        values.Warn(Draft);
        var tableStart = layout.Top.Header?.Line ?? layout.FirstLine;
        var commentsAbove = file.Sample.LeadingComments.Count(comment => comment.Line < tableStart);
        Draft.Reading = Draft.Reading with
        {
            Header = layout.Top.Header is not null,
            SourceColumn = layout.NameOf(source),
            TargetColumn = layout.NameOf(target),
            Preview = layout.Preview(),
            RowsSkipped = skipped + layout.Top.Titles.Count + commentsAbove,
        };
        if (firstOddSkip is not null)
        {
            Draft.Warn("rows_skipped",
                $"Rows of units, totals or a repeated header were skipped, the first on line {firstOddSkip}.");
        }

        if (mayBeLists && !layout.IsTrusted)
        {
            Draft.Warn(
                "uneven_rows",
                $"Rows differ in their number of fields, first on line {firstUneven}. Each was read as one edge; "
                + "for lists of neighbours, set format=adjlist.");
        }
    }
}
