namespace NetAttack.Formats.Packing.Bytes;

/// <summary>Integers of seven bits a byte, the lowest first.</summary>
internal static class Varints
{
    public static ulong Unsigned(Func<byte> next)
    {
        var value = 0UL;
        for (var shift = 0; shift < 64; shift += 7)
        {
            var part = next();
            value |= (ulong)(part & 0x7F) << shift;
            if (part < 0x80) return value;
        }
        throw new InvalidDataException();
    }

    /// <summary>With the sign in the lowest bit.</summary>
    public static long Signed(Func<byte> next)
    {
        var value = Unsigned(next);
        return (long)(value >> 1) ^ -(long)(value & 1);
    }
}
