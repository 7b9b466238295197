using System.Buffers;
using System.Globalization;
using System.Text;

namespace NetAttack.Formats.Text;

/// <summary>Tells numbers from words, with either a point or a comma before the decimals.</summary>
internal static class Numerals
{
    public const int Longest = 400;

    private static readonly SearchValues<byte> Characters = SearchValues.Create("0123456789+-.,eE"u8);
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = "," };

    public static bool IsNumber(string text) => IsNumber(Encoding.UTF8.GetBytes(text));

    public static bool IsNumber(ReadOnlySpan<byte> text) => Value(text) is not null;

    /// <summary>A number such as a weight, which is unlikely to be an id.</summary>
    public static bool IsFraction(ReadOnlySpan<byte> text) =>
        text.ContainsAny(".,eE"u8) && Value(text) is { } value && !double.IsInteger(value);

    public static bool IsZero(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'0', ..]) return false;
        var other = text.IndexOfAnyExcept("0.,"u8);
        return other < 0 || text[other] is (byte)'e' or (byte)'E';
    }

    public static double? Value(ReadOnlySpan<byte> text)
    {
        if (text is [>= (byte)'0' and <= (byte)'9']) return text[0] - '0';
        if (text.Length > Longest || text.ContainsAnyExcept(Characters)) return null;
        var format = text.Contains((byte)',') ? DecimalComma : NumberFormatInfo.InvariantInfo;
        return double.TryParse(text, NumberStyles.Float, format, out var value) ? value : null;
    }
}
