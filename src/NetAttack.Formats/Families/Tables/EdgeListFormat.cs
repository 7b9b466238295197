using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// One edge a row. The layout is guessed from a sample, and the file is read again if the rest shows the guess wrong.
/// </summary>
internal sealed class EdgeListFormat : IGraphFormat
{
    public string Name => "edgelist";

    /// <summary>
    /// A sheet with a source and a target beats any other table, which beats a list of nodes or notes. Among several
    /// with ends, the one named Links or Edges is the network.
    /// </summary>
    public static int RankSheet(GraphFile sheet)
    {
        var top = HeaderFinder.Find(sheet.Sample, sheet.Options);
        var name = ColumnNames.Normalise(sheet.Reading.Entry!);
        if (top.Header is { } header && !top.IsGuess && top.Body.Count > 0)
        {
            var isChosenByOptions = ColumnNames.FindEnds(header.Fields) is null;
            return isChosenByOptions ? 5 : name is "links" or "edges" ? 4 : 3;
        }
        if (!top.Body.Exists(row => row.Filled > 1)) return 0;
        var listsPlaces = sheet.Sample.Rows.Take(top.Titles.Count + 3)
            .Any(row => PlaceColumns.Find(row.Fields) is not null);
        var isAside = name is "nodes" or "vertices" or "notes" or "readme" or "metadata" or "about" or "info";
        return listsPlaces || isAside ? 1 : 2;
    }

    public bool Recognises(GraphFile file) => !AdjacencyListFormat.IsEvident(file);

    public NetworkDraft? Read(GraphFile file) => Read(file, EdgeLayout.Detect(file.Text, file.Sample, file.Options));

    private static NetworkDraft? Read(GraphFile file, EdgeLayout layout)
    {
        var scan = new EdgeScan(file, layout);
        var mayStartWithCounts = file.Options.Header is null
            && layout is { Top.Header: null, Columns: { Source: 0, Target: 1 } };
        if (!scan.Run(mayStartWithCounts)) return null;

        var draft = scan.Draft;
        if (layout.Top is { Header: { } header, IsCertain: false } && NamesNode(header, layout.Columns, draft))
            return Read(file, EdgeLayout.Detect(file.Text, file.Sample, file.Options with { Header = false }));
        if (scan is { FirstCommentLikeEdge: not null, SawTag: true })
        {
            return Read(file, layout with { MarkedRowsAreEdges = true });
        }

        scan.Counts?.Settle(draft, scan.Edges);
        if (file.Options.Header is true && layout.Top.Header is { Width: 2 } counts && counts[1] == $"{scan.Edges}"
            && long.TryParse(counts[0], out var nodes) && draft.Ids.StartOfRange(nodes) is not null)
        {
            draft.StatedNodes = nodes;
        }
        NameList.Check(file, layout, scan);
        if (layout.Top.Header is { } variables && CypherRows.FindEnds(variables, layout.Top.Body) is not null)
            CypherRows.UseNames(draft);
        WarnOfGuesses(file, layout, scan);
        return draft;
    }

    private static bool NamesNode(Row row, Columns columns, NetworkDraft draft) =>
        row[0] != "" && columns.Shift == 0
        && (draft.Ids.Contains(Encoding.UTF8.GetBytes(row[columns.Source]))
            || draft.Ids.Contains(Encoding.UTF8.GetBytes(row[columns.Target])));

    public static void WarnOfGuesses(GraphFile file, EdgeLayout layout, EdgeScan scan)
    {
        var draft = scan.Draft;
        var top = layout.Top;
        if (top.Titles is [var title, ..])
        {
            draft.Warn("rows_skipped",
                $"Skipped {top.Titles.Count} title rows above the table, from line {title.Line}: "
                + $"{Faults.List(title.Fields.Where(cell => cell != ""))}. If they are edges, set header=false.");
        }

        if (top is { IsGuess: true, Header: { } header })
        {
            draft.Warn("header_guessed",
                $"Line {header.Line} was read as a header: {Faults.List(header.Fields)}. If it is an edge, "
                + "set header=false.");
        }

        if (top is { Header: null, Body: [var first, _, ..] } && file.Options.Header is null
            && MayBeHeader(first, layout))
        {
            draft.Warn("header_guessed",
                $"Line {first.Line} was read as an edge: {Faults.List(first.Fields)}. If it is a header, "
                + "set header=true.");
        }

        if (layout.Columns.IsGuess)
        {
            var mayBeLists = top.Header is null && !top.Body.Exists(row => row.Fields.Any(Numerals.IsNumber));
            draft.Warn(
                "columns_guessed",
                $"Edges were read from the columns {Faults.Quote(draft.Reading.SourceColumn!)} and "
                + $"{Faults.Quote(draft.Reading.TargetColumn!)}. "
                + $"{layout.Columns.Remark} To choose others, set sourceColumn and targetColumn.".TrimStart()
                + (mayBeLists ? " If each row is a node and its neighbours, set format=adjlist." : ""));
        }
        if (scan.FirstCommentLikeEdge is { } line && draft.Ids.Range() is null)
        {
            draft.Warn("rows_skipped",
                $"Line {line} was skipped as a comment, but looks like an edge. "
                + "Under a header (header=true) such rows are edges.");
        }
    }

    /// <summary>Whether the row's ids are usual column names, or words that no other row of the sample has.</summary>
    private static bool MayBeHeader(Row row, EdgeLayout layout)
    {
        if (ColumnNames.FindEnds(row.Fields) is not null) return true;
        var source = layout.Columns.Source;
        var target = layout.Columns.Target;
        string[] ids = [row[source], row[target]];
        return !ids.Any(Numerals.IsNumber)
            && !layout.Top.Body.Skip(1).Any(other => ids.Contains(other[source]) || ids.Contains(other[target]));
    }
}
