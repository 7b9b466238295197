using NetAttack.Core.Graphs;

namespace NetAttack.Formats.Sampling;

/// <summary>The shape of the graph that two columns give.</summary>
/// <param name="Repeats">Rows that have the same two values as an earlier row, in the same order.</param>
/// <param name="InStars">
/// The nodes of components in which at most one node has several links. A pair is such a star.
/// </param>
internal sealed record PairGraph(int Nodes, int Links, int Repeats, int Components, int InStars, int Largest)
{
    private const int Several = 3;

    /// <summary>Whether it is mostly pairs and stars, as a column of row ids beside any other column gives.</summary>
    public bool IsScattered => Components >= Several && 10 * InStars >= 9 * Nodes && 2 * Largest <= Nodes + 2;

    public static PairGraph Of(int[] sources, int[] targets, int valueCount)
    {
        var builder = new GraphBuilder();
        foreach (var (source, target) in sources.Zip(targets)) builder.Add(source, target);
        var graph = builder.Build(valueCount).Graph;
        var nodes = 0;
        var components = 0;
        var inStars = 0;
        var largest = 0;
        var seen = new bool[valueCount];
        List<int> members = [];
        for (var start = 0; start < valueCount; start++)
        {
            if (seen[start] || graph.Degree(start) == 0) continue;
            members.Clear();
            members.Add(start);
            seen[start] = true;
            for (var at = 0; at < members.Count; at++)
            {
                foreach (var other in graph.Neighbours(members[at]))
                {
                    if (!seen[other]) members.Add(other);
                    seen[other] = true;
                }
            }
            nodes += members.Count;
            components += 1;
            largest = Math.Max(largest, members.Count);
            if (members.Count(node => graph.Degree(node) > 1) <= 1) inStars += members.Count;
        }
        var repeats = sources.Length - sources.Zip(targets).Distinct().Count();
        return new PairGraph(nodes, graph.EdgeCount, repeats, components, inStars, largest);
    }
}
