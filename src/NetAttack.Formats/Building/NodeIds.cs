using System.Numerics;
using System.Runtime.CompilerServices;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;

namespace NetAttack.Formats.Building;

/// <summary>
/// The ids met in a file, each with a key that lasts until <see cref="Finish"/>. A small number is its own key, and
/// costs one bit. Any other id is interned, and its key lies above those. The first such id fixes what counts as small.
/// </summary>
/// <param name="fileBytes">Bounds the small numbers, so that memory stays in proportion to the file.</param>
internal sealed class NodeIds(long fileBytes)
{
    private readonly long smallLimit = Math.Clamp(fileBytes / 4, 1 << 21, 1 << 30);
    private ulong[] seen = [];
    private int smallCount;

    public NameTable Table { get; } = new();

    public int Count => smallCount + Table.Count;

    /// <summary>Every key is below this.</summary>
    public int KeyLimit => SmallEnd + Table.Count;

    public long MemoryBytes => Table.MemoryBytes + ((long)KeyLimit * sizeof(int));

    private int SmallEnd => seen.Length * 64;

    public int Key(ReadOnlySpan<byte> id) =>
        PlainNumber.TryParse(id, out var number) ? Key(number) : SmallEnd + Table.Intern(id);

    /// <summary>For an id whose hash is already known.</summary>
    public int Key(ReadOnlySpan<byte> id, ulong hash) =>
        PlainNumber.TryParse(id, out var number) && IsSmall(number) ? Key(number) : SmallEnd + Table.Intern(id, hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Key(long number)
    {
        if (number >= SmallEnd) return KeyOfLarge(number);
        ref var word = ref seen[number >> 6];
        smallCount += (int)(~word >> (int)number) & 1;
        word |= 1UL << (int)number;
        return (int)number;
    }

    public bool IsSmall(long number) => number < SmallEnd || (Table.Count == 0 && number < smallLimit);

    public bool Contains(ReadOnlySpan<byte> id) =>
        PlainNumber.TryParse(id, out var number) && number < SmallEnd
            ? (seen[number >> 6] >> (int)number & 1) != 0 : Table.IndexOf(id) >= 0;

    public void AddRange(long first, long count)
    {
        if (Table.Count == 0) Reserve(first + count);
        for (var number = first; number < first + count; number++) Key(number);
    }

    public ReadOnlySpan<byte> Spell(int key, Span<byte> scratch) =>
        key < SmallEnd ? PlainNumber.Spell(key, scratch) : Table.Names.Name(key - SmallEnd);

    public IEnumerable<int> Keys() => SmallNumbers().Concat(Enumerable.Range(SmallEnd, Table.Count));

    /// <summary>The least and the greatest id, if there are ids and all are plain numbers.</summary>
    public (long Min, long Max)? Range()
    {
        var min = long.MaxValue;
        var max = -1L;
        if (seen.AsSpan().LastIndexOfAnyExcept(0UL) is var last and >= 0)
        {
            min = SmallNumbers().First();
            max = (64L * last) + BitOperations.Log2(seen[last]);
        }
        for (var index = 0; index < Table.Count; index++)
        {
            if (!PlainNumber.TryParse(Table.Names.Name(index), out var number)) return null;
            min = Math.Min(min, number);
            max = Math.Max(max, number);
        }
        return max < 0 ? null : (min, max);
    }

    /// <summary>
    /// Where a range of <paramref name="count"/> numbers that holds every id starts: at 0 if 0 is an id, else at 1.
    /// </summary>
    public long? StartOfRange(long count) =>
        Range() is var (min, max) && max - Math.Min(min, 1) < count ? Math.Min(min, 1) : null;

    /// <summary>
    /// Numbers the nodes: ascending if every id is a number, otherwise in the order first seen with small numbers last.
    /// The map from key to node is null where the two are the same.
    /// </summary>
    public (NodeNames Names, int[]? NodeOfKey) Finish()
    {
        var range = Range();
        if (range == (0, Count - 1) && Table.Count == 0) return (NodeNames.Numbered(Count), null);
        var nodeOfKey = LargeArray.Uninitialized<int>(KeyLimit);
        return (range is var (min, max) ? NumberAscending(nodeOfKey, min, max) : NumberAsSeen(nodeOfKey), nodeOfKey);
    }

    private NumericNames NumberAscending(int[] nodeOfKey, long min, long max)
    {
        var large = new long[Table.Count];
        var largeKeys = Enumerable.Range(SmallEnd, Table.Count).ToArray();
        for (var index = 0; index < large.Length; index++)
        {
            _ = PlainNumber.TryParse(Table.Names.Name(index), out large[index]);
        }
        Array.Sort(large, largeKeys);

        var numbers = max - min == Count - 1 ? null : LargeArray.Uninitialized<long>(Count);
        var node = 0;
        foreach (var key in SmallNumbers().Concat(largeKeys))
        {
            numbers?[node] = node < smallCount ? key : large[node - smallCount];
            nodeOfKey[key] = node++;
        }
        return numbers is null ? new RangeNames(min, Count) : new SparseNames(numbers);
    }

    private TextNames NumberAsSeen(int[] nodeOfKey)
    {
        var names = Table.Names;
        for (var index = 0; index < names.Count; index++) nodeOfKey[SmallEnd + index] = index;
        Span<byte> scratch = stackalloc byte[NodeNames.ScratchBytes];
        foreach (var number in SmallNumbers())
        {
            nodeOfKey[number] = names.Count;
            names.Add(PlainNumber.Spell(number, scratch));
        }
        return names;
    }

    private IEnumerable<int> SmallNumbers()
    {
        for (var index = 0; index < seen.Length; index++)
        {
            for (var word = seen[index]; word != 0; word &= word - 1)
                yield return (64 * index) + BitOperations.TrailingZeroCount(word);
        }
    }

    private int KeyOfLarge(long number)
    {
        if (!IsSmall(number))
        {
            return SmallEnd + Table.Intern(PlainNumber.Spell(number, stackalloc byte[NodeNames.ScratchBytes]));
        }
        Reserve(Math.Min(number + (number / 4) + 1, smallLimit));
        return Key(number);
    }

    private void Reserve(long end)
    {
        if (end > SmallEnd) Array.Resize(ref seen, (int)((end + 63) / 64));
    }
}
