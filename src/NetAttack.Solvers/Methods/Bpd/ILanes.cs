using System.Runtime.Intrinsics;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// A vector of 32-bit lanes, read as floats by the operators and as integers by the methods. Every operation is
/// exact or correctly rounded, so each width gives the same bits.
/// </summary>
internal unsafe interface ILanes<T> where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T Bits(int bits);

    static abstract T Load(int* source);

    static abstract void Store(T value, int* target);

    static abstract T operator +(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator &(T left, T right);

    static abstract T operator |(T left, T right);

    static abstract T operator <<(T value, int count);

    static abstract T operator >>>(T value, int count);

    static abstract T AddBits(T left, T right);

    /// <summary>As integers, which is also the order of positive floats.</summary>
    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    /// <summary>
    /// <paramref name="marker"/> in the lanes where <paramref name="old"/> holds it, else <paramref name="fresh"/>.
    /// </summary>
    static abstract T KeepMarker(T old, T marker, T fresh);
}

/// <summary>AVX-512.</summary>
internal readonly unsafe struct Lanes512(Vector512<int> bits) : ILanes<Lanes512>
{
    private readonly Vector512<int> bits = bits;

    public static int Count => Vector512<int>.Count;

    public static Lanes512 Bits(int bits) => new(Vector512.Create(bits));
    public static Lanes512 Load(int* source) => new(Vector512.Load(source));
    public static void Store(Lanes512 value, int* target) => value.bits.Store(target);
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) =>
        new((left.bits.AsSingle() + right.bits.AsSingle()).AsInt32());
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) =>
        new((left.bits.AsSingle() * right.bits.AsSingle()).AsInt32());
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) =>
        new((left.bits.AsSingle() / right.bits.AsSingle()).AsInt32());
    public static Lanes512 operator &(Lanes512 left, Lanes512 right) => new(left.bits & right.bits);
    public static Lanes512 operator |(Lanes512 left, Lanes512 right) => new(left.bits | right.bits);
    public static Lanes512 operator <<(Lanes512 value, int count) => new(value.bits << count);
    public static Lanes512 operator >>>(Lanes512 value, int count) => new(value.bits >>> count);
    public static Lanes512 AddBits(Lanes512 left, Lanes512 right) => new(left.bits + right.bits);
    public static Lanes512 Min(Lanes512 left, Lanes512 right) => new(Vector512.Min(left.bits, right.bits));
    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.Max(left.bits, right.bits));

    public static Lanes512 KeepMarker(Lanes512 old, Lanes512 marker, Lanes512 fresh) =>
        new(Vector512.ConditionalSelect(Vector512.Equals(old.bits, marker.bits), marker.bits, fresh.bits));
}

/// <summary>AVX2.</summary>
internal readonly unsafe struct Lanes256(Vector256<int> bits) : ILanes<Lanes256>
{
    private readonly Vector256<int> bits = bits;

    public static int Count => Vector256<int>.Count;

    public static Lanes256 Bits(int bits) => new(Vector256.Create(bits));
    public static Lanes256 Load(int* source) => new(Vector256.Load(source));
    public static void Store(Lanes256 value, int* target) => value.bits.Store(target);
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) =>
        new((left.bits.AsSingle() + right.bits.AsSingle()).AsInt32());
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) =>
        new((left.bits.AsSingle() * right.bits.AsSingle()).AsInt32());
    public static Lanes256 operator /(Lanes256 left, Lanes256 right) =>
        new((left.bits.AsSingle() / right.bits.AsSingle()).AsInt32());
    public static Lanes256 operator &(Lanes256 left, Lanes256 right) => new(left.bits & right.bits);
    public static Lanes256 operator |(Lanes256 left, Lanes256 right) => new(left.bits | right.bits);
    public static Lanes256 operator <<(Lanes256 value, int count) => new(value.bits << count);
    public static Lanes256 operator >>>(Lanes256 value, int count) => new(value.bits >>> count);
    public static Lanes256 AddBits(Lanes256 left, Lanes256 right) => new(left.bits + right.bits);
    public static Lanes256 Min(Lanes256 left, Lanes256 right) => new(Vector256.Min(left.bits, right.bits));
    public static Lanes256 Max(Lanes256 left, Lanes256 right) => new(Vector256.Max(left.bits, right.bits));

    public static Lanes256 KeepMarker(Lanes256 old, Lanes256 marker, Lanes256 fresh) =>
        new(Vector256.ConditionalSelect(Vector256.Equals(old.bits, marker.bits), marker.bits, fresh.bits));
}

/// <summary>The portable width: SSE, Arm NEON, or plain code where there is neither.</summary>
internal readonly unsafe struct Lanes128(Vector128<int> bits) : ILanes<Lanes128>
{
    private readonly Vector128<int> bits = bits;

    public static int Count => Vector128<int>.Count;

    public static Lanes128 Bits(int bits) => new(Vector128.Create(bits));
    public static Lanes128 Load(int* source) => new(Vector128.Load(source));
    public static void Store(Lanes128 value, int* target) => value.bits.Store(target);
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) =>
        new((left.bits.AsSingle() + right.bits.AsSingle()).AsInt32());
    public static Lanes128 operator *(Lanes128 left, Lanes128 right) =>
        new((left.bits.AsSingle() * right.bits.AsSingle()).AsInt32());
    public static Lanes128 operator /(Lanes128 left, Lanes128 right) =>
        new((left.bits.AsSingle() / right.bits.AsSingle()).AsInt32());
    public static Lanes128 operator &(Lanes128 left, Lanes128 right) => new(left.bits & right.bits);
    public static Lanes128 operator |(Lanes128 left, Lanes128 right) => new(left.bits | right.bits);
    public static Lanes128 operator <<(Lanes128 value, int count) => new(value.bits << count);
    public static Lanes128 operator >>>(Lanes128 value, int count) => new(value.bits >>> count);
    public static Lanes128 AddBits(Lanes128 left, Lanes128 right) => new(left.bits + right.bits);
    public static Lanes128 Min(Lanes128 left, Lanes128 right) => new(Vector128.Min(left.bits, right.bits));
    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(Vector128.Max(left.bits, right.bits));

    public static Lanes128 KeepMarker(Lanes128 old, Lanes128 marker, Lanes128 fresh) =>
        new(Vector128.ConditionalSelect(Vector128.Equals(old.bits, marker.bits), marker.bits, fresh.bits));
}
