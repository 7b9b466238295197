using System.IO.Compression;
using K4os.Compression.LZ4;
using NetAttack.Formats.Basics;
using SharpCompress.Compressors.ZStandard;
using Snappier;

namespace NetAttack.Formats.Packing.Parquet;

/// <summary>Unpacks a Parquet page to exactly the size that it declares.</summary>
internal static class PageCodecs
{
    public static ReadOnlyMemory<byte> Unpack(int codec, ArraySegment<byte> packed, int size)
    {
        if (codec == 0 || size == 0) return packed;
        var page = new byte[size];
        var written = codec switch
        {
            1 => Snappy.Decompress(packed, page),
            2 => Fill(new GZipStream(Open(packed), CompressionMode.Decompress), page),
            4 => Fill(new BrotliStream(Open(packed), CompressionMode.Decompress), page),
            6 => Fill(new DecompressionStream(Open(packed)), page),
            7 => LZ4Codec.Decode(packed, page),
            _ => throw Faults.Unsupported(
                "Parquet packed with LZO or Hadoop's LZ4", "Save it with Snappy or zstd, or as CSV."),
        };
        return written == size ? page : throw new InvalidDataException();
    }

    private static MemoryStream Open(ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count);

    private static int Fill(Stream unpacking, byte[] page)
    {
        using (unpacking) return unpacking.ReadAtLeast(page, page.Length, throwOnEndOfStream: false);
    }
}
