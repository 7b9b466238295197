using System.Buffers.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>
/// pandas and NumPy write node 2 as <c>2.0</c> or <c>2.000e+00</c>. Where every id is a whole number, that is undone.
/// </summary>
internal static class WholeNumbers
{
    public const int ScratchBytes = 128;

    /// <summary>Returns whether every id is now a whole number without a point.</summary>
    public static bool Respell(NetworkDraft draft)
    {
        var ids = draft.Ids;
        var scratch = new byte[ScratchBytes];
        var anyPoint = false;
        string? twice = null;
        for (var index = 0; index < ids.Table.Count; index++)
        {
            var id = ids.Table.Names.Name(index);
            var digits = Digits(id, scratch);
            if (digits.IsEmpty) return false;
            if (twice is null && id.ContainsAny("eE"u8) && !id.Contains((byte)'.') && ids.Contains(digits))
                twice = $"{Faults.Quote(id)} and {Faults.Quote(digits)}";
            anyPoint |= id.Contains((byte)'.');
        }
        if (twice is not null)
        {
            draft.Warn("similar_ids", $"One number is spelled in two ways, {twice}. They are separate nodes.");
        }
        if (anyPoint && draft.IdsAreText && WouldMerge(ids)) return false;
        if (anyPoint) draft.Rename(key => WithoutPoint(ids.Spell(key, scratch), scratch));
        return true;
    }

    /// <summary>The digits of a whole number that has a decimal point. Any other id comes back as it is.</summary>
    public static ReadOnlySpan<byte> WithoutPoint(ReadOnlySpan<byte> id, Span<byte> scratch) =>
        id.Contains((byte)'.') && Digits(id, scratch) is { IsEmpty: false } digits ? digits : id;

    /// <summary>Whether two ids, such as 1 and 1.0, spell one number.</summary>
    private static bool WouldMerge(NodeIds ids)
    {
        var respelled = new NameTable();
        var scratch = new byte[ScratchBytes];
        for (var index = 0; index < ids.Table.Count; index++)
        {
            var id = ids.Table.Names.Name(index);
            if (!id.Contains((byte)'.')) continue;
            var digits = WithoutPoint(id, scratch);
            var before = respelled.Count;
            if (ids.Contains(digits) || respelled.Intern(digits) < before) return true;
        }
        return false;
    }

    // Works on the text, since a double would merge ids above 2^53. Empty unless the text is a whole number.
    private static ReadOnlySpan<byte> Digits(ReadOnlySpan<byte> text, Span<byte> scratch)
    {
        var unsigned = text is [(byte)'-' or (byte)'+', .. var rest] ? rest : text;
        if (!unsigned.IsEmpty && AreDigits(unsigned)) return text;

        short exponent = 0;
        if (unsigned.IndexOfAny((byte)'e', (byte)'E') is var e and >= 0)
        {
            if (!Utf8Parser.TryParse(unsigned[(e + 1)..], out exponent, out var used)
                || e + 1 + used != unsigned.Length)
            {
                return default;
            }
            unsigned = unsigned[..e];
        }
        var point = unsigned.IndexOf((byte)'.');
        var whole = point < 0 ? unsigned : unsigned[..point];
        var fraction = point < 0 ? default : unsigned[(point + 1)..];
        var length = whole.Length + exponent;
        if (whole.IsEmpty || !AreDigits(whole) || !AreDigits(fraction) || length < 1
            || Math.Max(length, unsigned.Length) >= scratch.Length)
        {
            return default;
        }

        var digits = scratch[1..];
        digits.Fill((byte)'0');
        whole.CopyTo(digits);
        fraction.CopyTo(digits[whole.Length..]);
        if (digits[length..].ContainsAnyExcept((byte)'0')) return default;
        var first = digits[..length].IndexOfAnyExcept((byte)'0');
        if (first < 0) return "0"u8;
        scratch[first] = (byte)'-';
        return text[0] == '-' ? scratch[first..(length + 1)] : digits[first..length];
    }

    private static bool AreDigits(ReadOnlySpan<byte> text) => !text.ContainsAnyExceptInRange((byte)'0', (byte)'9');
}
