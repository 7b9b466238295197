using NetAttack.Core.Runtime;

namespace NetAttack.Core.Generators;

/// <summary>
/// A set of unordered pairs of distinct nodes, at 12 bytes each. Open addressing; 0 marks a free slot.
/// </summary>
internal sealed class PairSet(int capacity)
{
    private readonly long[] slots = LargeArray.Zeroed<long>(capacity + (capacity / 2) + 4);

    public void Prefetch(int first, int second) => slots.Prefetch(Home(Key(first, second)));

    /// <summary>Whether the pair is neither a self-loop nor in the set.</summary>
    public bool IsNew(int first, int second) => first != second && slots[Find(Key(first, second))] == 0;

    public bool TryAdd(int first, int second)
    {
        if (!IsNew(first, second)) return false;
        slots[Find(Key(first, second))] = Key(first, second);
        return true;
    }

    public void Remove(int first, int second)
    {
        var at = Find(Key(first, second));
        slots[at] = 0;

        // The keys after it may have been pushed past this slot, so they find their places again.
        for (at = After(at); slots[at] != 0; at = After(at))
        {
            var key = slots[at];
            slots[at] = 0;
            slots[Find(key)] = key;
        }
    }

    private static long Key(int first, int second) =>
        ((long)Math.Max(first, second) << 32) | (uint)Math.Min(first, second);

    private int Home(long key) => (int)Math.BigMul(Rng.Mix((ulong)key), (ulong)slots.Length, out _);

    private int After(int at) => at + 1 == slots.Length ? 0 : at + 1;

    private int Find(long key)
    {
        var at = Home(key);
        while (slots[at] != 0 && slots[at] != key) at = After(at);
        return at;
    }
}
