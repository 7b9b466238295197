using NetAttack.Core.Networks;

namespace NetAttack.Formats.Building;

/// <summary>
/// Tells in constant memory whether every arc has its reverse: the hashes of the two cancel, and nothing else does.
/// </summary>
internal struct ArcBalance
{
    private ulong sum;

    public readonly bool IsSymmetric => sum == 0;

    public void Add(long from, long to, double weight = 0)
    {
        var hash = SeededHash.Of(
            SeededHash.Of((ulong)Math.Min(from, to), (ulong)Math.Max(from, to)),
            BitConverter.DoubleToUInt64Bits(weight));
        sum += hash * (ulong)Math.Sign(from - to);
    }
}
