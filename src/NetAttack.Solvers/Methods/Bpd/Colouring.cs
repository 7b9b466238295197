using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>Some nodes of one colour, ascending: a segment in the making.</summary>
internal sealed class ColourGroup(int colour)
{
    public int Colour => colour;

    public List<int> Members { get; } = [];

    public int Slots { get; set; }

    /// <summary>Edges from its members to lower nodes.</summary>
    public int LowerEdges { get; set; }
}

internal static class Colouring
{
    // A greedy colouring needs fewer than √(2M) + 1 colours.
    private const ushort Uncoloured = ushort.MaxValue;

    /// <summary>Colours the core greedily, and splits each colour into groups of about so many slots.</summary>
    public static List<ColourGroup> Of(TwoCore core, int slots, RunContext run)
    {
        var graph = core.Graph;
        var colours = LargeArray.Filled(graph.NodeCount, Uncoloured);
        var takenBy = new int[Uncoloured + 1];
        List<ColourGroup> groups = [], open = [];
        for (int node = 0, fetched = 0; node < graph.NodeCount; node++)
        {
            run.Poll(node);
            fetched = graph.PrefetchScan(node, fetched, colours);
            if (!core.Contains(node)) continue;
            var lowerEdges = 0;
            foreach (var other in graph.Neighbours(node))
            {
                // Higher nodes have no colour yet, and nor has this one, which is in the cache.
                var taken = colours[Math.Min(other, node)];
                takenBy[taken] = node + 1;
                lowerEdges += taken == Uncoloured ? 0 : 1;
            }
            var colour = 0;
            while (takenBy[colour] == node + 1) colour++;
            colours[node] = (ushort)colour;

            if (colour == open.Count) open.Add(new ColourGroup(colour));
            var group = open[colour].Slots < slots ? open[colour] : open[colour] = new ColourGroup(colour);
            if (group.Members.Count == 0) groups.Add(group);
            group.Members.Add(node);
            group.Slots += core.Degree(node);
            group.LowerEdges += lowerEdges;
        }
        return groups;
    }
}
