using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// Points out a status column of 0 and 1, or of open and closed. One of the two is probably out of service, but which
/// one differs between data sets.
/// </summary>
internal sealed class UnclearStatus(int column, string name)
{
    private long zeros, ones, open, closed, others;

    public void Read(RowReader row)
    {
        var value = row[column];
        if (Numerals.Value(value) is 0) zeros++;
        else if (Numerals.Value(value) is 1) ones++;
        else if (Ascii.EqualsIgnoreCase(value, "open"u8)) open++;
        else if (Ascii.EqualsIgnoreCase(value, "closed"u8)) closed++;
        else if (!value.IsEmpty) others++;
    }

    public void Warn(NetworkDraft draft)
    {
        var values = open > 0 && closed > 0 ? $"open in {open} rows and closed in {closed}"
            : zeros > 0 && ones > 0 && others == 0 ? $"0 in {zeros} rows and 1 in {ones}"
            : null;
        if (values is null) return;
        draft.Warn(
            "status_ignored",
            $"The column {Faults.Quote(name)} is {values}, and all were read as links. If some are out of service, "
            + "remove them, or mark them with 0 or false in a column named in_service.");
    }
}
