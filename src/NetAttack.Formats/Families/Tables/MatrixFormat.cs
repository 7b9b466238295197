using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// A square or a rectangle, with labels on both sides, on one or on none. A cell that is not zero is an edge.
/// </summary>
/// <param name="hasSides">Whether even a square links its rows to its columns. Only the user can say so.</param>
internal sealed class MatrixFormat(bool hasSides) : IGraphFormat
{
    public string Name => hasSides ? "biadjacency" : "matrix";

    public bool Recognises(GraphFile file) => !hasSides && Table(file) is [var first, _, ..] rows
        && (file.Options.Header is false || ColumnNames.FindEnds(first.Fields) is not { IsCertain: true })
        && (first.Width > 2 || rows.Count <= 3);

    public NetworkDraft? Read(GraphFile file)
    {
        var scans = Shapes(file).Select(shape => new MatrixScan(shape).Run(file))
            .Select(scan => (Scan: scan, Fit: MatrixJudge.Judge(scan, file.IsFormatStated, hasSides))).ToList();
        var fitting = scans.Where(entry => entry.Fit > Fit.Damaged).OrderBy(entry => entry.Fit == Fit.Rectangle);
        if (fitting.FirstOrDefault() is ({ } found, var fit))
            return fit == Fit.Rectangle && !file.IsFormatStated && NamesEnds(found) ? null : Read(file, found, fit);

        var mustFit = file.IsFormatStated || RepeatsLabels(Table(file));
        var damaged = scans.Where(entry => entry.Fit == Fit.Damaged || mustFit).Select(entry => entry.Scan)
            .MaxBy(scan => scan.Rows);
        if (damaged is null) return file.IsFormatStated ? throw Faults.Empty() : null;
        var fault = damaged.Fault
            ?? $"The matrix ends after {damaged.Rows} rows, but has {damaged.Shape.Columns} columns.";
        var otherwise = damaged.Fault is null
            ? ": format=matrix takes it as a rectangle that links its rows to its columns"
            : "";
        throw Faults.SizeMismatch(
            $"{fault} An adjacency matrix must be square and whole. If this is not one, set format{otherwise}.",
            damaged.LastLine);
    }

    /// <summary>bus0 and bus1 are the ends of links. With bus2 beside them, they may label a matrix.</summary>
    private static bool NamesEnds(MatrixScan scan)
    {
        if (scan is not { IsBinary: false, Shape.Header: { } header }) return false;
        if (ColumnNames.FindEnds(header.Fields) is not { IsVague: false } ends) return false;
        var name = header[ends.Source];
        bool HasSameStem(string label) =>
            label.Length == name.Length && label.StartsWith(name[..^1], StringComparison.Ordinal);
        return name != "" && header.Fields.Count(HasSameStem) <= 2;
    }

    private static List<Row> Table(GraphFile file) => [.. file.Sample.Rows.SkipWhile(row => row.Filled < 2)];

    /// <summary>Whether rows of numbers are labelled with words from the top row, as no edge list's are.</summary>
    private static bool RepeatsLabels(List<Row> table)
    {
        if (table is not [{ Filled: > 2 } top, .. var body] || top.Fields.Any(Numerals.IsNumber)) return false;
        HashSet<string> labels = [.. top.Fields];
        var labelled = body.Where(row => 2 * row.Fields.Count(Numerals.IsNumber) >= row.Filled && row.Filled > 2)
            .Select(row => Array.Find(row.Fields, cell => cell != "" && labels.Contains(cell)))
            .OfType<string>()
            .Distinct();
        return labelled.Count() >= Math.Max(2, (body.Count + 1) / 2) && body.Count <= top.Width + 2;
    }

    private static IEnumerable<MatrixShape> Shapes(GraphFile file)
    {
        if (Table(file) is not [var top, ..] table) yield break;
        var indent = table.Min(row => row.Indent);
        var first = top with { Fields = top.Fields[indent..], Width = top.Width - indent };
        var hasCorner = !Numerals.IsNumber(first[0]);
        var margin = first.Indent;
        if (file.Options.Header != false && margin <= 1)
        {
            if (hasCorner) yield return new MatrixShape(first, indent, true, 1, 1, first.Width - 1);
            if (margin == 0) yield return new MatrixShape(first, indent, true, 0, 1, first.Width);
        }
        if (file.Options.Header != true && margin == 0)
        {
            yield return new MatrixShape(first, indent, false, 0, 0, first.Width);
        }
        if (file.Options.Header != false && margin == 0)
        {
            yield return new MatrixShape(first, indent, true, 0, 0, first.Width);
        }
        if (file.Options.Header != true && margin == 0)
            yield return new MatrixShape(first, indent, false, 0, 1, first.Width - 1);
    }

