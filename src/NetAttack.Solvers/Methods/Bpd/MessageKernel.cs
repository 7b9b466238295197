using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static NetAttack.Solvers.Methods.Bpd.Segment;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>Updates the messages of a segment with vector instructions. Each thread has its own.</summary>
internal abstract class MessageKernel
{
    public static MessageKernel Widest() =>
        Vector512.IsHardwareAccelerated ? new MessageKernel<Lanes512>()
        : Vector256.IsHardwareAccelerated ? new MessageKernel<Lanes256>()
        : new MessageKernel<Lanes128>();

    /// <summary>
    /// Replaces the message into each node, on each of its edges, by the message out of it, and sets its odds.
    /// </summary>
    /// <param name="blend">
    /// Sets the geometric mean of the old odds and the new. Hubs that share many neighbours flip between "in" and "out"
    /// from one sweep to the next, and either sweep alone would misjudge them.
    /// </param>
    public abstract void Update(Segment segment, int[] messages, bool blend);
}

/// <summary>
/// The paper's equations 2 to 4. A node forms P = e^(x·w)·Πa and S = 1 + Σb; its odds are P·S. Towards neighbour j,
/// with p = P/a_j and s = S − b_j, it sends a = (1 + p)/(1 + p·s) and b = p·s/(1 + p). So a sweep is O(M).
/// P carries its exponent apart, and s is summed from both sides of j, so hubs neither underflow nor cancel.
/// </summary>
internal sealed unsafe class MessageKernel<T> : MessageKernel where T : struct, ILanes<T>
{
    private const int TileSlots = 256;
    private const int PrefetchSlots = 128;
    private const int FloatBias = 127;
    private const int FloatMantissaBits = 23;
    private const int FloatMantissa = (1 << FloatMantissaBits) - 1;
    private const int One = FloatBias << FloatMantissaBits;
    private const int WideShift = FloatMantissaBits - WideFloat.MantissaBits;

    // Beyond these binary exponents of P a node is certainly in, or certainly out, and p·s stays a normal float.
    private const int LowestP = -100;
    private const int HighestP = 44;

    private int[] tile = [];
    private int[] sumsBefore = [];

    public override void Update(Segment segment, int[] messages, bool blend)
    {
        var first = 0;
        while (first < segment.Blocks)
        {
            var firstSlot = segment.FirstSlot(first);
            var end = first + 1;
            while (end < segment.Blocks && segment.FirstSlot(end) - firstSlot < TileSlots) end++;
            UpdateTile(segment, first, end, messages, blend);
            first = end;
        }
    }

    // Gathering a few blocks at once overlaps their cache misses, and the arithmetic then runs on dense rows.
    private void UpdateTile(Segment segment, int first, int end, int[] messages, bool blend)
    {
        var firstSlot = segment.FirstSlot(first);
        var count = segment.FirstSlot(end) - firstSlot;
        if (tile.Length < count)
        {
            tile = new int[2 * count];
            sumsBefore = new int[2 * count];
        }
        var fresh = stackalloc int[Lanes];
        fixed (int* all = messages, allSlots = segment.Slots, rows = tile, sums = sumsBefore)
        fixed (int* weights = segment.Weights, odds = segment.Odds)
        {
            var slots = allSlots + firstSlot;
            Gather(all, slots, rows, count, segment.SlotCount - firstSlot);
            for (var block = first; block < end; block++)
            {
                var start = segment.FirstSlot(block);
                var length = segment.FirstSlot(block + 1) - start;
                var own = rows + start - firstSlot;
                if (block < segment.HubBlocks) UpdateHub(own, sums, length, weights[block * Lanes], fresh);
                else UpdateBlock(own, sums, length, weights + (block * Lanes), fresh);
                Record(fresh, odds + (block * Lanes), blend);
            }
            Scatter(all, slots, rows, count);
        }
    }

    private static void Gather(int* messages, int* slots, int* rows, int count, int slotsLeft)
    {
        var ahead = count + PrefetchSlots <= slotsLeft ? slots + PrefetchSlots : slots;
        for (nint at = 0; at < count; at++)
        {
            if (Sse.IsSupported) Sse.Prefetch0(messages + ahead[at]);
            rows[at] = messages[slots[at]];
        }
    }

