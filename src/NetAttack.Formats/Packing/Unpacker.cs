using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Packing.Bytes;
using NetAttack.Formats.Packing.Parquet;

namespace NetAttack.Formats.Packing;

/// <summary>
/// What a part holds. A sheet is CSV made from a workbook, and a table is CSV whose first row is surely its header.
/// </summary>
internal enum PartKind { Text, Sheet, Table, Binary }

/// <summary>A file with its wrappers off.</summary>
internal sealed record Part(Stream Content, Reading Reading, PartKind Kind);

/// <summary>Takes the wrappers off a file, however they are nested, and checks that each is whole.</summary>
internal sealed class Unpacker(ReadContext context, Stream body, ReadOptions options)
{
    private const int MostWrappers = 4;
    private const int WorkbookMemoryFactor = 6;

    private readonly List<string> wrappers = [];
    private string? entryName;

    /// <summary>The lists of nodes that the archives hold beside the graph.</summary>
    public List<ArchiveEntry> NodeLists { get; } = [];

    /// <summary>All the files of a format that is several files in an archive.</summary>
    public IReadOnlyList<ArchiveEntry> Bundle { get; private set; } = [];

    /// <summary>Gives the main file of an archive whose files are together one format, or else null.</summary>
    public required Func<IReadOnlyList<ArchiveEntry>, ArchiveEntry?> FindMainFile { get; init; }

    private Expansion Expansion => field ??= new Expansion(context, body.Length);

    /// <summary>The one file inside, or each sheet of the workbook.</summary>
    public IReadOnlyList<Part> Unpack()
    {
        for (var stream = body; ;)
        {
            var wrapper = Signatures.Of(stream);
            if (wrapper == Wrapper.None) return [new Part(stream, Describe(entryName), PartKind.Text)];
            if (wrapper == Wrapper.Binary) return [new Part(stream, Describe(entryName), PartKind.Binary)];
            if (wrappers.Count == MostWrappers)
            {
                throw new InputTooLargeException(
                    "nesting_too_deep", $"The file is packed more than {MostWrappers} times over.");
            }

            var name = wrapper.ToString().ToLowerInvariant();
            var entries = UnpackingErrors.Guard(name, () => wrapper switch
            {
                Wrapper.Zip => Archives.OfZip(stream, Expansion),
                Wrapper.Tar => Archives.OfTar(stream, Expansion),
                _ => [],
            });
            Signatures.RefuseForeign(entries);
            if (wrapper == Wrapper.Workbook || (wrapper == Wrapper.Zip && entries.Exists(IsWorkbookPart)))
                return UnpackingErrors.Guard("workbook", () => ReadWorkbook(stream, entries));

            wrappers.Add(name);
            stream = UnpackingErrors.Guard(name, () => wrapper switch
            {
                Wrapper.Gzip => Compression.Gunzip(stream, Expansion),
                Wrapper.Bzip2 => Compression.Bunzip(stream, Expansion),
                Wrapper.Xz => Compression.Unxz(stream, Expansion),
                Wrapper.Zstd => Compression.Unzstd(stream, Expansion),
                Wrapper.Parquet => ReadParquet(stream),
                _ => OpenGraph(entries),
            });
            if (wrapper == Wrapper.Parquet) return [new Part(stream, Describe(entryName), PartKind.Table)];
        }
    }

    private static bool IsWorkbookPart(ArchiveEntry entry) => entry.Name is "xl/workbook.xml" or "xl/workbook.bin";

    private Reading Describe(string? entry) => new()
    {
        Container = wrappers.Count == 0 ? null : string.Join('+', wrappers),
        Entry = entry is null ? null : Faults.Printable(entry, 200),
    };

    private Stream OpenGraph(List<ArchiveEntry> entries)
    {
        var (graph, nodeLists, bundle) = ArchiveEntries.Choose(entries, FindMainFile);
        Bundle = bundle;
        NodeLists.AddRange(nodeLists);
        entryName = graph.Name;
        return graph.Open();
    }

    /// <param name="entries">Empty for the old binary kind of workbook.</param>
    private List<Part> ReadWorkbook(Stream stream, List<ArchiveEntry> entries)
    {
        // Sheets are streamed, but the strings and styles that they share are held in memory.
        var parts = entries.FindAll(entry => !entry.Name.StartsWith("xl/media/", StringComparison.Ordinal));
        Expansion.Admit(parts.Sum(entry => Math.Min(entry.Length, 1L << 40)));
        parts.ForEach(entry => entry.CopyTo(_ => { }));
        var held = parts.Where(entry => !entry.Name.Contains("worksheets/sheet")).Sum(entry => entry.Length);
        context.Limits.AdmitMemory(WorkbookMemoryFactor * (parts.Count == 0 ? stream.Length : held));

        wrappers.Add("workbook");
        stream.Position = 0;
        var sheets = Workbook.Sheets(stream, context);
        return [.. sheets.Select(sheet => new Part(sheet.Csv, Describe(sheet.Name), PartKind.Sheet))];
    }

    private Stream ReadParquet(Stream stream)
    {
        var spool = context.NewSpool();
        var line = 0L;
        var table = new ParquetTable(new ByteCursor(stream, context.Cancellation), context.Limits);
        // A position counts the columns as the file stores them, so the index then stays where it is.
        string?[] chosen = [options.SourceColumn, options.TargetColumn, options.CostColumn, options.IdColumn];
        foreach (var row in table.Rows(putsIndexFirst: !chosen.Any(column => int.TryParse(column, out _))))
        {
            line++;
            spool.Write(CsvLine.Of(row, line));
            Expansion.Admit(spool.Length);
        }
        return spool.Stream;
    }
}
