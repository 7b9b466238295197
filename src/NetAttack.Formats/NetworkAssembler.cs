using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Nodes;

namespace NetAttack.Formats;

/// <summary>
/// The steps that follow every format: settle the ids, add listed and implied nodes, build the graph.
/// </summary>
internal static class NetworkAssembler
{
    public static (Network Network, ReadReport Report) Assemble(
        NetworkDraft draft,
        string format,
        NodeTable? table,
        CompanionNodes? companion,
        long? nodeCount,
        ReadContext context)
    {
        var allWhole = WholeNumbers.Respell(draft);
        var listed = table is null ? [] : AddListed(draft, table, allWhole);
        if (draft.Ids.Count == 0) throw Faults.Empty();
        IdWarnings.Add(draft);
        var reading = draft.Reading with { CostColumn = draft.CostChoice.Settle(format, draft.Warnings) };

        var known = Math.Max(draft.Ids.Count, draft.StatedNodes);
        if (nodeCount < known)
        {
            throw new InputException(
                Faults.InvalidOption, $"The option nodeCount is {nodeCount}, but the graph has {known} nodes.");
        }

        AddImplied(draft, nodeCount ?? known, context.Limits);
        companion?.Lend(draft, row =>
            KeyOrNone(draft.Ids, companion.Table.Ids.Name(row), allWhole), isOverruled: table is not null);

        var (built, names) = draft.Build(listed, context.Cancellation);
        if (built.Graph.EdgeCount == 0) draft.Warn("no_edges", "The graph has nodes but no edges.");
        var network = new Network(built.Graph, names, null, [])
        {
            LinkCosts = draft.Costs?.Build(built.Graph, draft.Warnings),
            Positions = draft.Places.Build(names.Count),
        };
        (network, var tableWarnings) = table?.ApplyTo(network, listed) ?? (network, []);
        List<Warning> warnings = [.. context.Warnings.Distinct(), .. draft.Warnings, .. tableWarnings];
        var report = new ReadReport(format, reading, built.SelfLoopsDropped, built.DuplicateEdgesDropped, warnings);
        return (network, report with { IsDirected = draft.IsDirected });
    }

    private static int KeyOrNone(NodeIds ids, ReadOnlySpan<byte> id, bool allWhole)
    {
        var spelled = allWhole ? WholeNumbers.WithoutPoint(id, stackalloc byte[WholeNumbers.ScratchBytes]) : id;
        return ids.Contains(spelled) ? ids.Key(spelled) : -1;
    }

    private static int[] AddListed(NetworkDraft draft, NodeTable table, bool allWhole)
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

    private static void AddImplied(NetworkDraft draft, long count, ReadLimits limits)
    {
        if (count == draft.Ids.Count) return;
        limits.Admit(count, 0);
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
