using System.Buffers.Binary;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Packing.Parquet;

/// <summary>
/// The unread part of a Parquet page, and the ways in which integers are packed in it. Values are produced one at a
/// time, so no count that a page declares takes memory. Reading past the end throws.
/// </summary>
internal sealed class PageBytes(ReadOnlyMemory<byte> rest)
{
    public ReadOnlyMemory<byte> Rest => rest;

    public ReadOnlyMemory<byte> Take(long count)
    {
        var taken = rest[..checked((int)count)];
        rest = rest[taken.Length..];
        return taken;
    }

    public byte Byte() => Take(1).Span[0];

    /// <summary>Bytes that follow their length.</summary>
    public ReadOnlyMemory<byte> Prefixed() => Take(BinaryPrimitives.ReadInt32LittleEndian(Take(sizeof(int)).Span));

    /// <summary>
    /// Runs of one repeated value, mixed with groups of eight packed values. It has no end of its own.
    /// </summary>
    public IEnumerable<long> Runs(int width)
    {
        while (true)
        {
            var header = Varints.Unsigned(Byte);
            var isPacked = (header & 1) == 1;
            var count = checked((int)(header >> 1));
            // Some writers leave out the padding of the last group.
            var bytes = Take(isPacked ? Math.Min((long)count * width, rest.Length) : (width + 7) / 8);
            for (var index = 0L; index < (isPacked ? 8L * count : count); index++)
                yield return Bits(bytes.Span, isPacked ? index : 0, width);
        }
    }

    /// <summary>
    /// Differences from the value before, packed in blocks that each have their own least difference and widths.
    /// </summary>
    public IEnumerable<long> Deltas()
    {
        var blockSize = Size();
        var parts = Size();
        var left = Size();
        var value = Varints.Signed(Byte);
        var partSize = blockSize / parts;
        if (partSize == 0) throw new InvalidDataException();
        if (left > 0) yield return value;
        left--;
        while (left > 0)
        {
            var least = Varints.Signed(Byte);
            var widths = Take(parts);
            for (var part = 0; part < parts && left > 0; part++)
            {
                var width = widths.Span[part];
                var bytes = Take(Math.Min((long)partSize * width / 8, rest.Length));
                for (var index = 0; index < partSize && left > 0; index++, left--)
                {
                    value += least + Bits(bytes.Span, index, width);
                    yield return value;
                }
            }
        }
    }

    /// <summary>The same, but leaves this at once at what follows the values.</summary>
    public IEnumerable<long> PassDeltas(int most)
    {
        var values = new PageBytes(rest).Deltas();
        return Deltas().Skip(most).Any() ? throw new InvalidDataException() : values;
    }

    public static long Bits(ReadOnlySpan<byte> bytes, long index, int width)
    {
        if (width > 64) throw new InvalidDataException();
        var first = index * width;
        var value = 0UL;
        for (var got = 0; got < width; got += 8 - (int)((first + got) & 7))
            value |= (ulong)(bytes[(int)((first + got) >> 3)] >> (int)((first + got) & 7)) << got;
        return (long)(width == 64 ? value : value & ((1UL << width) - 1));
    }

    private int Size() => checked((int)Varints.Unsigned(Byte));
}
