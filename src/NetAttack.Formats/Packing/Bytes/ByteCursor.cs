using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing.Bytes;

/// <summary>Reads a binary file from any position. No length that the file declares can reach past its end.</summary>
internal sealed class ByteCursor(Stream stream, CancellationToken cancellation)
{
    private const int BlockBytes = 16 << 10;

    private byte[] buffer = [];
    private long bufferStart;
    private int filled;

    public long Length { get; } = stream.Length;

    /// <summary>For a library that reads the file itself. Moving it does not move this cursor.</summary>
    public Stream Stream => stream;

    public long Position { get; set; }

    public bool IsBigEndian { get; set; }

    /// <summary>Another cursor on the same file.</summary>
    public ByteCursor Fork(long position) =>
        new(stream, cancellation) { Position = position, IsBigEndian = IsBigEndian };

    public bool StartsWith(ReadOnlySpan<byte> mark)
    {
        Position = 0;
        return Length >= mark.Length && Take(mark.Length).SequenceEqual(mark);
    }

    /// <summary>The next bytes, which last until the next call.</summary>
    public ReadOnlySpan<byte> Take(int count)
    {
        var start = Position;
        Skip(count);
        if (start < bufferStart || Position > bufferStart + filled)
        {
            cancellation.ThrowIfCancellationRequested();
            bufferStart = start;
            filled = (int)Math.Min(Math.Max(count, BlockBytes), Length - start);
            if (filled > buffer.Length) buffer = new byte[filled];
            stream.Position = start;
            stream.ReadExactly(buffer, 0, filled);
        }
        return buffer.AsSpan((int)(start - bufferStart), count);
    }

    public byte Byte() => Take(1)[0];

    /// <summary>An integer of one to eight bytes.</summary>
    public ulong Unsigned(int size)
    {
        var bytes = Take(size);
        var value = 0UL;
        for (var at = 0; at < size; at++) value = (value << 8) | bytes[IsBigEndian ? at : size - 1 - at];
        return value;
    }

    public long Signed(int size) => (long)(Unsigned(size) << (64 - (8 * size))) >> (64 - (8 * size));

    /// <summary>A floating-point number of two, four or eight bytes.</summary>
    public double Real(int size) => size switch
    {
        2 => (double)BitConverter.UInt16BitsToHalf((ushort)Unsigned(size)),
        4 => Widened(BitConverter.UInt32BitsToSingle((uint)Unsigned(size))),
        _ => BitConverter.UInt64BitsToDouble(Unsigned(size)),
    };

    public void Skip(long count, int size = 1)
    {
        Expect(count, size);
        Position += count * size;
    }

    /// <summary>Refuses a count of items that the rest of the file cannot hold.</summary>
    public long Expect(long count, int size) =>
        count >= 0 && Position >= 0 && Position <= Length && count <= (Length - Position) / size
            ? count : throw Faults.CutShort("The data ends before all that it declares.");

    // The conversion to decimal rounds to seven digits, so that 0.1f becomes 0.1 and not 0.10000000149.
    private static double Widened(float value) =>
        Math.Abs(value) is > 1e-9f and < 1e7f ? (double)(decimal)value : value;
}
