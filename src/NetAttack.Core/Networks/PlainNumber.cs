using System.Buffers.Text;

namespace NetAttack.Core.Networks;

/// <summary>
/// Numbers that can stand for their own spelling: digits only, with no leading zero. <c>007</c> is not one.
/// </summary>
internal static class PlainNumber
{
    public static bool TryParse(ReadOnlySpan<byte> text, out long number)
    {
        number = 0;
        if (text.Length is 0 or > 19 || (text[0] == '0' && text.Length > 1)) return false;
        foreach (var character in text)
        {
            var digit = (uint)(character - '0');
            if (digit > 9) return false;
            number = (number * 10) + digit;
        }
        // Nineteen digits fit 64 bits, so an overflow shows in the sign.
        return number >= 0;
    }

    public static ReadOnlySpan<byte> Spell(long number, Span<byte> scratch)
    {
        Utf8Formatter.TryFormat(number, scratch, out var length);
        return scratch[..length];
    }
}
