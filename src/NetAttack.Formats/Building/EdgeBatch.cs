using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>
/// Holds named edges back for a moment, so that their look-ups wait for memory together and not in turn.
/// </summary>
internal sealed class EdgeBatch
{
    private const int Capacity = 64;

    private readonly byte[] text = new byte[4 * ReadLimits.NameBytes];
    private readonly (int Start, int Length, ulong Hash)[] ends = new (int, int, ulong)[Capacity];
    private int count, used;

    public bool IsFull => count == Capacity || used > text.Length - (2 * ReadLimits.NameBytes);

    public void Add(ReadOnlySpan<byte> id, NodeIds ids)
    {
        var hash = SeededHash.Of(id);
        ids.Table.PrefetchSlot(hash);
        id.CopyTo(text.AsSpan(used));
        ends[count] = (used, id.Length, hash);
        count++;
        used += id.Length;
    }

    public void Flush(NodeIds ids, GraphBuilder edges)
    {
        int KeyOf(int end) => ids.Key(text.AsSpan(ends[end].Start, ends[end].Length), ends[end].Hash);
        for (var end = 0; end < count; end++) ids.Table.PrefetchName(ends[end].Hash);
        for (var end = 0; end < count; end += 2) edges.Add(KeyOf(end), KeyOf(end + 1));
        count = 0;
        used = 0;
    }
}