    private static NetworkDraft Read(GraphFile file, MatrixScan scan, Fit fit)
    {
        var shape = scan.Shape;
        var (draft, rows) = file.OpenTable(shape.Top.Line);
        draft.ListsBothWays = true;
        if (shape.Header is not null) rows.Next();
        var (rowKeys, columnKeys) = fit is Fit.Rectangle or Fit.TwoMode
            ? AddSides(draft, scan)
            : AddNodes(draft, scan, fit);
        for (var row = 0; row < rowKeys.Length && rows.NextUnmarked(); row++)
        {
            for (var column = 0; column < columnKeys.Length; column++)
            {
                if (MatrixScan.ValueOf(rows[shape.Indent + shape.FirstCell + column]) != 0)
                    draft.Link(rowKeys[row], columnKeys[column]);
            }
        }
        draft.Reading = draft.Reading with { Header = shape.Header is not null };
        if (!file.IsFormatStated && Doubt(scan, fit) is { } doubt) draft.Warn("format_guessed", doubt);
        return draft;
    }

    private static string? Doubt(MatrixScan scan, Fit fit)
    {
        const string Edges = "If each row is one edge, set format=edgelist.";
        if (fit is Fit.TwoMode or Fit.Rectangle)
        {
            return $"The table was read as a matrix that links its rows to its columns. {Edges}";
        }
        if (fit == Fit.ByLabel || (scan is { IsTidy: true, MayHaveSides: false, Shape.Columns: > MatrixJudge.Small }))
        {
            return null;
        }
        var sides = scan.MayHaveSides ? " If rows and columns are different nodes, set format=biadjacency." : "";
        return $"The table was read as an adjacency matrix. {Edges}{sides}";
    }

    private static (int[] Rows, int[] Columns) AddNodes(NetworkDraft draft, MatrixScan scan, Fit fit)
    {
        var rows = AddNodes(draft, scan.Shape.FirstCell > 0 ? scan.RowLabels.Names
            : scan.Shape.HasHeader ? scan.ColumnLabels.Names
            : NodeNames.Numbered(scan.Rows));
        return (rows, fit == Fit.ByPosition ? rows : AddNodes(draft, scan.ColumnLabels.Names));
    }

    /// <summary>
    /// A side without labels is numbered from L1 or R1. Numbers that label both sides get those letters too.
    /// </summary>
    private static (int[] Rows, int[] Columns) AddSides(NetworkDraft draft, MatrixScan scan)
    {
        var numbersClash = scan.SharedLabels > 0 && Numerals.IsNumber(scan.RowLabels.Names[0]);
        int[] Side(string letter, NameTable labels, int count) =>
            labels.Count == 0 ? AddNodes(draft, new RangeNames(1, count), letter)
            : AddNodes(draft, labels.Names, numbersClash ? letter : "", skipLast: EndsWithTotals(draft, labels.Names));
        return (Side("L", scan.RowLabels, scan.Rows), Side("R", scan.ColumnLabels, scan.Shape.Columns));
    }

    /// <summary>As a node, a margin of totals would be linked to the whole of the other side.</summary>
    private static bool EndsWithTotals(NetworkDraft draft, TextNames labels)
    {
        var last = labels[labels.Count - 1];
        if (ColumnNames.Normalise(last) is not ("total" or "totals" or "grandtotal" or "sum" or "summe" or "abundance"))
        {
            return false;
        }
        draft.Warn(
            "rows_skipped",
            $"The last row or column, {Faults.Quote(last)}, was skipped as totals. If it is a node, rename it.");
        return true;
    }

    private static int[] AddNodes(NetworkDraft draft, NodeNames names, string prefix = "", bool skipLast = false) =>
    [
        .. Enumerable.Range(0, names.Count - (skipLast ? 1 : 0))
            .Select(node => draft.AddNode(Encoding.UTF8.GetBytes(prefix + names[node]))),
    ];
}
