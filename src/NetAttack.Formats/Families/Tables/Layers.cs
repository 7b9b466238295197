using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// Multiplex files: <c>layer u v weight</c>, sorted by layer. Where a few hubs have most links, u and v share too few
/// values to stand out as ends, but u repeats within a layer and the three together never do.
/// </summary>
internal static class Layers
{
    private const int LeastValues = 10;

    /// <summary>The second and third columns, if the table has that shape.</summary>
    public static ColumnPair? EndsAfter(Survey survey, ColumnPair usual)
    {
        if (survey.Columns is not [{ Ascends: true, Least: 0 or 1 } layer, var from, var to, var weight]
            || weight.Kind is not (CellKind.Whole or CellKind.Fraction)
            || usual.Source != layer || usual.Target != from || 4 * usual.Graph.Repeats < survey.Rows
            || survey.Columns[..3].Any(column => column.Kind != CellKind.Whole))
        {
            return null;
        }
        var fewer = Math.Min(from.Counts.Count, to.Counts.Count);
        var overlaps = fewer >= LeastValues && 2 * from.Counts.Keys.Count(to.Counts.ContainsKey) >= fewer;
        return overlaps && layer.Values.Zip(from.Values, to.Values).Distinct().Count() == survey.Rows
            ? new ColumnPair(survey, from.Position, to.Position) : null;
    }
}
