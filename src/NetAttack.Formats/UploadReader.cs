using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Detection;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Families.Tables;
using NetAttack.Formats.Files;
using NetAttack.Formats.Nodes;
using NetAttack.Formats.Text;

namespace NetAttack.Formats;

/// <summary>
/// Turns the bytes that a user sent into a network, or throws an <see cref="InputException"/> that names the cause.
/// </summary>
internal static class UploadReader
{
    /// <param name="body">A file or a JSON request. Like <paramref name="nodesTable"/>, it must be seekable, and stays
    /// open.</param>
    public static Upload Read(
        Stream body, Stream? nodesTable, ReadOptions options, ReadLimits limits, CancellationToken cancellation)
    {
        using var context = new ReadContext(limits, cancellation);
        try
        {
            var file = GraphFile.Open(body, options, context, EdgeListFormat.RankSheet, GraphFormats.Folders);
            return Read(file, nodesTable is null ? null : NodeTableReader.Read(nodesTable, options, context));
        }
        catch (InputException error) when (context.DecodingFault is { } fault && UndecodedText.MayExplain(error))
        {
            throw fault;
        }
        catch (OutOfMemoryException)
        {
            // The limits are checked for each upload alone, and several may share the heap.
            throw new InputTooLargeException(Faults.OutOfMemory, "There is not enough free memory to read this graph.");
        }
    }

    private static Upload Read(GraphFile file, NodeTable? table)
    {
        var request = JsonRequest.Read(file);
        if (request?.Nodes is not null && table is not null)
        {
            throw new InputException(
                NodeTable.InvalidCode, "Nodes are listed both in the JSON and in a nodes table. Send only one.");
        }

        // Every field of a request matters.
        if (request is not null && file.Context.DecodingFault is { } fault) throw fault;
        table ??= request?.Nodes;
        if (request is { HasGraph: false }) return new Upload(null, null, request.Fields, table);

        var (format, draft) = request?.Edges is { } edges ? (JsonFormat.FormatName, edges) : GraphFormats.Read(file);
        var options = request?.Options ?? file.Options;
        var companion = CompanionNodes.Find(file);
        WarnOfUnused(options, draft, companion);
        if (file.Context.DecodingFault is { } skipped) draft.Warnings.Add(UndecodedText.Warning(skipped));
        if (options.UseNodes && companion is not null)
        {
            table = table is null ? companion.Table : throw ListedTwice();
            companion = null;
        }
        var (network, report) = new NetworkAssembler(draft, options, file.Context).Assemble(format, table, companion);
        UndecodedText.RefuseIn(network.Names, file.Context);
        UndecodedText.RefuseIn(network.LinkNames?.Names, file.Context);
        return new Upload(network, report, request?.Fields ?? []);
    }

    private static InputException ListedTwice() => new(
        NodeTable.InvalidCode,
        "The option useNodes takes the file's own table of nodes, and another was sent too. Use only one.");

    private static void WarnOfUnused(ReadOptions options, NetworkDraft draft, CompanionNodes? companion)
    {
        (string Name, object? Given, object? Used)[] uses =
        [
            ("delimiter", options.Delimiter, draft.Reading.Delimiter),
            ("header", options.Header, draft.Reading.Header),
            ("sourceColumn", options.SourceColumn, draft.Reading.SourceColumn),
            ("targetColumn", options.TargetColumn, draft.Reading.TargetColumn),
            ("snap", options.Snap, draft.Reading.Snap),
        ];
        foreach (var (name, _, _) in uses.Where(use => use is { Given: not null, Used: null }))
            draft.Warn("option_unused", $"The option {name} does not apply to this kind of file.");
        if (options.UseNodes && companion is null)
        {
            draft.Warn("option_unused",
                "The option useNodes found no table of nodes: a sheet with a column id, "
                + "or a file such as nodes.csv in the archive.");
        }
    }
}
