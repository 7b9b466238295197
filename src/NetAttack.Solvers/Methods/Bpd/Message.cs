using System.Runtime.CompilerServices;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// A cavity message in 32 bits: a = q⁰ + q^root in the high half and b = (1 − q⁰)/a in the low. Each half is a
/// float cut to 6 bits of exponent and 10 of mantissa, since the sweep is bound by memory and not by precision.
/// </summary>
internal static class Message
{
    /// <summary>a = 1 and b next to 0, which changes nothing at the receiver. Only a dead edge holds it.</summary>
    public const int Dead = unchecked((int)0xFC00_0000);

    /// <summary>2^40 as a float: the most that b, or a sum of them, may be. So a is at least 2^−40.</summary>
    public const int HighestB = (127 + 40) << 23;

    private const int DroppedBits = 13;
    private const int Half = 1 << (DroppedBits - 1);
    private const int ABase = (127 - 63) << 23;
    private const int BBase = (127 - 23) << 23;
    private const int LowestLiveB = BBase + (1 << DroppedBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A<T>(T message) where T : struct, ILanes<T> =>
        T.AddBits((message >>> 16) << DroppedBits, T.Bits(ABase));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T B<T>(T message) where T : struct, ILanes<T> =>
        T.AddBits((message & T.Bits(0xFFFF)) << DroppedBits, T.Bits(BBase));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Pack<T>(T a, T b) where T : struct, ILanes<T> =>
        ((T.AddBits(a, T.Bits(Half - ABase)) >>> DroppedBits) << 16)
        | (T.AddBits(T.Max(b, T.Bits(LowestLiveB)), T.Bits(Half - BBase)) >>> DroppedBits);

    /// <summary>A starting message, with a and b between ½ and 1.</summary>
    public static int Random(ulong noise) => (((62 << 10) << 16) | (22 << 10)) | ((int)noise & 0x03FF_03FF);
}
