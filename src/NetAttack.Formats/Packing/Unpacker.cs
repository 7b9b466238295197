using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using SharpCompress.Compressors.BZip2;

namespace NetAttack.Formats.Packing;

/// <summary>Text, or one sheet of a workbook as CSV.</summary>
internal sealed record Part(Stream Content, Reading Reading, bool IsSheet = false);

/// <summary>Takes the wrappers off a file, however they are nested, and checks that each is whole.</summary>
internal sealed class Unpacker(ReadContext context, Stream body)
{
    /// <summary>Real graphs pack to between a half and a fiftieth. Past <see cref="HarmlessBytes"/>, more is a bomb.</summary>
    private const int MostExpansion = 200;
    private const long HarmlessBytes = 128 << 20;
    private const int MostWrappers = 4;
    private const int WorkbookMemoryFactor = 6;
    private const int TarBlock = 512;

    private readonly List<string> wrappers = [];
    private readonly byte[] buffer = new byte[1 << 16];
    private string? entryName;

    /// <summary>The lists of nodes that the archives hold beside the graph. They are unpacked only on demand.</summary>
    public List<(string Name, Func<Stream> Open)> NodeLists { get; } = [];

    /// <summary>The one file inside, or each sheet of the workbook.</summary>
    public IReadOnlyList<Part> Unpack()
    {
        var stream = body;
        while (Signatures.Of(stream) is var wrapper and not Wrapper.None)
        {
            if (wrappers.Count == MostWrappers)
                throw new InputTooLargeException("nesting_too_deep", $"The file is packed more than {MostWrappers} times over.");
            var name = wrapper == Wrapper.LegacyWorkbook ? "workbook" : wrapper.ToString().ToLowerInvariant();
            if (Guarded(name, () => WorkbookMemory(stream, wrapper)) is { } memory)
            {
                context.Limits.AdmitMemory(memory);
                return Guarded("workbook", () => ReadWorkbook(stream));
            }
            wrappers.Add(name);
            stream = Guarded(name, () => wrapper switch
            {
                Wrapper.Gzip => Gunzip(stream),
                Wrapper.Bzip2 => Bunzip(stream),
                Wrapper.Zip => Unzip(stream),
                _ => Untar(stream),
            });
        }
        return [new Part(stream, Describe(entryName))];
    }

    private static T Guarded<T>(string wrapper, Func<T> unpack)
    {
        try
        {
            return unpack();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(wrapper);
        }
    }

    // The libraries report damage with exceptions of every kind. A full disk is not the file's fault.
    private static bool IsDamage(Exception error) =>
        error is not (InputException or OperationCanceledException or OutOfMemoryException or UnauthorizedAccessException)
        && !(error is IOException && error.HResult > 0);

    private static InputException Damaged(string wrapper) =>
        new("damaged_archive", $"The {wrapper} file is cut short, damaged or encrypted. Download or save it again.");

    private Reading Describe(string? entry) => new()
    {
        Container = wrappers.Count == 0 ? null : string.Join('+', wrappers),
        Entry = entry is null ? null : Faults.Printable(entry, 200),
    };

    /// <summary>The memory that reading the file as a workbook takes, or null if it is not one.</summary>
    private long? WorkbookMemory(Stream stream, Wrapper wrapper)
    {
        if (wrapper != Wrapper.Zip) return wrapper == Wrapper.LegacyWorkbook ? WorkbookMemoryFactor * stream.Length : null;
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.GetEntry("word/document.xml") is not null
            || (zip.GetEntry("mimetype") ?? zip.GetEntry("Index/Document.iwa")) is not null)
        {
            throw Faults.Unsupported("an OpenDocument, Word or Numbers file", "Save the table as .xlsx or CSV.");
        }

        if ((zip.GetEntry("xl/workbook.xml") ?? zip.GetEntry("xl/workbook.bin")) is null) return null;

