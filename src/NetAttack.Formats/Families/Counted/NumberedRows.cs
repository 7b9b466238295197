using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>Checks for formats that declare their size and number their nodes from 1.</summary>
internal static class NumberedRows
{
    public static long Node(this RowReader row, int column, long count)
    {
        if (row[column].IsEmpty) throw Faults.At("incomplete_edge", "The row ends where a node's number should stand.", row.Line);
        if (row.Number(column) is not { } node)
            throw Faults.Malformed($"{Faults.Quote(row[column])} is not a node's number.", row.Line);
        return node >= 1 && node <= count
            ? node : throw Faults.SizeMismatch($"Node {node} is outside the declared range of 1 to {count}.", row.Line);
    }

    public static InputException TooFew(long found, long declared, string things, long lastLine) =>
        Faults.CutShort($"There are {found} of the {declared} {things} that the file declares.", lastLine);

    public static InputException TooMany(long declared, string things, long line) =>
        Faults.SizeMismatch($"There are more than the {declared} {things} that the file declares.", line);
}
