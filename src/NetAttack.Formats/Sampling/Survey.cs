using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Sampling;

/// <summary>
/// The columns of a table, from all of its rows or from stretches spread over it: the first rows of a sorted file say
/// little.
/// </summary>
internal sealed class Survey
{
    private const int Stretches = 16;
    private const int StretchBytes = 32 << 10;
    private const int MostColumns = 48;
    private const int LongestCell = 256;

    private readonly NameTable values = new();
    private readonly List<Cell> cellOfValue = [];
    private readonly List<int>[] cells;

    /// <param name="firstLine">The first below the header.</param>
    public Survey(TextFile text, char delimiter, long firstLine, int width)
    {
        cells = [.. Enumerable.Range(0, Math.Min(width, MostColumns)).Select(_ => new List<int>())];
        var top = new RowReader(text, delimiter);
        top.SkipTo(firstLine);
        var start = top.Lines.Offset;
        var length = text.Length - top.Lines.Offset;
        IsWhole = length <= Stretches * StretchBytes;
        Take(top, IsWhole ? text.Length : start + StretchBytes);
        for (var stretch = 1; stretch < Stretches && !IsWhole; stretch++)
        {
            var rows = new RowReader(text.Slice(start + (length / Stretches * stretch), text.Length), delimiter);
            rows.Lines.Next(); // The stretch starts within a line.
            Take(rows, StretchBytes);
        }
        Columns = [.. cells.Select((column, position) => new ColumnProfile(position, [.. column], cellOfValue))];
    }

    public bool IsWhole { get; }

    public ColumnProfile[] Columns { get; }

    public int Rows => cells[0].Count;

    /// <summary>The values of all the columns are numbered together, from 0 to below this.</summary>
    public int ValueCount => values.Count;

    public string TextOf(int value) => values.Names[value];

    /// <summary>NaN unless the value is a number.</summary>
    public double NumberOf(int value) => cellOfValue[value].Number;

    private void Take(RowReader rows, long end)
    {
        try
        {
            while (rows.NextUnmarked() && rows.Lines.Offset < end)
            {
                for (var column = 0; column < cells.Length && rows.Count > 1; column++)
                {
                    cells[column].Add(Intern(rows[column]));
                }
            }
        }
        catch (InputException)
        {
            // A stretch may start within quotes. If the fault is real, the reader meets it and reports it.
        }
    }

    private int Intern(ReadOnlySpan<byte> text)
    {
        text = text[..Math.Min(text.Length, LongestCell)];
        // pandas may write the same node as 2 in one column and as 2.0 in the other.
        var value = values.Intern(text.EndsWith(".0"u8) ? text[..^2] : text);
        if (value == cellOfValue.Count) cellOfValue.Add(Cell.Of(text));
        return value;
    }
}
