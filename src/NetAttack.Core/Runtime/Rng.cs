using System.Runtime.CompilerServices;

namespace NetAttack.Core.Runtime;

/// <summary>
/// SplitMix64. Unlike <see cref="Random"/>, it inlines, and its sequence is the same on every runtime.
/// </summary>
internal sealed class Rng(long seed)
{
    private const ulong Step = 0x9E3779B97F4A7C15;

    private ulong state = Mix((ulong)seed);

    /// <summary>Spreads the bits of a number; no two numbers give the same result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long NextBits() => (long)Mix(state += Step);

    /// <summary>Uniform on 0 to <paramref name="bound"/>−1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int bound) => (int)Math.BigMul((ulong)NextBits(), (ulong)bound, out _);

    /// <summary>Uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (NextBits() >>> 11) * (1.0 / (1L << 53));

    public double Uniform(double low, double high) => low + (NextDouble() * (high - low));

    /// <summary>Between two positive numbers, with a uniform logarithm.</summary>
    public double LogUniform(double low, double high) => low * Math.Pow(high / low, NextDouble());

    public void Shuffle(Span<int> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var pick = Next(last + 1);
            (items[last], items[pick]) = (items[pick], items[last]);
        }
    }

    public int[] Permutation(int count)
    {
        var items = Enumerable.Range(0, count).ToArray();
        Shuffle(items);
        return items;
    }
}
