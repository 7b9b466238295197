using System.Text;

namespace NetAttack.Core.Networks;

/// <summary>The id that users know each node by.</summary>
internal abstract class NodeNames
{
    /// <summary>Enough room for <see cref="Utf8"/> to spell any number.</summary>
    public const int ScratchBytes = 32;

    public abstract int Count { get; }

    public abstract long MemoryBytes { get; }

    public string this[int node] => Encoding.UTF8.GetString(Utf8(node, stackalloc byte[ScratchBytes]));

    /// <summary>"0" to "N−1", in no memory.</summary>
    public static NodeNames Numbered(int count) => new RangeNames(0, count);

    /// <summary>The id's bytes, which may lie in <paramref name="scratch"/>.</summary>
    public abstract ReadOnlySpan<byte> Utf8(int node, Span<byte> scratch);

    /// <summary>The node of each id, or −1 where there is none.</summary>
    public abstract int[] Find(IReadOnlyList<string> ids);
}
