using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Sampling;

internal enum CellKind { Empty, Missing, Whole, Fraction, Time, Word }

/// <summary>What kind of thing a field holds, and its value if that is a number.</summary>
internal readonly partial record struct Cell(CellKind Kind, double Number = double.NaN)
{
    public static Cell Of(ReadOnlySpan<byte> field)
    {
        if (field.IsEmpty) return new(CellKind.Empty);
        if (Numerals.Value(field) is { } number)
        {
            return new(double.IsInteger(number) ? CellKind.Whole : CellKind.Fraction, number);
        }
        var text = Encoding.UTF8.GetString(field);
        if (text is "NA" or "NaN" or "nan" or "NULL" or "null" or "\\N") return new(CellKind.Missing);
        return new(DateOrTime().IsMatch(text) ? CellKind.Time : CellKind.Word);
    }

    [GeneratedRegex(
        @"\A(\d{4}[-/]\d\d[-/]\d\d([ T]|\z)|\d\d?[/.]\d\d?[/.]\d{4}( |\z)|\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[AP]M)?\z)")]
    private static partial Regex DateOrTime();
}
