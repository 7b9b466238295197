using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>An adjacency matrix, with labels on both sides, on one or on none. A cell that is not zero is an edge.</summary>
internal sealed class MatrixFormat : IGraphFormat
{
    /// <summary>A square table of numbers up to this size may well be a few edges with weights.</summary>
    private const int Small = 4;

    private enum Fit { None, Damaged, ByPosition, ByLabel, TwoMode }

    public string Name => "matrix";

    public bool Recognises(GraphFile file) => Table(file) is [var first, _, ..] rows
        && (file.Options.Header is false || ColumnNames.FindEnds(first.Fields) is not { IsCertain: true })
        && (first.Width > 2 || rows.Count <= 3);

    public NetworkDraft? Read(GraphFile file)
    {
        var scans = Shapes(file).Select(shape => new MatrixScan(shape).Run(file))
            .Select(scan => (Scan: scan, Fit: Judge(scan, file))).ToList();
        if (scans.Find(entry => entry.Fit > Fit.Damaged) is ({ } found, var fit)) return Read(file, found, fit);

        var mustFit = file.IsFormatStated || RepeatsLabels(Table(file));
        var damaged = scans.Where(entry => entry.Fit == Fit.Damaged || mustFit).Select(entry => entry.Scan)
            .MaxBy(scan => scan.Rows);
        if (damaged is null) return file.IsFormatStated ? throw Faults.Empty() : null;
        var fault = damaged.Fault ?? $"The matrix ends after {damaged.Rows} rows, but has {damaged.Shape.Columns} columns.";
        throw Faults.SizeMismatch(
            $"{fault} An adjacency matrix must be square and whole. If this is not one, set format.", damaged.LastLine);
    }

    private static List<Row> Table(GraphFile file) => [.. file.Sample.Rows.SkipWhile(row => row.Filled < 2)];

