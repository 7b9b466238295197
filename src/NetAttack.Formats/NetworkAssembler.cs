using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Nodes;

namespace NetAttack.Formats;

/// <summary>
/// The steps that follow every format: settle the ids, add listed and implied nodes, build the graph, and give it the
/// values of its nodes and links.
/// </summary>
internal sealed class NetworkAssembler(NetworkDraft draft, ReadOptions options, ReadContext context)
{
    public (Network Network, ReadReport Report) Assemble(string format, NodeTable? table, CompanionNodes? companion)
    {
        if (draft.OutOfServiceWarning() is { } leftOut) draft.Warnings.Add(leftOut);
        var allWhole = WholeNumbers.Respell(draft);
        var listed = table is null ? [] : AddListed(table, allWhole);
        if (draft.Ids.Count == 0) throw Faults.Empty();
        IdWarnings.Add(draft);
        draft.AsksForDirection = options.Directed;
        var links = new LinkAssembler(draft, options.Parallel, format);
        AddImplied();

        int[] lent = companion is null
            ? []
            : [.. Enumerable.Range(0, companion.Table.Ids.Count).Select(KeyOfLent)];
        int KeyOfLent(int row) => KeyOrNone(draft.Ids, companion.Table.Ids.Name(row), allWhole);
        companion?.Lend(draft, row => lent[row], isOverruled: table is not null);

        int[] nodes = [.. listed, .. lent];
        var (built, names, rows) = draft.Build(nodes, links.NeedsRows, context.Cancellation);
        if (built.Graph.EdgeCount == 0) draft.Warn("no_edges", "The graph has nodes but no edges.");
        var network = new Network(built.Graph, names, null, []) { Positions = draft.Places.Build(names.Count) };
        network = links.ApplyTo(network, built, rows);
        network = draft.Demands.ApplyTo(network, node => node, draft.Warnings);
        if (companion is not null)
            network = companion.Table.Demands.ApplyTo(network, row => nodes[listed.Length + row], draft.Warnings);
        (network, var tableWarnings) = table?.ApplyTo(network, nodes[..listed.Length]) ?? (network, []);

        List<Warning> warnings = [.. context.Warnings.Distinct(), .. draft.Warnings, .. tableWarnings];
        var report = new ReadReport(
            format, draft.Reading, built.SelfLoopsDropped, built.DuplicateEdgesDropped, warnings)
        {
            IsDirected = draft.KeepsDirection,
            ParallelLinksMerged = links.Merged,
        };
        return (network, report);
    }

    private static int KeyOrNone(NodeIds ids, ReadOnlySpan<byte> id, bool allWhole)
    {
        var spelled = allWhole ? WholeNumbers.WithoutPoint(id, stackalloc byte[WholeNumbers.ScratchBytes]) : id;
        return ids.Contains(spelled) ? ids.Key(spelled) : -1;
    }

    private int[] AddListed(NodeTable table, bool allWhole)
    {
        var before = draft.Ids.Count;
        var keys = new int[table.Ids.Count];
        Span<byte> scratch = stackalloc byte[WholeNumbers.ScratchBytes];
        string? firstAdded = null;
        for (var row = 0; row < keys.Length; row++)
        {
            var id = table.Ids.Name(row);
            keys[row] = draft.AddNode(allWhole ? WholeNumbers.WithoutPoint(id, scratch) : id);
            if (draft.Ids.Count > before) firstAdded ??= Faults.Quote(id);
        }
        if (firstAdded is not null && table.IsSeparateFile)
        {
            draft.Warn(
                "nodes_added",
                $"The nodes table lists {draft.Ids.Count - before} nodes that are on no edge, such as {firstAdded}. "
                + "They are isolated nodes.");
        }
        return keys;
    }

    /// <summary>Adds the isolated nodes that only a count, of the file or of the option nodeCount, implies.</summary>
    private void AddImplied()
    {
        var known = Math.Max(draft.Ids.Count, draft.StatedNodes);
        var count = options.NodeCount ?? known;
        if (count < known)
        {
            throw new InputException(
                Faults.InvalidOption, $"The option nodeCount is {count}, but the graph has {known} nodes.");
        }
        if (count == draft.Ids.Count) return;
        context.Limits.Admit(count, 0);
        if (draft.Ids.StartOfRange(count) is { } first)
        {
            draft.AddNodes(first, count);
            return;
        }
        draft.AddNodes("isolated-"u8, count - draft.Ids.Count);
        // The file may have used some of those names itself.
        Span<byte> scratch = stackalloc byte[NodeNames.ScratchBytes];
        for (var number = 1; draft.Ids.Count < count; number++)
            draft.AddNode(NetworkDraft.Prefixed("isolated-"u8, number, scratch));
    }
}
