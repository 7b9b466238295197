using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace NetAttack.Core.Networks;

/// <summary>
/// A multiply-and-fold hash with keys drawn for each process, so that no file can be made to collide.
/// </summary>
internal static class SeededHash
{
    private static readonly ulong LeftKey = Draw();
    private static readonly ulong RightKey = Draw();
    private static readonly ulong LengthKey = Draw();

    public static ulong Of(ReadOnlySpan<byte> bytes)
    {
        var hash = LengthKey * (ulong)(bytes.Length + 1);
        for (; bytes.Length > sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            hash = Of(hash, BinaryPrimitives.ReadUInt64LittleEndian(bytes));

        var rest = 0UL;
        if (bytes.Length >= sizeof(uint))
        {
            rest = BinaryPrimitives.ReadUInt32LittleEndian(bytes)
                | ((ulong)BinaryPrimitives.ReadUInt32LittleEndian(bytes[^sizeof(uint)..]) << 32);
        }
        else
        {
            foreach (var value in bytes) rest = (rest << 8) | value;
        }
        return Of(hash, rest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ulong left, ulong right) => Fold(Fold(left ^ LeftKey, right ^ RightKey), LengthKey);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong left, ulong right) => Math.BigMul(left, right, out var low) ^ low;

    private static ulong Draw() => ((ulong)Random.Shared.NextInt64() << 1) | 1;
}
