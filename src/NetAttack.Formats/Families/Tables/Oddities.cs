using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>What is strange about the graph of two columns, when no other two give a better one.</summary>
internal static class Oddities
{
    private const int Several = 5;

    public static string? Of(Survey survey, ColumnPair ends)
    {
        if (MayBeMatrix(survey, ends)) return "The rows are mostly counts. If the table is a matrix, set format=matrix.";
        if (survey.Rows < Several) return null;
        if (2 * ends.Loops > survey.Rows) return "Most rows then link a node to itself.";
        if (!ends.SharesValues && ends.Source.IsClock != ends.Target.IsClock) return "One of them looks like a time.";
        if (!ends.SharesValues && ends.Any(column => column.HasFewValues) && 2 * ends.Graph.Repeats > survey.Rows)
            return "One of them has few values, as a type or a layer has, and most rows repeat an edge.";
        return survey.IsWhole && ends.Graph is { IsScattered: true, Components: >= Several }
            ? "They give almost nothing but separate pairs and stars." : null;
    }

    private static bool MayBeMatrix(Survey survey, ColumnPair ends)
    {
        var (rows, width) = (survey.Rows, survey.Columns.Length);
        if (width < 4 || survey.Columns.Skip(1).Any(column => column.Kind is not (CellKind.Whole or CellKind.Fraction))) return false;
        var isSparse = 5 * survey.Columns.Sum(column => column.Zeros) >= rows * width;
        return width > Math.Max(Several, rows)
            || (isSparse && ends.Graph.Links < rows && !ends.AvoidsLoops && ends.Any(column => column.Zeros > 0))
            || (width > Several && (ends.LoopsByChance || 10 * ends.Loops > rows));
    }
}