    /// <summary>Whether rows of numbers are labelled with words from the top row, as no edge list's are.</summary>
    private static bool RepeatsLabels(List<Row> table)
    {
        if (table is not [{ Filled: > 2 } top, .. var body] || top.Fields.Any(Numerals.IsNumber)) return false;
        HashSet<string> labels = [.. top.Fields];
        var labelled = body.Where(row => 2 * row.Fields.Count(Numerals.IsNumber) >= row.Filled && row.Filled > 2)
            .Select(row => Array.Find(row.Fields, cell => cell != "" && labels.Contains(cell))).OfType<string>().Distinct();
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
            if (hasCorner) yield return new MatrixShape(first.Line, indent, first, 1, 1, first.Width - 1);
            if (margin == 0) yield return new MatrixShape(first.Line, indent, first, 0, 1, first.Width);
        }
        if (file.Options.Header != true && margin == 0) yield return new MatrixShape(first.Line, indent, null, 0, 0, first.Width);
        if (file.Options.Header != false && margin == 0) yield return new MatrixShape(first.Line, indent, first, 0, 0, first.Width);
        if (file.Options.Header != true && margin == 0)
            yield return new MatrixShape(first.Line, indent, null, 0, 1, first.Width - 1);
    }

    private static Fit Judge(MatrixScan scan, GraphFile file) => scan.Shape is { Header: { } header, FirstCell: 1 }
        ? JudgeLabelled(scan, header, file.IsFormatStated)
        : JudgeByCells(scan, file.IsFormatStated);

    private static Fit JudgeLabelled(MatrixScan scan, Row header, bool isStated)
    {
        var size = scan.Shape.Columns;
        var hasWordLabels = !Numerals.IsNumber(header[scan.Shape.FirstLabel]);
        var hasEmptyCorner = header[0] == "";
        var isConvincing = isStated || (scan.IsTidy && size > 2);

        // Numbers repeat by chance, as in pandas's ",0,1" above rows 0 and 1.
        var labelsMatch = scan.Rows > 0 && scan.SharedLabels >= scan.Rows;
        if (labelsMatch && (hasWordLabels || isConvincing || (size > Small && hasEmptyCorner)))
        {
            if (scan.IsSquare) return Fit.ByLabel;
            return scan.Rows > 1 && size > 2 && (hasWordLabels || hasEmptyCorner) ? Fit.Damaged : Fit.None;
        }
        if (scan.IsSquare && isConvincing && AreMadeFromRows(scan)) return Fit.ByPosition;
        if (scan.Fault is not null || scan.SharedLabels > 0 || scan.Rows < 2 || !hasWordLabels) return Fit.None;

        var mayBeNumberedEdges = size <= 2 && Numerals.IsNumber(scan.RowLabels.Names[0]);
        var cellsFit = hasEmptyCorner ? scan.IsBinary || scan.IsSparse : scan.IsBinary && size > 2;
        return isStated || (cellsFit && !mayBeNumberedEdges) ? Fit.TwoMode : Fit.None;
    }

    private static Fit JudgeByCells(MatrixScan scan, bool isStated)
    {
        var size = scan.Shape.Columns;
        if (scan.Shape.Header is { } labels && Numerals.IsNumber(labels[0]) && !CountsUp(labels)) return Fit.None;
        if (scan.IsSquare)
        {
            var isLargeAndBare = scan.Shape is { Header: null, FirstCell: 0 } && size > 2 * Small;
            return isStated || isLargeAndBare || (size > 2 && scan.IsTidy) ? Fit.ByPosition : Fit.None;
        }
        var cellsFit = scan.IsBinary || (scan.HasZeroDiagonal && scan.IsSparse);
        return cellsFit && scan.Rows > 1 && size >= Small ? Fit.Damaged : Fit.None;
    }

    private static bool CountsUp(Row labels) =>
        labels[0] is "0" or "1"
            && labels.Fields.Select((label, at) => label == $"{at + labels[0][0] - '0'}").All(matches => matches);

    /// <summary>R calls the column of row 1 V1 or X1, and that of "New York" New.York.</summary>
    private static bool AreMadeFromRows(MatrixScan scan) => Enumerable.Range(0, scan.Rows).All(index =>
    {
        var (row, column) = (ColumnNames.Normalise(scan.RowLabels.Names[index]),
            ColumnNames.Normalise(scan.ColumnLabels.Names[index]));
        return column == row || column == "v" + row || column == "x" + row;
    });

    private static NetworkDraft Read(GraphFile file, MatrixScan scan, Fit fit)
    {
        var shape = scan.Shape;
        var (draft, rows) = file.OpenTable(shape.FirstLine);
        if (shape.Header is not null) rows.Next();
        var rowNames = shape.FirstCell > 0 ? scan.RowLabels.Names
            : shape.Header is not null ? scan.ColumnLabels.Names
            : NodeNames.Numbered(scan.Rows);
        var rowKeys = AddNodes(draft, rowNames);
        var columnKeys = fit == Fit.ByPosition ? rowKeys : AddNodes(draft, scan.ColumnLabels.Names);
        for (var row = 0; rows.NextUnmarked(); row++)
        {
            for (var column = 0; column < shape.Columns; column++)
            {
                if (MatrixScan.ValueOf(rows[shape.Indent + shape.FirstCell + column]) != 0)
                    draft.Link(rowKeys[row], columnKeys[column]);
            }
        }
        draft.Reading = draft.Reading with { Header = shape.Header is not null };
        if (!file.IsFormatStated && (fit == Fit.TwoMode || (fit == Fit.ByPosition && (shape.Columns <= Small || !scan.IsTidy))))
        {
            var kind = fit == Fit.TwoMode ? "a matrix that links its rows to its columns" : "an adjacency matrix";
            draft.Warn("format_guessed", $"The table was read as {kind}. If each row is one edge, set format=edgelist.");
        }
        return draft;
    }

    private static int[] AddNodes(NetworkDraft draft, NodeNames names) =>
        [.. Enumerable.Range(0, names.Count)
            .Select(node => draft.AddNode(names.Utf8(node, stackalloc byte[NodeNames.ScratchBytes])))];
}
