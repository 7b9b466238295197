using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>What is strange about the graph of two columns, when no other two give a better one.</summary>
internal static class ColumnDoubts
{
    public const string MatrixAdvice = "The rows are mostly counts. If the table is a matrix, set format=matrix.";

    private const int Several = 5;
    private const int ManyRows = 100;

    public static string? Of(Survey survey, ColumnPair ends)
    {
        if (MayBeMatrix(survey, ends)) return MatrixAdvice;
        if (survey.Rows < Several) return null;
        if (2 * ends.SelfLoops > survey.Rows) return "Most rows then link a node to itself.";
        if (!ends.SharesValues && ends.Source.IsTimestamp != ends.Target.IsTimestamp)
        {
            return "One of them looks like a time.";
        }
        if (!ends.SharesValues && ends.Any(column => column.HasFewValues) && 2 * ends.Graph.Repeats > survey.Rows)
            return "One of them has few values, as a type or a layer has, and most rows repeat an edge.";
        return survey.IsWhole && ends.Graph is { IsScattered: true, Components: >= Several }
            ? "They give almost nothing but separate pairs and stars." : null;
    }

    public static bool MayBeMatrix(Survey survey, ColumnPair ends)
    {
        var rows = survey.Rows;
        var width = survey.Columns.Length;
        if (survey.Columns.Skip(1).Any(column => column.Kind is not (CellKind.Whole or CellKind.Fraction)))
        {
            return false;
        }
        if (HoldsFewCounts(survey, ends)) return true;
        if (width < 4) return false;
        var isSparse = 5 * survey.Columns.Sum(column => column.Zeros) >= rows * width;
        return width > Math.Max(Several, rows)
            || (isSparse && ends.Graph.Links < rows && !ends.AvoidsSelfLoops && ends.Any(column => column.Zeros > 0))
            || (width > Several && (ends.HasSelfLoopsByChance || 10 * ends.SelfLoops > rows));
    }

    /// <summary>
    /// Counts start near 0 and leave wide gaps, or have 0 again and again. The nodes of a short list fill their range,
    /// and differ.
    /// </summary>
    private static bool HoldsFewCounts(Survey survey, ColumnPair ends)
    {
        var cells = survey.Columns.Skip(1).ToList();
        if (survey.Rows is < Several - 1 or > ManyRows
            || cells.Exists(column => column.Kind != CellKind.Whole || column.Least < 0))
        {
            return false;
        }
        if (ends.Source is { Kind: CellKind.Word, IsUnique: true }) return cells.Count > 2;
        // Sorted sources, or one weight throughout, speak for edges.
        if (ends.Source is not { Kind: CellKind.Whole, Ascends: false }
            || survey.Columns.Any(column => column is { Counts.Count: 1, Zeros: 0 }))
        {
            return false;
        }
        var least = Math.Min(ends.Source.Least, ends.Target.Least);
        var greatest = Math.Max(ends.Source.Greatest, ends.Target.Greatest);
        var zeros = survey.Columns.Sum(column => column.Zeros);
        return (least is >= 0 and <= 2 && greatest > 2 * ends.Nodes && (zeros > 0 || !ends.IsSimple))
            || (!ends.IsSimple && ends.Any(column => column.Zeros > 1) && cells[^1].Zeros > 0);
    }
}
