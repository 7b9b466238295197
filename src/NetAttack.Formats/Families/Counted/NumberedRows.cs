using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>Checks for formats that declare their size and number their nodes from 1.</summary>
internal static class NumberedRows
{
    public static long Node(this RowReader row, int column, long count, int first = 1)
    {
        if (row[column].IsEmpty)
        {
            throw Faults.At("incomplete_edge", "The row ends where a node's number should stand.", row.Line);
        }
        if (row.Number(column) is not { } node)
            throw Faults.Malformed($"{Faults.Quote(row[column])} is not a node's number.", row.Line);
        var last = count + first - 1;
        return node >= first && node <= last
            ? node
            : throw Faults.SizeMismatch($"Node {node} is outside the declared range of {first} to {last}.", row.Line);
    }

    public static InputException TooFew(long found, long declared, string things, long lastLine) =>
        Faults.CutShort($"There are {found} of the {declared} {things} that the file declares.", lastLine);

    public static InputException TooMany(long declared, string things, long line) =>
        Faults.SizeMismatch($"There are more than the {declared} {things} that the file declares.", line);
}
