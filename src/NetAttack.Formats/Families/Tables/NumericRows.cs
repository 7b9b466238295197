using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// The fast path: rows of two plain numbers and perhaps numeric weights, read straight from the buffer. It stops before the
/// first row that is anything else, and leaves that row to <see cref="RowReader"/>.
/// </summary>
internal static class NumericRows
{
    /// <summary>Two numbers of sixteen digits, and the words that are loaded beyond them, fit in this.</summary>
    private const int Margin = 64;

    private static ReadOnlySpan<uint> PowersOfTen => [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

    /// <summary>Returns the number of rows read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Read(LineReader lines, char delimiter, int width, NetworkDraft draft, EdgeValues values)
    {
        var bytes = lines.Ahead;
        var (mark, otherMark) = ((byte)delimiter, delimiter == Delimiters.Space ? (byte)'\t' : (byte)delimiter);
        var (rowStart, rows, weight) = (0, 0, values.WeightColumn);
        while (rowStart < bytes.Length - Margin)
        {
            var at = rowStart;
            var source = ReadNumber(bytes, ref at);
            if (source < 0 || (bytes[at] != mark && bytes[at] != otherMark)) break;
            at++;
            var target = ReadNumber(bytes, ref at);
            var isZero = false;
            if (target < 0 || (width > 2 && !SkipWeights(bytes, ref at, mark, otherMark, width, weight, ref isZero))) break;
            if (bytes[at] == '\r') at++;
            if (bytes[at] != '\n') break;

            draft.AddEdge(source, target);
            if (isZero) values.ZeroWeights++;
            rowStart = at + 1;
            rows++;
        }
        lines.Skip(rowStart, rows);
        return rows;
    }

    /// <summary>Returns −1 unless a plain number starts here. It reads at most sixteen digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ReadNumber(ReadOnlySpan<byte> bytes, ref int at)
    {
        var number = ReadDigits(bytes[at..], out var length);
        if (length == 0 || (bytes[at] == '0' && length > 1)) return -1;
        at += length;
        if (length < sizeof(ulong)) return number;

        var rest = ReadDigits(bytes[at..], out length);
        at += length;
        return length == 0 ? number : (number * PowersOfTen[length]) + rest;
    }

    // Up to eight digits at once: find the first byte that is no digit, then add neighbours in pairs, fours and eights.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ReadDigits(ReadOnlySpan<byte> bytes, out int length)
    {
        var word = BinaryPrimitives.ReadUInt64LittleEndian(bytes) ^ 0x3030_3030_3030_3030;
        var others = ((word + 0x7676_7676_7676_7676) | word) & 0x8080_8080_8080_8080;
        length = BitOperations.TrailingZeroCount(others) / 8;
        word <<= 64 - (8 * length);
        word = ((word * 10) + (word >> 8)) & 0x00FF_00FF_00FF_00FF;
        word = ((word * 100) + (word >> 16)) & 0x0000_FFFF_0000_FFFF;
        return (uint)((word * 10_000) + (word >> 32));
    }

    private static bool SkipWeights(
        ReadOnlySpan<byte> bytes, ref int at, byte mark, byte otherMark, int width, int weight, ref bool isZero)
    {
        for (var column = 2; column < width; column++)
        {
            if (bytes[at] != mark && bytes[at] != otherMark) return false;
            var start = ++at;
            while (at < bytes.Length - 2 && bytes[at] != mark
                && bytes[at] is (>= (byte)'0' and <= (byte)'9') or (byte)'.' or (byte)'-' or (byte)'e')
            {
                at++;
            }
            if (at == start || at >= bytes.Length - 2) return false;
            if (column == weight) isZero = Numerals.IsZero(bytes[start..at]);
        }
        return true;
    }
}
