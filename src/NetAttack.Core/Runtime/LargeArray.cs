using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace NetAttack.Core.Runtime;

/// <summary>Arrays that grow with the graph and are read at random.</summary>
internal static unsafe partial class LargeArray
{
    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;
    private const long WorthReclaiming = 2_000_000;

    public static T[] Zeroed<T>(int length) where T : unmanaged
    {
        var array = Uninitialized<T>(length);
        Array.Clear(array);
        return array;
    }

    public static T[] Filled<T>(int length, T value) where T : unmanaged
    {
        var array = Uninitialized<T>(length);
        Array.Fill(array, value);
        return array;
    }

    /// <summary>Asks Linux for huge pages, without which most random reads also miss the TLB.</summary>
    public static T[] Uninitialized<T>(int length) where T : unmanaged
    {
        var array = GC.AllocateUninitializedArray<T>(length);
        var bytes = (nint)length * sizeof(T);
        if (bytes >= 2 * HugePage && OperatingSystem.IsLinux())
        {
            fixed (T* start = array)
            {
                var first = ((nint)start + HugePage - 1) & -HugePage;
                _ = Madvise(first, ((nint)start + bytes - first) & -HugePage, AdviseHugePages);
            }
        }
        return array;
    }

    /// <summary>
    /// Frees a finished phase's arrays before the next phase allocates, so that peak memory is the larger
    /// of the two and not their sum. It does nothing where <paramref name="items"/> are few.
    /// </summary>
    public static void Reclaim(long items)
    {
        if (items >= WorthReclaiming)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    /// <summary>A hint only: any index is safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch<T>(this T[] array, int index) where T : unmanaged
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array)) + index);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Madvise(nint address, nint length, int advice);
}
