using NetAttack.Core;
using NetAttack.Formats.Building;
using NetAttack.Formats.Json;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Tables;
using NetAttack.Formats.Text;

namespace NetAttack.Formats;

/// <summary>An unpacked and decoded file, with the views of it that several readers share.</summary>
internal sealed class GraphFile
{
    private readonly char? knownDelimiter;

    private GraphFile(Part part, ReadOptions options, ReadContext context)
    {
        (Text, var encoding) = TextDecoder.Decode(part.Content, part.IsSheet ? null : options.Encoding, context);
        (Options, Context, IsSheet) = (options, context, part.IsSheet);
        Reading = part.Reading with { Encoding = IsSheet ? null : encoding };
        knownDelimiter = IsSheet ? ',' : options.Delimiter;
    }

    public TextFile Text { get; }

    public ReadOptions Options { get; }

    public ReadContext Context { get; }

    public bool IsSheet { get; }

    public Reading Reading { get; }

    /// <summary>The first rows, if the file is a table.</summary>
    public Sample Sample => field ??= DelimiterSniffer.Sample(Text, knownDelimiter);

    /// <summary>The top level, if the file is JSON.</summary>
    public JsonOutline Json => field ??= JsonOutline.Of(Text, Context);

    /// <summary>Whether the user named a format, so that its reader may not pass the file on.</summary>
    public bool IsFormatStated => Options.Format is not null;

    /// <param name="rankSheet">How well a sheet of a workbook fits what is wanted; 0 is not at all.</param>
    public static GraphFile Open(Stream stream, ReadOptions options, ReadContext context, Func<GraphFile, int> rankSheet)
    {
        var files = new Unpacker(context, stream).Unpack().Select(part => new GraphFile(part, options, context)).ToList();
        if (files.Count == 1) return files[0];

        var best = files.GroupBy(rankSheet).MaxBy(rank => rank.Key)!;
        if (best.Key > 0 && best.Count() > 1)
        {
            throw Faults.SeveralGraphs(
                $"The workbook has tables on several sheets: {Faults.List(best.Select(sheet => sheet.Reading.Entry!))}.");
        }

        var chosen = best.First();
        var skipped = files.Where(sheet => sheet != chosen && sheet.Sample.Rows.Any(row => row.Filled > 1)).ToList();
        if (skipped.Count > 0)
        {
            var names = Faults.List(skipped.Select(sheet => sheet.Reading.Entry!));
            context.Warnings.Add(
                new Warning("files_skipped", $"Read the sheet {Faults.Quote(chosen.Reading.Entry!)} and skipped {names}."));
        }
        return chosen;
    }

    public NetworkDraft NewDraft(Func<long?> currentLine) => new(Text.Length, Context.Limits, currentLine) { Reading = Reading };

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
                $"Fields were split at each {Delimiters.NameOf(Sample.Delimiter)}, but a {Delimiters.NameOf(rival)} fits too. "
                + "To choose, set delimiter.");
        }
        return (draft, rows);
    }
}
