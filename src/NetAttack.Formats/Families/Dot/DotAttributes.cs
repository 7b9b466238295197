namespace NetAttack.Formats.Families.Dot;

/// <summary>The few attributes of a node or an edge that have a use, each with its last value.</summary>
internal sealed class DotAttributes((byte[] Name, byte[] Value)[] pairs)
{
    /// <summary>More than have a use can only be spellings of the same few.</summary>
    private const int MostPairs = 32;

    public static DotAttributes None { get; } = new([]);

    public (byte[] Name, byte[] Value)[] Pairs => pairs;

    /// <summary>These attributes, overridden by the later ones.</summary>
    public DotAttributes With(DotAttributes later)
    {
        if (later.Pairs.Length == 0) return this;
        if (pairs.Length == 0) return later;
        var kept = pairs.Where(pair => !later.Pairs.Any(other => other.Name.AsSpan().SequenceEqual(pair.Name)));
        return new DotAttributes([.. kept.Concat(later.Pairs).TakeLast(MostPairs)]);
    }

    public DotAttributes With(byte[] name, byte[] value) => With(new DotAttributes([(name, value)]));
}
