using System.Runtime.CompilerServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Networks;

/// <summary>Numbers distinct names in the order first seen, with no object for each.</summary>
internal sealed class NameTable
{
    // A slot is 0, or the top of a name's hash above its place plus one.
    private const int PlaceBits = 40;
    private const ulong PlaceMask = (1UL << PlaceBits) - 1;
    private const int MostSlots = 1 << 30;

    private ulong[] slots = new ulong[16];

    public TextNames Names { get; } = new();

    public int Count => Names.Count;

    public long MemoryBytes => Names.MemoryBytes + (slots.LongLength * sizeof(ulong));

    public int Intern(ReadOnlySpan<byte> name) => Intern(name, SeededHash.Of(name));

    public int Intern(ReadOnlySpan<byte> name, ulong hash)
    {
        var index = Probe(name, hash, out var freeSlot);
        if (index >= 0) return index;
        slots[freeSlot] = Slot(hash, Names.Add(name));
        if (Count > slots.Length / 8 * 5 && slots.Length < MostSlots) Grow();
        return Count - 1;
    }

    /// <summary>The name's number, or −1.</summary>
    public int IndexOf(ReadOnlySpan<byte> name) => Probe(name, SeededHash.Of(name), out _);

    /// <summary>The first of the two reads of memory that finding a name takes.</summary>
    public void PrefetchSlot(ulong hash) => slots.Prefetch(Home(hash));

    /// <summary>The second read, once the slot is in the cache.</summary>
    public void PrefetchName(ulong hash)
    {
        var at = Home(hash);
        while (slots[at] != 0 && !HasTag(slots[at], hash)) at = Next(at);
        if (slots[at] != 0) Names.Prefetch(Place(slots[at]));
    }

    private static ulong Slot(ulong hash, long place) => (hash & ~PlaceMask) | (ulong)(place + 1);

    private static long Place(ulong slot) => (long)(slot & PlaceMask) - 1;

    private static bool HasTag(ulong slot, ulong hash) => (slot ^ hash) <= PlaceMask;

    private int Home(ulong hash) => (int)hash & (slots.Length - 1);

    private int Next(int slot) => (slot + 1) & (slots.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Probe(ReadOnlySpan<byte> name, ulong hash, out int at)
    {
        for (at = Home(hash); slots[at] != 0; at = Next(at))
        {
            if (HasTag(slots[at], hash) && Names.NameAt(Place(slots[at]), out var index).SequenceEqual(name))
            {
                return index;
            }
        }
        return -1;
    }

    private void Grow()
    {
        slots = LargeArray.Zeroed<ulong>(2 * slots.Length);
        Span<ulong> hashes = stackalloc ulong[32];
        for (var first = 0; first < Count; first += hashes.Length)
        {
            var batch = hashes[..Math.Min(hashes.Length, Count - first)];
            for (var index = 0; index < batch.Length; index++)
                PrefetchSlot(batch[index] = SeededHash.Of(Names.Name(first + index)));

            for (var index = 0; index < batch.Length; index++)
            {
                var at = Home(batch[index]);
                while (slots[at] != 0) at = Next(at);
                slots[at] = Slot(batch[index], Names.PlaceOf(first + index));
            }
        }
    }
}
