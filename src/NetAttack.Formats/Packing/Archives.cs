using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;

namespace NetAttack.Formats.Packing;

/// <summary>A file in an archive, which is unpacked and checked only when it is asked for.</summary>
internal sealed record ArchiveEntry(
    string Name, long Length, Action<Action<ReadOnlySpan<byte>>> CopyTo, Func<Stream> Open)
{
    public string Path => Name.Replace('\\', '/');

    public string FileName => Path[(Path.LastIndexOf('/') + 1)..];
}

/// <summary>Lists the files of a zip or tar archive that are not empty.</summary>
internal static class Archives
{
    private const int TarBlock = 512;

    public static List<ArchiveEntry> OfZip(Stream packed, Expansion expansion)
    {
        ArchiveEntry Describe(ZipArchiveEntry entry) =>
            Entry("zip", entry.FullName, entry.Length, expansion, write => CopyChecked(entry, expansion, write));
        var zip = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
        return [.. zip.Entries.Where(entry => entry.Length > 0).Select(Describe)];
    }

    public static List<ArchiveEntry> OfTar(Stream packed, Expansion expansion)
    {
        // An archive ends with a block of zeros. Without it, files may be missing.
        Span<byte> lastBlock = stackalloc byte[TarBlock];
        packed.Position = packed.Length - TarBlock;
        packed.ReadExactly(lastBlock);
        if (lastBlock.ContainsAnyExcept((byte)0)) throw new InvalidDataException();

        packed.Position = 0;
        using var tar = new TarReader(packed, leaveOpen: true);
        List<ArchiveEntry> files = [];
        while (tar.GetNextEntry() is { } entry)
        {
            expansion.Context.Cancellation.ThrowIfCancellationRequested();
            var isFile = entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile;
            if (isFile && entry is { Length: > 0, DataStream: { } content })
                files.Add(Entry("tar", entry.Name, entry.Length, expansion, write => expansion.Copy(content, write)));
        }
        return files;
    }

    private static ArchiveEntry Entry(
        string wrapper, string name, long length, Expansion expansion, Action<Action<ReadOnlySpan<byte>>> copyTo)
    {
        Stream? unpacked = null;
        return new ArchiveEntry(name, length, copyTo, () => unpacked ??= UnpackingErrors.Guard(wrapper, Unpack));

        Stream Unpack()
        {
            expansion.Admit(length);
            var spool = expansion.Context.NewSpool();
            copyTo(spool.Write);
            return spool.Length == length ? spool.Stream : throw new InvalidDataException();
        }
    }

    private static void CopyChecked(ZipArchiveEntry entry, Expansion expansion, Action<ReadOnlySpan<byte>> write)
    {
        if (entry.IsEncrypted) throw new InvalidDataException();
        var checksum = new Crc32();
        using var content = entry.Open();
        expansion.Copy(content, bytes =>
        {
            checksum.Append(bytes);
            write(bytes);
        });
        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32) throw new InvalidDataException();
    }
}
