using ExcelDataReader;

namespace NetAttack.Formats.Packing;

/// <summary>
/// A cell that is merged down over several rows shows its value beside each of them, as a source does beside its
/// targets. The file stores the value only in the first row, so this repeats it in the others.
/// </summary>
internal sealed class MergedCells(CellRange[]? ranges)
{
    private readonly ILookup<int, CellRange> startingInRow =
        (ranges ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);

    /// <summary>For each column, the value of the last merged cell and the last row that it covers.</summary>
    private readonly Dictionary<int, (string Value, int LastRow)> open = [];

    /// <summary>Call this for each row in turn.</summary>
    public void Fill(int row, string[] cells)
    {
        foreach (var (column, merged) in open)
        {
            if (row <= merged.LastRow && cells[column] == "") cells[column] = merged.Value;
        }
        foreach (var range in startingInRow[row].Where(range => (uint)range.FromColumn < cells.Length))
            open[range.FromColumn] = (cells[range.FromColumn], range.ToRow);
    }
}
