namespace NetAttack.Core.Runtime;

/// <summary>
/// Bounds the garbage of a search that makes and drops large arrays. Left alone, the collector lets those pile up to
/// several times the live data.
/// </summary>
internal static class HeapWatch
{
    // With less than this to free, a collection is not worth its pause.
    private const long LeastGarbage = 48 << 20;

    private const long LeastSize = 50_000;

    private static readonly Lock Gate = new();

    // The heap after the last collection, as far as it was seen here. All searches share the one heap.
    private static long live;

    /// <summary>Collects if the heap has grown by a fifth.</summary>
    /// <param name="size">
    /// The nodes and edge ends that the caller works on. Small arrays die young and need no watching.
    /// </param>
    public static void Check(long size)
    {
        if (size < LeastSize) return;
        lock (Gate)
        {
            var heap = GC.GetTotalMemory(forceFullCollection: false);
            live = Math.Min(live, heap);
            if (heap - live < Math.Max(LeastGarbage, live / 5)) return;
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: false);
            live = GC.GetTotalMemory(forceFullCollection: false);
        }
    }
}