    private static void Scatter(int* messages, int* slots, int* rows, int count)
    {
        for (nint at = 0; at < count; at += 4)
        {
            messages[slots[at]] = rows[at];
            messages[slots[at + 1]] = rows[at + 1];
            messages[slots[at + 2]] = rows[at + 2];
            messages[slots[at + 3]] = rows[at + 3];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void UpdateBlock(int* rows, int* sums, int length, int* weights, int* odds)
    {
        for (var lane = 0; lane < Lanes; lane += T.Count)
        {
            var (mantissa, exponent) = Split(T.Load(weights + lane));
            var sum = Collect(rows + lane, sums + lane, length, ref mantissa, ref exponent);
            T.Store(Odds(mantissa, exponent, sum), odds + lane);
            Send(rows + lane, sums + lane, length, Product(mantissa, exponent), T.Bits(One));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Record(int* fresh, int* odds, bool blend)
    {
        for (var lane = 0; lane < Lanes; lane += T.Count)
        {
            T.Store(T.AddBits(T.Load(fresh + lane), T.Load((blend ? odds : fresh) + lane)) >>> 1, odds + lane);
        }
    }

    // Each lane collects its share of the hub's edges, and the shares are then joined.
    private static void UpdateHub(int* rows, int* sums, int length, int weight, int* odds)
    {
        int* mantissas = stackalloc int[Lanes];
        int* exponents = stackalloc int[Lanes];
        float* shares = stackalloc float[Lanes];
        float* others = stackalloc float[Lanes];
        for (var lane = 0; lane < Lanes; lane += T.Count)
        {
            T laneMantissa = T.Bits(One);
            T laneExponent = T.Bits(0);
            T.Store(Collect(rows + lane, sums + lane, length, ref laneMantissa, ref laneExponent), (int*)shares + lane);
            T.Store(laneMantissa, mantissas + lane);
            T.Store(laneExponent, exponents + lane);
        }

        float product = 1;
        float before = 0;
        float after = 1;
        var power = 0L;
        for (var lane = 0; lane < Lanes; lane++)
        {
            product *= BitConverter.Int32BitsToSingle(mantissas[lane]);
            power += exponents[lane];
            others[lane] = before;
            before += shares[lane];
        }
        for (var lane = Lanes - 1; lane >= 0; lane--)
        {
            others[lane] += after;
            after += shares[lane];
        }

        var (mantissa, exponent) = Split(T.Bits(weight));
        if (weight != WideFloat.Infinite)
        {
            exponent = T.AddBits(exponent, T.Bits((int)Math.Max(power, -2 * WideFloat.Bias)));
            Multiply(ref mantissa, ref exponent, T.Bits(BitConverter.SingleToInt32Bits(product)));
        }
        for (var lane = 0; lane < Lanes; lane += T.Count)
        {
            T.Store(Odds(mantissa, exponent, T.Bits(BitConverter.SingleToInt32Bits(before))), odds + lane);
            Send(rows + lane, sums + lane, length, Product(mantissa, exponent), T.Load((int*)others + lane));
        }
        new Span<int>(odds + 1, Lanes - 1).Fill(WideFloat.Infinite);
    }

    /// <summary>
    /// Multiplies in each row's a, and returns Σb. It notes in <paramref name="sums"/> the Σb before each row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Collect(int* rows, int* sums, int length, ref T mantissa, ref T exponent)
    {
        var sum = T.Bits(0);
        for (nint at = 0; at < length; at += Lanes)
        {
            var message = T.Load(rows + at);
            T.Store(sum, sums + at);
            sum += Message.B(message);
            Multiply(ref mantissa, ref exponent, Message.A(message));
        }
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Send(int* rows, int* sums, int length, T product, T sumAfter)
    {
        for (nint at = length - Lanes; at >= 0; at -= Lanes)
        {
            var message = T.Load(rows + at);
            var p = product / Message.A(message);
            var ps = p * T.Min(T.Load(sums + at) + sumAfter, T.Bits(Message.HighestB));
            var rootOrEmpty = T.Bits(One) + p;
            var reply = Message.Pack(rootOrEmpty / (T.Bits(One) + ps), ps / rootOrEmpty);
            T.Store(T.KeepMarker(message, T.Bits(Message.Dead), reply), rows + at);
            sumAfter += Message.B(message);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Multiply(ref T mantissa, ref T exponent, T factor)
    {
        var product = mantissa * factor;
        exponent = T.AddBits(exponent, T.AddBits(product >>> FloatMantissaBits, T.Bits(-FloatBias)));
        mantissa = (product & T.Bits(FloatMantissa)) | T.Bits(One);
    }

    /// <summary>A <see cref="WideFloat"/> as a float in [1, 2) and its biased exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T Mantissa, T Exponent) Split(T wide)
    {
        var fraction = (wide << WideShift) & T.Bits(FloatMantissa);
        return (fraction | T.Bits(One), wide >>> WideFloat.MantissaBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Product(T mantissa, T exponent)
    {
        var power = T.Min(T.Max(T.AddBits(exponent, T.Bits(-WideFloat.Bias)), T.Bits(LowestP)), T.Bits(HighestP));
        return T.AddBits(mantissa, power << FloatMantissaBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Odds(T mantissa, T exponent, T sum)
    {
        var scaled = T.AddBits(mantissa * (sum + T.Bits(One)), T.Bits(-One)) >>> WideShift;
        return T.AddBits(scaled, T.Max(exponent, T.Bits(0)) << WideFloat.MantissaBits);
    }
}
