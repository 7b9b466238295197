using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing;

internal enum Wrapper { None, Gzip, Bzip2, Zip, Tar, LegacyWorkbook }

/// <summary>Tells binary files by their first bytes.</summary>
internal static class Signatures
{
    private const int TarMarkOffset = 257;

    private static readonly (byte[] Mark, string What)[] Unreadable =
    [
        ([0xFD, .. "7zXZ"u8], "an xz file"),
        ([0x28, 0xB5, 0x2F, 0xFD], "a Zstandard file"),
        ([.. "7z"u8, 0xBC, 0xAF], "a 7-Zip archive"),
        ([.. "Rar!"u8, 0x1A], "a RAR archive"),
        ([.. "%PDF-"u8], "a PDF document"),
        ([.. "{\\rtf"u8], "a rich text document"),
        ([.. "PAR1"u8, 0x15], "a Parquet file"),
        ([0x93, .. "NUMPY"u8], "a binary NumPy array"),
        ([0x89, .. "PNG"u8], "a picture"),
        ([.. "MATLAB 5.0"u8], "a MATLAB file"),
        ([.. "version https://git-lfs"u8], "a Git LFS pointer in place of the file itself"),
    ];

    public static Wrapper Of(Stream stream)
    {
        Span<byte> head = stackalloc byte[512];
        stream.Position = 0;
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        stream.Position = 0;
        foreach (var (mark, what) in Unreadable)
        {
            if (head.StartsWith(mark))
                throw Faults.Unsupported(what, "Send text or a workbook, bare or in gzip, bzip2, zip or tar.");
        }
        return head switch
        {
            [0x1F, 0x8B, ..] => Wrapper.Gzip,
            [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x31 or 0x17, 0x41 or 0x72, ..] => Wrapper.Bzip2,
            [(byte)'P', (byte)'K', 3 or 5 or 7, 4 or 6 or 8, ..] => Wrapper.Zip,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Wrapper.LegacyWorkbook,
            _ when head.Length > TarMarkOffset && head.Contains((byte)0) && head[TarMarkOffset..].StartsWith("ustar"u8) =>
                Wrapper.Tar,
            _ => Wrapper.None,
        };
    }
}
