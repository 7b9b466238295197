using System.Numerics;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Families.Binary;

/// <summary>The cells of a matrix in one of SciPy's sparse layouts: CSR, CSC, COO, BSR or DIA.</summary>
/// <param name="open">Opens one of the matrix's arrays by its name.</param>
internal sealed class SparseMatrix(string layout, long rows, long columns, Func<string, NumPyArray> open)
{
    /// <summary>What summing takes for each stored cell.</summary>
    private const int BytesPerCell = 24;

    private readonly NumPyArray values = open("data");

    /// <summary>A stored cell, and where its value lies among the values.</summary>
    private readonly record struct Entry(long Row, long Column, long At);

    /// <summary>Each cell once. SciPy may store a cell several times, and its value is then the sum.</summary>
    public IEnumerable<(long Row, long Column, Complex Value)> Cells(ReadLimits limits)
    {
        var stored = Stored();
        var cells = layout switch
        {
            "csc" => stored.Select(cell => new Entry(cell.Column, cell.Row, cell.At)),
            "bsr" => stored.SelectMany(CellsOfBlock),
            _ => stored,
        };
        if (layout == "dia" || AreAscending(stored))
            return cells.Select(cell => (cell.Row, cell.Column, values[cell.At]));

        limits.Admit(0, values.Count, BytesPerCell * values.Count);
        return Summed(cells);
    }

    // Cells in strictly ascending order cannot repeat, so the usual matrix is streamed and never held.
    private static bool AreAscending(IEnumerable<Entry> cells)
    {
        var last = (Row: -1L, Column: -1L);
        foreach (var cell in cells)
        {
            if (last.CompareTo((cell.Row, cell.Column)) >= 0) return false;
            last = (cell.Row, cell.Column);
        }
        return true;
    }

    private IEnumerable<(long Row, long Column, Complex Value)> Summed(IEnumerable<Entry> cells)
    {
        var places = new long[values.Count];
        var terms = new Complex[values.Count];
        var count = 0;
        foreach (var cell in cells)
        {
            var value = values[cell.At];
            terms[count] = value;
            places[count] = (cell.Row * columns) + cell.Column;
            count++;
        }
        Array.Sort(places, terms, 0, count);

        var sum = Complex.Zero;
        for (var at = 0; at < count; at++)
        {
            sum += terms[at];
            if (at + 1 < count && places[at + 1] == places[at]) continue;
            yield return (places[at] / columns, places[at] % columns, sum);
            sum = Complex.Zero;
        }
    }

    /// <summary>In the order of the file: transposed for CSC, and one entry for each block of BSR.</summary>
    private IEnumerable<Entry> Stored() => layout switch
    {
        "csr" => Compressed(rows, columns),
        "csc" => Compressed(columns, rows),
        "coo" => Coordinates(),
        "bsr" when values.Shape is [_, > 0 and var height, > 0 and var width] =>
            Compressed(rows / height, columns / width),
        "dia" when values.Shape is [_, > 0 and var length] => Diagonals(length),
        _ => throw Faults.Malformed($"The matrix has the layout {Faults.Quote(layout)}, or values that do not fit it."),
    };

    private IEnumerable<Entry> Compressed(long majorCount, long minorCount)
    {
        var starts = open("indptr");
        var minors = open("indices");
        var at = starts.Whole(0, 0, 0);
        for (var major = 0L; major < majorCount; major++)
        {
            for (var end = starts.Whole(major + 1, at, minors.Count); at < end; at++)
                yield return new Entry(major, minors.Whole(at, 0, minorCount - 1), at);
        }
    }

    private IEnumerable<Entry> Coordinates()
    {
        var rowOf = open("row");
        var columnOf = open("col");
        for (var at = 0L; at < Math.Max(values.Count, rowOf.Count); at++)
            yield return new Entry(rowOf.Whole(at, 0, rows - 1), columnOf.Whole(at, 0, columns - 1), at);
    }

    private IEnumerable<Entry> CellsOfBlock(Entry block)
    {
        var height = values.Shape[1];
        var width = values.Shape[2];
        for (var cell = 0L; cell < height * width; cell++)
        {
            var row = (block.Row * height) + (cell / width);
            var column = (block.Column * width) + (cell % width);
            yield return new Entry(row, column, (block.At * height * width) + cell);
        }
    }

    private IEnumerable<Entry> Diagonals(long length)
    {
        var offsets = open("offsets");
        for (var diagonal = 0L; diagonal < offsets.Count; diagonal++)
        {
            var offset = offsets.Whole(diagonal, int.MinValue, int.MaxValue);
            var end = Math.Min(Math.Min(length, columns), rows + offset);
            for (var column = Math.Max(0, offset); column < end; column++)
                yield return new Entry(column - offset, column, (diagonal * length) + column);
        }
    }
}
