using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// How a table fits as a matrix. A rectangle links rows to columns, and is taken only if no other shape fits.
/// </summary>
internal enum Fit { None, Damaged, Rectangle, ByPosition, ByLabel, TwoMode }

/// <summary>
/// Tells a matrix from an edge list, and an adjacency matrix from one that links its rows to its columns.
/// </summary>
internal static class MatrixJudge
{
    /// <summary>A square table of numbers up to this size may well be a few edges with weights.</summary>
    public const int Small = 4;

    public static Fit Judge(MatrixScan scan, bool isStated, bool hasSides)
    {
        if (hasSides) return IsRectangle(scan, isStated, Fit.None) ? Fit.Rectangle : Fit.None;
        var fit = scan.Shape is { Header: { } header, FirstCell: 1 }
            ? JudgeLabelled(scan, header, isStated)
            : JudgeByCells(scan, isStated);
        return fit < Fit.Rectangle && IsRectangle(scan, isStated, fit) ? Fit.Rectangle : fit;
    }

    private static bool IsRectangle(MatrixScan scan, bool isStated, Fit otherwise)
    {
        var shape = scan.Shape;
        var size = scan.Shape.Columns;
        if (scan.Fault is not null || scan.Rows < 2 || size < 2) return false;
        var namesRows = shape.FirstCell > 0 && !Numerals.IsNumber(scan.RowLabels.Names[0]);
        var namesColumns = shape.Header is { } top && !Numerals.IsNumber(top[shape.FirstLabel]);
        var hasOpenCorner = shape is { Header: { } header, FirstCell: 1 } && (shape.FirstLabel == 0 || header[0] == "");

        // Numbers count as labels only with evidence. Otherwise the candidate shape without labels covers them.
        if (shape.FirstCell > 0 && !namesRows && !hasOpenCorner && !(namesColumns && scan.Rows > 2 * Small))
        {
            return false;
        }
        if (shape.Header is { } labels && !namesColumns && !hasOpenCorner && !namesRows && !labels.CountsUp())
        {
            return false;
        }
        if (shape.Header is null && size > 2 && shape.Top.CountsUp()) return false;
        if (isStated) return true;

        // An adjacency matrix that has lost rows, gained a row of totals or has a misspelt label is not to be read as
        // another kind.
        var sharesNames = namesRows
            && (scan.SharedLabels == Math.Min(scan.Rows, size) || (scan.IsSquare && 2 * scan.SharedLabels > size));
        var mayBeCutShort = otherwise == Fit.Damaged && scan.HasZeroDiagonal && scan.Rows <= size + 1;
        if (sharesNames || mayBeCutShort) return false;
        return scan.HoldsCounts || (namesRows && hasOpenCorner && (size > Small || 5 * scan.Zeros >= scan.Rows * size));
    }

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
        if (scan.Shape.Header is { } labels && Numerals.IsNumber(labels[0]) && !labels.CountsUp()) return Fit.None;
        if (scan.IsSquare)
        {
            var isLargeAndBare = scan.Shape is { Header: null, FirstCell: 0 } && size > 2 * Small;
            return isStated || isLargeAndBare || (size > 2 && scan.IsTidy) ? Fit.ByPosition : Fit.None;
        }
        var cellsFit = scan.IsBinary || (scan.HasZeroDiagonal && scan.IsSparse);
        return cellsFit && scan.Rows > 1 && size >= Small ? Fit.Damaged : Fit.None;
    }

    /// <summary>R calls the column of row 1 V1 or X1, and that of "New York" New.York.</summary>
    private static bool AreMadeFromRows(MatrixScan scan) => Enumerable.Range(0, scan.Rows).All(index =>
    {
        var row = ColumnNames.Normalise(scan.RowLabels.Names[index]);
        var column = ColumnNames.Normalise(scan.ColumnLabels.Names[index]);
        return column == row || column == "v" + row || column == "x" + row;
    });
}
