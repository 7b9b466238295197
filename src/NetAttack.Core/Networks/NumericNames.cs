using System.Text;

namespace NetAttack.Core.Networks;

/// <summary>Ids that are all plain numbers, ascending.</summary>
internal abstract class NumericNames : NodeNames
{
    public override ReadOnlySpan<byte> Utf8(int node, Span<byte> scratch) => PlainNumber.Spell(Number(node), scratch);

    public override int[] Find(IReadOnlyList<string> ids) =>
        [.. ids.Select(id => PlainNumber.TryParse(Encoding.UTF8.GetBytes(id), out var number) ? NodeOf(number) : -1)];

    protected abstract long Number(int node);

    protected abstract int NodeOf(long number);
}

/// <summary>Consecutive numbers.</summary>
internal sealed class RangeNames(long first, int count) : NumericNames
{
    public long First => first;

    public override int Count => count;

    public override long MemoryBytes => 0;

    protected override long Number(int node) => first + node;

    protected override int NodeOf(long number) =>
        number >= first && number - first < count ? (int)(number - first) : -1;
}

/// <summary>Numbers with gaps.</summary>
internal sealed class SparseNames(long[] numbers) : NumericNames
{
    public long[] Numbers => numbers;

    public override int Count => numbers.Length;

    public override long MemoryBytes => numbers.LongLength * sizeof(long);

    protected override long Number(int node) => numbers[node];

    protected override int NodeOf(long number) => Math.Max(-1, Array.BinarySearch(numbers, number));
}
