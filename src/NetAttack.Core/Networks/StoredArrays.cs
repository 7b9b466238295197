using System.Runtime.InteropServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Networks;

/// <summary>
/// Values as they lie in memory, so that reading them back is a copy. An array starts with its length.
/// </summary>
internal static class StoredArrays
{
    public const int BlockBytes = 1 << 20;

    public static void WriteArray<T>(Stream stream, ReadOnlySpan<T> values) where T : unmanaged
    {
        WriteValues(stream, [values.Length]);
        WriteValues(stream, values);
    }

    // A span of bytes ends at 2 GiB, so arrays go in slices.
    public static void WriteValues<T>(Stream stream, ReadOnlySpan<T> values) where T : unmanaged
    {
        for (; values.Length > BlockBytes; values = values[BlockBytes..])
        {
            stream.Write(MemoryMarshal.AsBytes(values[..BlockBytes]));
        }
        stream.Write(MemoryMarshal.AsBytes(values));
    }

    public static T[] ReadArray<T>(Stream stream) where T : unmanaged
    {
        var array = LargeArray.Uninitialized<T>(ReadValue<int>(stream));
        for (var rest = array.AsSpan(); !rest.IsEmpty; rest = rest[Math.Min(rest.Length, BlockBytes)..])
            stream.ReadExactly(MemoryMarshal.AsBytes(rest[..Math.Min(rest.Length, BlockBytes)]));
        return array;
    }

    public static T ReadValue<T>(Stream stream) where T : unmanaged
    {
        T value = default;
        stream.ReadExactly(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }
}
