using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// The graph that is partitioned: the components over the limit, of which there must be one, with the protected links
/// contracted. No partition of it can cut a protected link.
/// </summary>
internal sealed class ReducedGraph
{
    private const int LeftOut = -1;

    private readonly LinkIndex links;

    // For each node of the whole graph, the level's node that holds it.
    private readonly int[] nodeOf;

    public ReducedGraph(LinkProblem problem, RunContext run)
    {
        links = problem.Links;
        var groups = links.ComponentsOf(problem.Protected).Roots();
        var contracted = problem.Protected.Length == 0 ? problem.Level : problem.Level.Contract(groups, run);
        var components = links.ComponentsWithout([], run);
        var isOver = Array.ConvertAll(components.Roots(), root => components.SizeOf(root) > problem.Limit ? 1 : 0);

        // The small components together may be over the limit too, and their label comes first.
        var (kept, among) = Partition.Oversized(contracted, contracted.Lift(isOver, groups), problem.Limit, run)[^1];
        Level = kept.Length == contracted.Mass.Length ? contracted : among();
        var places = LargeArray.Filled(contracted.Mass.Length, LeftOut);
        for (var at = 0; at < kept.Length; at++) places[kept[at]] = at;
        nodeOf = places.At(groups);
    }

    public Level Level { get; }

    /// <summary>The parts that a cut leaves of the level. They may be over the limit.</summary>
    public int[] PartsOf(int[] cut, RunContext run)
    {
        var components = links.ComponentsWithout(cut, run);
        var parts = new int[Level.Mass.Length];
        for (var node = 0; node < nodeOf.Length; node++)
        {
            if (nodeOf[node] != LeftOut) parts[nodeOf[node]] = nodeOf[components.Find(node)];
        }
        return parts;
    }

    /// <summary>The whole graph's links between the parts.</summary>
    public int[] CutOf(int[] parts) =>
        links.Across(Array.ConvertAll(nodeOf, node => node == LeftOut ? LeftOut : parts[node]));
}
