using System.IO.Compression;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Packing.Bytes;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using SharpCompress.Compressors.ZStandard;

namespace NetAttack.Formats.Packing;

/// <summary>
/// The wrappers that hold one stream of bytes. Each has a method of its own, so its library loads only when used.
/// </summary>
internal static class Compression
{
    /// <summary>Four times what <c>xz -9</c> uses.</summary>
    private const long LargestWindow = 256 << 20;

    /// <summary>The ids of xz's filters. Of these four, the library implements only LZMA2.</summary>
    private const ulong Delta = 0x03;
    private const ulong Arm64 = 0x0A;
    private const ulong RiscV = 0x0B;
    private const ulong Lzma2 = 0x21;

    public static Stream Gunzip(Stream packed, Expansion expansion)
    {
        var padded = new PaddedStream(packed);
        using var gzip = new GZipStream(padded, CompressionMode.Decompress);
        var unpacked = expansion.Expand(gzip, packed).Stream;
        return padded.WasOverrun ? throw new InvalidDataException() : unpacked;
    }

    public static Stream Bunzip(Stream packed, Expansion expansion)
    {
        using var bzip2 = BZip2Stream.Create(
            packed,
            SharpCompress.Compressors.CompressionMode.Decompress,
            decompressConcatenated: true,
            leaveOpen: true);
        return expansion.Expand(bzip2, packed).Stream;
    }

    /// <summary>The library refuses a window above 128 MiB, as the zstd program does.</summary>
    public static Stream Unzstd(Stream packed, Expansion expansion)
    {
        using var zstd = new DecompressionStream(packed, checkEndOfStream: true, leaveOpen: true);
        return expansion.Expand(zstd, packed).Stream;
    }

    /// <summary>
    /// Block by block, since the library takes whatever window a block asks for, and stops after the first stream.
    /// </summary>
    public static Stream Unxz(Stream packed, Expansion expansion)
    {
        var bytes = new ByteCursor(packed, expansion.Context.Cancellation);
        var spool = expansion.Context.NewSpool();
        var windows = 0L;
        while (bytes.Position < bytes.Length)
        {
            // Zeros may pad the streams.
            if (bytes.Unsigned(4) == 0) continue;
            packed.Position = bytes.Position - 4;
            var header = XZHeader.FromStream(packed);
            var blocks = 0UL;
            for (var start = packed.Position; NextWindow(bytes, start) is { } window; start = packed.Position, blocks++)
            {
                // Each block allocates its own window, so many tiny blocks with large windows are refused too.
                windows += window;
                if (window > LargestWindow
                    || windows > (4 * LargestWindow) + (Expansion.MostFactor * spool.Length))
                {
                    throw new InputTooLargeException(
                        Faults.OutOfMemory, "The xz file needs too much memory. Pack it with xz -6.");
                }
                expansion.Context.Limits.AdmitMemory(window);
                packed.Position = start;
                expansion.Expand(new XZBlock(packed, header.BlockCheckType, header.BlockCheckSize), packed, spool);
            }
            PassXzIndex(bytes, blocks);
        }
        return spool.Stream;
    }

    /// <summary>The window of the xz block that starts here, or null if the index starts here.</summary>
    private static long? NextWindow(ByteCursor bytes, long start)
    {
        bytes.Position = start;
        if (bytes.Byte() == 0) return null;
        var flags = bytes.Byte();
        for (var sizes = int.PopCount(flags >> 6); sizes > 0; sizes--) Varints.Unsigned(bytes.Byte);
        var window = 0L;
        for (var filters = (flags & 3) + 1; filters > 0; filters--)
        {
            var filter = Varints.Unsigned(bytes.Byte);
            if (filter is Delta or Arm64 or RiscV)
            {
                throw Faults.Unsupported(
                    "an xz file with a delta, ARM64 or RISC-V filter", "Unpack it, or pack it with plain xz.");
            }
            var properties = bytes.Take((byte)Varints.Unsigned(bytes.Byte));
            if (filter == Lzma2) window += (2L | (properties[0] & 1L)) << (((properties[0] & 63) / 2) + 11);
        }
        return window;
    }

    // The index has two sizes for each block, then padding and a checksum. The footer ends with its mark.
    private static void PassXzIndex(ByteCursor bytes, ulong blocks)
    {
        if (Varints.Unsigned(bytes.Byte) != blocks) throw new InvalidDataException();
        for (var sizes = 2 * blocks; sizes > 0; sizes--) Varints.Unsigned(bytes.Byte);
        bytes.Skip((-bytes.Position & 3) + 4);
        if (!bytes.Take(12).EndsWith("YZ"u8)) throw new InvalidDataException();
    }
}
