using System.Runtime.InteropServices;

namespace NetAttack.Core.Runtime;

/// <summary>Zeroed vectors that start at a cache line. In a plain array, every other one would straddle two.</summary>
internal readonly unsafe struct AlignedArray<T> where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly long[] words;
    private readonly int first;
    private readonly int count;

    public AlignedArray(int length)
    {
        count = (int)((((long)length * sizeof(T)) + sizeof(long) - 1) / sizeof(long));
        words = GC.AllocateArray<long>(count + (CacheLine / sizeof(long)), pinned: true);
        fixed (long* start = words) first = (int)(-(nint)start & (CacheLine - 1)) / sizeof(long);
    }

    public Span<T> Span => MemoryMarshal.Cast<long, T>(words.AsSpan(first, count));
}
