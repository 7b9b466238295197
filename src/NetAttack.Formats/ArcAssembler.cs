using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Building;

namespace NetAttack.Formats;

/// <summary>Makes the arcs of a network whose direction is kept, with their own costs, circuits and names.</summary>
internal static class ArcAssembler
{
    /// <param name="rows">The ends of the links as the file lists them, in pairs.</param>
    public static Arcs Assemble(NetworkDraft draft, Graph graph, List<Memory<int>> rows, bool keepsParallel)
    {
        var (tails, heads) = ListArcs(rows, draft.TwoWayLinks);
        var digraph = Digraph.FromArcs(graph.NodeCount, tails, heads);
        var numbers = new LinkNumbers(graph, digraph);
        return new Arcs(digraph)
        {
            Costs = draft.Costs?.BuildForArcs(numbers),
            Circuits = keepsParallel ? draft.Circuits.CountForArcs(tails, heads, numbers) : null,
            Names = draft.LinkLabels.Any ? draft.LinkLabels.Build(numbers) : null,
        };
    }

    private static (int[] Tails, int[] Heads) ListArcs(List<Memory<int>> rows, TwoWayRows twoWay)
    {
        var rowCount = rows.Sum(chunk => chunk.Length / 2);
        var most = (int)(rowCount + twoWay.CountAmong(rowCount));
        var tails = LargeArray.Uninitialized<int>(most);
        var heads = LargeArray.Uninitialized<int>(most);
        var arcs = 0;
        var row = 0L;
        foreach (var chunk in rows)
        {
            var ends = chunk.Span;
            for (var at = 0; at < ends.Length; at += 2)
            {
                Add(ends[at], ends[at + 1]);
                if (twoWay.HasReverse(row, ends[at], ends[at + 1])) Add(ends[at + 1], ends[at]);
                row++;
            }
        }

        // An undirected self-loop is one arc, and leaves its second place unused.
        return arcs == most ? (tails, heads) : (tails[..arcs], heads[..arcs]);

        void Add(int tail, int head)
        {
            tails[arcs] = tail;
            heads[arcs] = head;
            arcs++;
        }
    }
}
