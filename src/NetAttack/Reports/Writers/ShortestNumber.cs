using System.Buffers.Text;
using System.Numerics;

namespace NetAttack.Reports.Writers;

/// <summary>
/// Spells a double as the framework does, in the fewest digits that read back the same. Whole numbers and ordinary
/// fractions, which fill a trajectory, take a fraction of the framework's time.
/// </summary>
internal static class ShortestNumber
{
    public const int MostBytes = 32;

    private const int MantissaBits = 52;
    private const int ExponentBias = 1075;

    /// <summary>One more than a double ever needs.</summary>
    private const int Digits = 18;

    /// <summary>From 5 to the power of <see cref="Digits"/>.</summary>
    private static ReadOnlySpan<ulong> PowersOfFive =>
        [3_814_697_265_625, 19_073_486_328_125, 95_367_431_640_625, 476_837_158_203_125];

    /// <summary>Gives the length. The value is finite, and the text has room for <see cref="MostBytes"/>.</summary>
    public static int Spell(double value, Span<byte> text)
    {
        if (value is >= 1 and < 1e15 && double.IsInteger(value)) return Spell((long)value, text);
        if (value is >= 1e-4 and < 1 && TryShorten(value, out var digits, out var places))
        {
            return SpellFraction(digits, places, text);
        }
        Utf8Formatter.TryFormat(value, text, out var length);
        return length;
    }

    public static int Spell(long value, Span<byte> text)
    {
        Utf8Formatter.TryFormat(value, text, out var length);
        return length;
    }

    // Scales the value and the midpoints to its two neighbours exactly, then drops digits for as long as the midpoints
    // differ.
    private static bool TryShorten(double value, out ulong digits, out int places)
    {
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var doubled = 2 * ((bits & ((1UL << MantissaBits) - 1)) | (1UL << MantissaBits));
        var zeros = value >= 0.1 ? 0 : value >= 0.01 ? 1 : value >= 0.001 ? 2 : 3;
        places = Digits + zeros;
        var shift = ExponentBias + 1 - (int)(bits >> MantissaBits) - places;
        ulong Scaled(ulong mantissa) => (ulong)(Math.BigMul(mantissa, PowersOfFive[zeros]) >> shift);

        digits = Scaled(doubled);
        // A value that these digits spell exactly may be a tie, or a power of two, whose lower neighbour is nearer.
        if (BitOperations.TrailingZeroCount(doubled) >= shift) return false;

        var low = Scaled(doubled - 1);
        var high = Scaled(doubled + 1);
        var roundsUp = false;
        for (; high / 10 > low / 10; places--)
        {
            roundsUp = digits % 10 >= 5;
            digits /= 10;
            high /= 10;
            low /= 10;
        }
        if (roundsUp || digits == low) digits++;
        return true;
    }

    private static int SpellFraction(ulong digits, int places, Span<byte> text)
    {
        "0.000"u8.CopyTo(text);
        Span<byte> spelled = stackalloc byte[Digits];
        Utf8Formatter.TryFormat(digits, spelled, out var length);
        spelled[..length].CopyTo(text[(2 + places - length)..]);
        return 2 + places;
    }
}