        // Sheets are streamed, but the strings and styles that they share are held in memory.
        var parts = zip.Entries.Where(entry => !entry.FullName.StartsWith("xl/media/", StringComparison.Ordinal)).ToList();
        AdmitSize(parts.Sum(entry => Math.Min(entry.Length, 1L << 40)), body.Length);
        parts.ForEach(entry => CopyChecked(entry, _ => { }));
        return WorkbookMemoryFactor * parts.Where(entry => !entry.FullName.Contains("worksheets/sheet")).Sum(entry => entry.Length);
    }

    private List<Part> ReadWorkbook(Stream stream)
    {
        wrappers.Add("workbook");
        stream.Position = 0;
        return [.. Workbook.Sheets(stream, context).Select(sheet => new Part(sheet.Csv, Describe(sheet.Name), IsSheet: true))];
    }

    private Stream Gunzip(Stream packed)
    {
        var padded = new PaddedStream(packed);
        using var gzip = new GZipStream(padded, CompressionMode.Decompress);
        var unpacked = Expand(gzip, packed);
        return padded.WasOverrun ? throw Damaged("gzip") : unpacked;
    }

    private Stream Bunzip(Stream packed)
    {
        using var bzip2 = BZip2Stream.Create(
            packed, SharpCompress.Compressors.CompressionMode.Decompress, decompressConcatenated: true, leaveOpen: true);
        return Expand(bzip2, packed);
    }

    private Stream Unzip(Stream packed)
    {
        using var zip = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
        var (entry, lists) = ArchiveEntries.Choose(zip.Entries.Where(entry => entry.Length > 0), entry => entry.FullName);
        entryName = entry.FullName;
        foreach (var list in lists) NodeLists.Add((list.FullName, () => Guarded("zip", () => Unzip(packed, list.FullName))));
        return Extract(entry);
    }

    private Stream Unzip(Stream packed, string name)
    {
        using var zip = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
        return Extract(zip.GetEntry(name)!);
    }

    private Stream Extract(ZipArchiveEntry entry)
    {
        AdmitSize(entry.Length, body.Length);
        var spool = context.NewSpool();
        CopyChecked(entry, spool.Write);
        return spool.Stream;
    }

    private Stream Untar(Stream packed)
    {
        // An archive ends with a block of zeros. Without it, files may be missing.
        Span<byte> lastBlock = stackalloc byte[TarBlock];
        packed.Position = packed.Length - TarBlock;
        packed.ReadExactly(lastBlock);
        if (lastBlock.ContainsAnyExcept((byte)0)) throw Damaged("tar");

        packed.Position = 0;
        using var tar = new TarReader(packed, leaveOpen: true);
        List<TarEntry> files = [];
        while (tar.GetNextEntry() is { } next)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (next is { EntryType: TarEntryType.RegularFile or TarEntryType.V7RegularFile, Length: > 0 }) files.Add(next);
        }
        var (entry, lists) = ArchiveEntries.Choose(files, entry => entry.Name);
        entryName = entry.Name;
        foreach (var list in lists) NodeLists.Add((list.Name, () => Guarded("tar", () => Extract(list))));
        return Extract(entry);
    }

    private Stream Extract(TarEntry entry)
    {
        var spool = context.NewSpool();
        Copy(entry.DataStream!, spool.Write);
        return spool.Length == entry.Length ? spool.Stream : throw Damaged("tar");
    }

    // The expansion is judged on the share of the input used so far, so a bomb is refused early however large it is.
    private Stream Expand(Stream unpacking, Stream packed)
    {
        var spool = context.NewSpool();
        Copy(unpacking, bytes =>
        {
            spool.Write(bytes);
            AdmitSize(spool.Length, Math.Min(packed.Position, body.Length));
        });
        return spool.Stream;
    }

    private void CopyChecked(ZipArchiveEntry entry, Action<ReadOnlySpan<byte>> write)
    {
        if (entry.IsEncrypted) throw Damaged("zip");
        var checksum = new Crc32();
        using var content = entry.Open();
        Copy(content, bytes =>
        {
            checksum.Append(bytes);
            write(bytes);
        });
        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32) throw Damaged("zip");
    }

    private void Copy(Stream source, Action<ReadOnlySpan<byte>> write)
    {
        while (source.Read(buffer, 0, buffer.Length) is var read and > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            write(buffer.AsSpan(0, read));
        }
    }

    private void AdmitSize(long unpacked, long packed)
    {
        if (unpacked > context.Limits.MaxUnpackedBytes) throw Spool.TooLarge(context.Limits.MaxUnpackedBytes);
        if (unpacked <= HarmlessBytes || unpacked / MostExpansion <= packed) return;
        throw new InputTooLargeException(
            "unpacked_too_large",
            $"The file unpacks to more than {MostExpansion} times its size. If it is a real graph, send it unpacked.");
    }
}
