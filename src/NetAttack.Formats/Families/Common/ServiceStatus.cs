using System.Text;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Common;

/// <summary>The ways in which files say that a link is out of service.</summary>
internal static class ServiceStatus
{
    private const int LongestWord = 32;

    /// <summary>For an attribute such as <c>in_service</c>.</summary>
    public static bool IsOff(ReadOnlySpan<byte> value) =>
        Letters(value, stackalloc char[LongestWord]) is "0" or "00" or "false" or "f" or "no" or "n" or "off"
            or "falsch" or "nein" or "faux" or "non" or "falso";

    /// <summary>For an attribute such as <c>under_construction</c>.</summary>
    public static bool IsOn(ReadOnlySpan<byte> value) =>
        Letters(value, stackalloc char[LongestWord]) is "true" or "t" or "yes" || Numerals.Value(value) is 1;

    /// <summary>
    /// For an attribute named <c>status</c>. Numbers, open and closed say nothing here, because their meaning differs
    /// between data sets: a closed switch conducts, and a closed pipe does not.
    /// </summary>
    public static bool IsRetired(ReadOnlySpan<byte> value) =>
        Letters(value, stackalloc char[LongestWord]) is "outofservice" or "notinservice" or "inactive" or "false"
            or "off" or "offline" or "abandoned" or "decommissioned" or "retired" or "proposed" or "planned"
            or "underconstruction";

    /// <summary>
    /// The ASCII letters and digits in lower case. Empty for a value that is too long to be a status.
    /// </summary>
    private static ReadOnlySpan<char> Letters(ReadOnlySpan<byte> value, Span<char> scratch)
    {
        if (value.Length > scratch.Length || !Ascii.IsValid(value)) return default;
        var length = 0;
        foreach (var character in value)
        {
            if (char.IsAsciiLetterOrDigit((char)character)) scratch[length++] = char.ToLowerInvariant((char)character);
        }
        return scratch[..length];
    }
}
