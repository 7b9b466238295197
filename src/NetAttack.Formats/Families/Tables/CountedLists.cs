using NetAttack.Formats.Building;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// A line with N (and perhaps M), then a list of neighbours for each of the nodes numbered from 0 or 1. A list may
/// start with its node, and with its length.
/// </summary>
internal sealed record CountedLists(long Nodes, long? Edges, long Line, int FirstNode, bool HasHeads, bool HasLengths)
{
    /// <summary>The layout that every row fits, if there is one.</summary>
    public static CountedLists? Find(GraphFile file)
    {
        if (file.Options.Header is false || file.Sample.Rows is not [var top, _, _, ..] rows) return null;
        // Rows of two fields each are an edge list, so the passes that test each layout can be spared.
        if (top.Counts() is not [>= 3 and var nodes, ..] || rows.Skip(1).All(row => row.Width == 2)) return null;
        long? edges = top.Counts() is [_, var count] ? count : null;
        bool[] either = [true, false];
        var layouts = either.SelectMany(heads => either.SelectMany(lengths =>
            Enumerable.Range(0, 2).Select(first => new CountedLists(nodes, edges, top.Line, first, heads, lengths))));
        return layouts.FirstOrDefault(lists => lists.Scan(file));
    }

    public NetworkDraft Read(GraphFile file)
    {
        var (draft, _) = file.OpenTable();
        draft.AddNodes(FirstNode, Nodes);
        Scan(file, draft);
        draft.Reading = draft.Reading with { Header = true };
        return draft;
    }

    private bool Scan(GraphFile file, NetworkDraft? draft = null)
    {
        var (_, rows) = file.OpenTable(Line + 1);
        var node = (long)FirstNode;
        var end = FirstNode + Nodes;
        var start = (HasHeads ? 1 : 0) + (HasLengths ? 1 : 0);
        var balance = default(ArcBalance);
        var arcs = 0L;
        var narrowest = int.MaxValue;
        var widest = 0;
        while (rows.NextOrBlank())
        {
            if (rows.IsMarked || (rows.Count == 0 && (start > 0 || node == end))) continue;
            if (node == end || (HasHeads && rows.Number(0) != node)
                || (HasLengths && rows.Number(start - 1) != rows.Count - start))
            {
                return false;
            }
            for (var column = start; column < rows.Count; column++, arcs++)
            {
                if (rows.Number(column) is not { } other || other < FirstNode || other >= end || other == node)
                {
                    return false;
                }
                balance.Add(node, other);
                draft?.AddEdge(node, other);
            }
            node += 1;
            narrowest = Math.Min(narrowest, rows.Count);
            widest = Math.Max(widest, rows.Count);
        }
        if (Edges is not null && arcs != Edges && arcs != 2 * Edges) return false;
        // Lists that name each edge once must show in some other way that they are not edges with weights.
        return node == end && widest > start && (balance.IsSymmetric || (start > 0 && widest - narrowest > 1));
    }
}
