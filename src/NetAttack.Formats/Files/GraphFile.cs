using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Files;

/// <summary>An unpacked and decoded file, with the views of it that several readers share.</summary>
internal sealed class GraphFile
{
    private readonly char? knownDelimiter;
    private readonly Dictionary<Type, object> views = [];

    private GraphFile(Part part, ReadOptions options, ReadContext context)
    {
        IsSheet = part.Kind is PartKind.Sheet or PartKind.Table;
        Binary = part.Kind == PartKind.Binary ? new ByteCursor(part.Content, context.Cancellation) : null;
        var content = Binary is null ? part.Content : Stream.Null;
        var (text, encoding) = TextDecoder.Decode(content, IsSheet ? null : options.Encoding, context);
        Text = text;
        Options = part.Kind == PartKind.Table ? options with { Header = options.Header ?? true } : options;
        Context = context;
        Reading = part.Reading with { Encoding = part.Kind != PartKind.Text ? null : encoding };
        knownDelimiter = IsSheet ? ',' : options.Delimiter;
    }

    /// <summary>Empty for a binary file.</summary>
    public TextFile Text { get; }

    /// <summary>Null for a text.</summary>
    public ByteCursor? Binary { get; }

    /// <summary>All the files of a format that is several files in an archive. This is one of them.</summary>
    public IReadOnlyList<ArchiveEntry> Bundle { get; private set; } = [];

    /// <summary>A JSON request adds its own options once it is known to be one.</summary>
    public ReadOptions Options { get; set; }

    public ReadContext Context { get; }

    public bool IsSheet { get; }

    public Reading Reading { get; }

    /// <summary>The first rows, if the file is a table.</summary>
    public Sample Sample => field ??= DelimiterSniffer.Sample(Text, knownDelimiter);

    /// <summary>
    /// The workbook's other tables, or the archive's lists of nodes. Each is opened when it is first asked for.
    /// </summary>
    public IReadOnlyList<(string Name, Lazy<GraphFile> File)> Companions { get; private set; } = [];

    /// <summary>Whether the user named a format, so that its reader may not pass the file on.</summary>
    public bool IsFormatStated => Options.Format is not null;

    /// <param name="rankSheet">How well a sheet of a workbook fits what is wanted; 0 is not at all.</param>
    /// <param name="folders">The formats that may claim a whole archive.</param>
    public static GraphFile Open(
        Stream stream,
        ReadOptions options,
        ReadContext context,
        Func<GraphFile, int> rankSheet,
        IEnumerable<IFolderFormat>? folders = null)
    {
        var unpacker = new Unpacker(context, stream, options)
        {
            FindMainFile = files =>
                folders?.Select(format => format.MainFile(files)).FirstOrDefault(main => main is not null),
        };
        var parts = unpacker.Unpack().Select(part => new GraphFile(part, options, context)).ToList();
        if (parts is [var only])
        {
            var plain = new ReadOptions { Encoding = options.Encoding };
            only.Companions = unpacker.NodeLists.ConvertAll(
                list => (list.Name, new Lazy<GraphFile>(() => Open(list.Open(), plain, context, _ => 0))));
            only.Bundle = unpacker.Bundle;
            return only;
        }

        var best = parts.GroupBy(rankSheet).MaxBy(rank => rank.Key)!;
        if (best.Key > 0 && best.Count() > 1)
        {
            throw Faults.SeveralGraphs(
                "The workbook has tables on several sheets: "
                + $"{Faults.List(best.Select(sheet => sheet.Reading.Entry!))}.");
        }

        var chosen = best.First();
        chosen.Companions = parts.FindAll(sheet => sheet != chosen && sheet.Sample.Rows.Any(row => row.Filled > 1))
            .ConvertAll(sheet => (sheet.Reading.Entry!, new Lazy<GraphFile>(sheet)));
        return chosen;
    }

    /// <summary>A family's own view of the file, made once.</summary>
    public T View<T>(Func<T> make) where T : class
    {
        if (!views.ContainsKey(typeof(T))) views[typeof(T)] = make();
        return (T)views[typeof(T)];
    }

    public NetworkDraft NewDraft(Func<long?> currentLine) =>
        new(Binary?.Length ?? Text.Length, Context.Limits, currentLine, Options) { Reading = Reading };

    /// <summary>A draft that reports the table's delimiter, and a reader of its rows.</summary>
    public (NetworkDraft Draft, RowReader Rows) OpenTable(long firstLine = 1)
    {
        var rows = new RowReader(Text, Sample.Delimiter);
        rows.SkipTo(Math.Max(firstLine, Sample.FirstLine));
        var draft = NewDraft(() => rows.Line);
        draft.Reading = Reading with { Delimiter = IsSheet ? null : Delimiters.NameOf(Sample.Delimiter) };
        if (Sample.Rival is { } rival)
        {
            draft.Warn(
                "delimiter_guessed",
                $"Fields were split at each {Delimiters.NameOf(Sample.Delimiter)}, "
                + $"but a {Delimiters.NameOf(rival)} fits too. "
                + "To choose, set delimiter.");
        }
        return (draft, rows);
    }
}
