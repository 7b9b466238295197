using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace NetAttack.Core.Networks;

/// <summary>
/// Numbers that are not negative, in one to five bytes each. The trailing zeros of the first byte count the further
/// bytes, so neither side branches on a length. They are stored in blocks, each an array of bytes that holds whole
/// numbers.
/// </summary>
internal static class PackedNumbers
{
    private const int BlockBytes = 64 << 10;

    public ref struct Writer(Stream stream, int expectedCount)
    {
        private readonly byte[] block = new byte[Math.Min(BlockBytes, 4L * expectedCount) + sizeof(ulong)];
        private int used;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(int number)
        {
            if (used > block.Length - sizeof(ulong)) Flush();
            var further = BitOperations.Log2((uint)number) / 7;
            BinaryPrimitives.WriteUInt64LittleEndian(block.AsSpan(used), (((ulong)(uint)number << 1) | 1) << further);
            used += further + 1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Flush()
        {
            if (used > 0) StoredArrays.WriteArray<byte>(stream, block.AsSpan(0, used));
            used = 0;
        }
    }

    public ref struct Reader(Stream stream)
    {
        private byte[] block = [];
        private int at, length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Read()
        {
            if (at == length) (at, (block, length)) = (0, NextBlock(stream, block));
            var word = BinaryPrimitives.ReadUInt64LittleEndian(block.AsSpan(at));
            var bytes = BitOperations.TrailingZeroCount(word) + 1;
            at += bytes;
            return (int)((word >> bytes) & ((1UL << (7 * bytes)) - 1));
        }

        private static (byte[] Block, int Length) NextBlock(Stream stream, byte[] block)
        {
            var length = StoredArrays.ReadValue<int>(stream);
            if (block.Length < length + sizeof(ulong)) block = new byte[length + (2 * sizeof(ulong))];
            stream.ReadExactly(block, 0, length);
            return (block, length);
        }
    }
}
