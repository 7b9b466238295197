using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NetAttack.Core.Runtime;

using Sources = System.Runtime.Intrinsics.Vector256<ushort>;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// A weighted positional population count: for each of 256 sources, the sum of the amounts whose subset holds it. Small
/// amounts are first counted in bit-sliced counters. These drain into 16-bit sums, and those into the whole sums.
/// </summary>
internal sealed class SourceSums
{
    public const int Width = Lanes * Bits;

    private const int Lanes = 16;
    private const int Bits = 16;
    private const int SmallAmounts = 32;

    private readonly AlignedArray<Tally> tallies = new(SmallAmounts);

    // Entry b is for the sources at bit b of each lane, counted from the top.
    private readonly AlignedArray<Sources> recent = new(Bits);
    private readonly int[] settled = new int[Width];
    private int room = ushort.MaxValue;

    /// <summary>The subset that holds one source.</summary>
    public static Sources Bit(int source) =>
        Sources.Zero.WithElement(source % Lanes, (ushort)(0x8000 >> (source / Lanes)));

    /// <summary>For each source, the sum of the amounts whose subset holds it.</summary>
    public int[] Of(ReadOnlySpan<Sources> subsets, ReadOnlySpan<int> amounts)
    {
        var counts = tallies.Span;
        for (var at = 0; at < amounts.Length; at++)
        {
            var amount = amounts[at];
            if (amount >= SmallAmounts) Add(subsets[at], amount);
            else if (counts[amount].Count(subsets[at])) Empty(amount);
        }
        for (var amount = 0; amount < SmallAmounts; amount++) Empty(amount);
        Settle();
        int[] sums = [.. settled];
        Array.Clear(settled);
        return sums;
    }

    private void Empty(int amount)
    {
        ref var tally = ref tallies.Span[amount];
        Add(tally.Ones, amount);
        Add(tally.Twos, 2 * amount);
        Add(tally.Fours, 4 * amount);
        Add(tally.Eights, 8 * amount);
        Add(tally.Sixteens, 16 * amount);
        tally = default;
    }

    private void Add(Sources subset, int amount)
    {
        if (subset == Sources.Zero) return;
        while (amount > 0)
        {
            if (room == 0) Settle();
            var part = Math.Min(amount, room);
            amount -= part;
            room -= part;
            var amounts = Vector256.Create((ushort)part);
            var rest = subset.AsInt16();
            foreach (ref var sums in recent.Span)
            {
                sums += (rest >> (Bits - 1)).AsUInt16() & amounts;
                rest <<= 1;
            }
        }
    }

    private void Settle()
    {
        for (var source = 0; source < Width; source++) settled[source] += recent.Span[source / Lanes][source % Lanes];
        recent.Span.Clear();
        room = ushort.MaxValue;
    }

    private struct Tally
    {
        public Sources Ones, Twos, Fours, Eights, Sixteens;
        private int subsets;

        /// <summary>Adds one for each source of the subset, and says whether the next could overflow.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Count(Sources carry)
        {
            carry = HalfAdd(ref Ones, carry);
            carry = HalfAdd(ref Twos, carry);
            carry = HalfAdd(ref Fours, carry);
            carry = HalfAdd(ref Eights, carry);
            Sixteens ^= carry;
            subsets++;
            return subsets == 31;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Sources HalfAdd(ref Sources digit, Sources addend)
        {
            var old = digit;
            digit = old ^ addend;
            return old & addend;
        }
    }
}
