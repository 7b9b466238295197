using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>One way to see a table as a matrix.</summary>
/// <param name="Indent">Empty columns left of the table, which the other positions do not count.</param>
/// <param name="HasHeader">Whether the top row labels the columns.</param>
/// <param name="FirstLabel">The header's field where those start: 1 after a corner cell.</param>
/// <param name="FirstCell">1 if rows start with a label.</param>
internal sealed record MatrixShape(Row Top, int Indent, bool HasHeader, int FirstLabel, int FirstCell, int Columns)
{
    public Row? Header => HasHeader ? Top : null;
}

/// <summary>
/// What the cells of a table look like in a given shape. The pass stops at the first row that does not fit.
/// </summary>
internal sealed class MatrixScan(MatrixShape shape)
{
    /// <summary>
    /// A table with more rows than columns, and than this, is given up as soon as its cells are unlike counts.
    /// </summary>
    private const int PatientRows = 200;

    private ArcBalance balance;
    private int leadingTies, leadingZeros;
    private bool hasNegatives;

    public MatrixShape Shape => shape;

    public NameTable ColumnLabels { get; } = new();

    public NameTable RowLabels { get; } = new();

    public int Rows { get; private set; }

    /// <summary>How many row labels are column labels too.</summary>
    public int SharedLabels { get; private set; }

    public long Zeros { get; private set; }

    public bool IsBinary { get; private set; } = true;

    public bool HasZeroDiagonal { get; private set; } = true;

    public long LastLine { get; private set; }

    /// <summary>What is wrong with <see cref="LastLine"/>, if the pass stopped there.</summary>
    public string? Fault { get; private set; }

    public bool IsSparse => 2 * Zeros >= (long)Rows * shape.Columns;

    public bool IsSquare => Fault is null && Rows == shape.Columns;

    /// <summary>
    /// A square that is not symmetric and links nodes to themselves may link two kinds of node, as many of each.
    /// </summary>
    public bool MayHaveSides => !HasZeroDiagonal && !balance.IsSymmetric;

    /// <summary>Whether the cells have a pattern that a few rows of edges would hardly have by chance.</summary>
    public bool IsTidy => IsBinary || HasZeroDiagonal || (balance.IsSymmetric && Zeros > 0);

    /// <summary>
    /// Whether the cells are many zeros and some counts, and the first two columns are unlike an edge's ends: those
    /// seldom agree.
    /// </summary>
    public bool HoldsCounts
    {
        get
        {
            if (IsBinary) return shape.Columns > 3 || (shape.Columns == 3 && Rows > 3);
            if (hasNegatives || shape.Columns <= 2 || 4 * Zeros < (long)Rows * shape.Columns) return false;
            var oftenAgree = (shape.Columns > 4 ? 10 : 4) * leadingTies >= Rows;
            return 10 * leadingZeros >= Rows || oftenAgree || shape.Columns >= Math.Max(8, Rows);
        }
    }

    /// <summary>A missing value and FALSE are 0. Null if the cell is no number.</summary>
    public static double? ValueOf(ReadOnlySpan<byte> cell) => cell.IsEmpty ? 0
        : Numerals.Value(cell) ?? Encoding.UTF8.GetString(cell).ToLowerInvariant() switch
        {
            "true" => 1,
            "false" or "na" or "nan" => 0,
            _ => null,
        };

    public MatrixScan Run(GraphFile file)
    {
        var (_, rows) = file.OpenTable(shape.Top.Line);
        if (shape.Header is not null && rows.Next())
        {
            LastLine = rows.Line;
            for (var column = 0; column < shape.Columns; column++)
                Fault ??= AddLabel(ColumnLabels, rows[shape.Indent + shape.FirstLabel + column]);
        }
        while (Fault is null && rows.NextUnmarked())
        {
            LastLine = rows.Line;
            Fault = Measure(rows, file.IsFormatStated);
        }
        return this;
    }

    private static string? AddLabel(NameTable labels, ReadOnlySpan<byte> label)
    {
        var expected = labels.Count;
        return label.Length is 0 or > ReadLimits.NameBytes || labels.Intern(label) != expected
            ? "A label is empty, too long or repeated." : null;
    }

    private string? Measure(RowReader row, bool isStated)
    {
        var firstCell = shape.Indent + shape.FirstCell;
        var width = firstCell + shape.Columns;
        if (row.Count > width || row.RawCount < width) return $"This row has {row.Count} fields, not {width}.";
        // Only a table of two kinds of node may be taller than it is wide.
        var isLabelled = shape is { Header: not null, FirstCell: 1 } && Zeros > 0;
        if (Rows >= Math.Max(shape.Columns, PatientRows) && !isStated && !isLabelled && !HoldsCounts)
            return "The matrix has more rows than columns.";
        if (shape.FirstCell > 0)
        {
            if (AddLabel(RowLabels, row[shape.Indent]) is { } fault) return fault;
            if (ColumnLabels.IndexOf(row[shape.Indent]) >= 0) SharedLabels++;
        }
        for (var column = 0; column < shape.Columns; column++)
        {
            if (ValueOf(row[firstCell + column]) is not { } value)
                return $"{Faults.Quote(row[firstCell + column])} is not a number.";
            if (value == 0)
            {
                Zeros++;
                continue;
            }
            IsBinary &= value == 1;
            hasNegatives |= value < 0;
            HasZeroDiagonal &= column != Rows;
            balance.Add(Rows, column, value);
        }
        if (ValueOf(row[firstCell]) is var lead && lead == ValueOf(row[firstCell + 1]))
        {
            leadingTies += 1;
            leadingZeros += lead == 0 ? 1 : 0;
        }
        Rows++;
        return null;
    }
}
