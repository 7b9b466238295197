using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// The fast path: rows of two plain numbers and perhaps numeric weights, read straight from the buffer. It stops before
/// the first row that is anything else, and leaves that row to <see cref="RowReader"/>.
/// </summary>
internal static class NumericRows
{
    /// <summary>
    /// The bytes in which a row's two numbers are looked for, and the word that is loaded beyond them, fit in this.
    /// </summary>
    private const int Margin = 64;

    private const int WordDigits = sizeof(ulong);

    /// <summary>Returns the number of rows read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Read(LineReader lines, char delimiter, int width, NetworkDraft draft, EdgeValues values)
    {
        var bytes = lines.Ahead;
        var mark = (byte)delimiter;
        var otherMark = delimiter == Delimiters.Space ? (byte)'\t' : (byte)delimiter;
        var rowStart = 0;
        var rows = 0;
        while (rowStart < bytes.Length - Margin)
        {
            // Both ends come from one comparison, so the next row can start before this one's numbers are worked out.
            var row = bytes.Slice(rowStart, Margin);
            var others = NonDigits(row);
            int gap = BitOperations.TrailingZeroCount(others);
            int end = BitOperations.TrailingZeroCount(others & (others - 1));
            if (end == Vector256<byte>.Count || (row[gap] != mark && row[gap] != otherMark)) break;
            long source = Number(row, 0, gap);
            long target = Number(row, gap + 1, end - gap - 1);
            if ((source | target) < 0) break;

            var (at, isZero) = width > 2
                ? SkipWeights(bytes, rowStart + end, mark, otherMark, width, values)
                : (rowStart + end, false);
            if (at < 0) break;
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

    /// <summary>A bit for each of the first 32 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint NonDigits(ReadOnlySpan<byte> row) =>
        Vector256.GreaterThan(Vector256.Create(row) - Vector256.Create((byte)'0'), Vector256.Create((byte)9))
            .ExtractMostSignificantBits();

    /// <summary>Returns −1 unless the digits are a plain number of at most sixteen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Number(ReadOnlySpan<byte> row, int start, int length)
    {
        if (length == 0 || (row[start] == '0' && length > 1)) return -1;
        if (length <= WordDigits) return Digits(row[start..], length);
        if (length > 2 * WordDigits) return -1;
        return (Digits(row[start..], length - WordDigits) * 100_000_000)
            + Digits(row[(start + length - WordDigits)..], WordDigits);
    }

    // Up to eight digits at once: add neighbours in pairs, fours and eights.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Digits(ReadOnlySpan<byte> bytes, int length)
    {
        var word =
            (BinaryPrimitives.ReadUInt64LittleEndian(bytes) ^ 0x3030_3030_3030_3030) << (8 * (WordDigits - length));
        word = ((word * 10) + (word >> 8)) & 0x00FF_00FF_00FF_00FF;
        word = ((word * 100) + (word >> 16)) & 0x0000_FFFF_0000_FFFF;
        return (uint)((word * 10_000) + (word >> 32));
    }

    /// <summary>Gives where the weights end, or −1 if they are not all numbers.</summary>
    private static (int End, bool IsZero) SkipWeights(
        ReadOnlySpan<byte> bytes, int at, byte mark, byte otherMark, int width, EdgeValues values)
    {
        var isZero = false;
        for (var column = 2; column < width; column++)
        {
            if (bytes[at] != mark && bytes[at] != otherMark) return (-1, false);
            var start = ++at;
            while (at < bytes.Length - 2 && bytes[at] != mark
                && bytes[at] is (>= (byte)'0' and <= (byte)'9') or (byte)'.' or (byte)'-' or (byte)'e')
            {
                at++;
            }
            if (at == start || at >= bytes.Length - 2) return (-1, false);
            if (column == values.WeightColumn) isZero = Numerals.IsZero(bytes[start..at]);
        }
        return (at, isZero);
    }
}
