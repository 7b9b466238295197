using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing;

/// <summary>Copies unpacked bytes, and keeps their amount in proportion to the upload.</summary>
internal sealed class Expansion(ReadContext context, long uploadBytes)
{
    /// <summary>
    /// Real graphs pack to between a half and a fiftieth. Past <see cref="HarmlessBytes"/>, more is a bomb.
    /// </summary>
    public const int MostFactor = 200;

    private const long HarmlessBytes = 128 << 20;

    private readonly byte[] buffer = new byte[1 << 16];

    public ReadContext Context => context;

    /// <summary>
    /// Judges the expansion on the share of the input used so far, so a bomb is refused early however large it is.
    /// </summary>
    public Spool Expand(Stream unpacking, Stream packed, Spool? spool = null)
    {
        spool ??= context.NewSpool();
        Copy(unpacking, bytes =>
        {
            spool.Write(bytes);
            Admit(spool.Length, packed.Position);
        });
        return spool;
    }

    public void Copy(Stream source, Action<ReadOnlySpan<byte>> write)
    {
        while (source.Read(buffer, 0, buffer.Length) is var read and > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            write(buffer.AsSpan(0, read));
        }
    }

    public void Admit(long unpacked, long packed = long.MaxValue)
    {
        if (unpacked > context.Limits.MaxUnpackedBytes) throw Spool.TooLarge(context.Limits.MaxUnpackedBytes);
        if (unpacked <= HarmlessBytes || unpacked / MostFactor <= Math.Min(packed, uploadBytes)) return;
        throw new InputTooLargeException(
            "unpacked_too_large",
            $"The file unpacks to more than {MostFactor} times its size. If it is a real graph, send it unpacked.");
    }
}
