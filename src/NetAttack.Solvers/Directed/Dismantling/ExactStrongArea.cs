using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Directed.Dismantling;

/// <summary>The order of nodes with the least area, by dynamic programming over the sets that have failed.</summary>
internal static class ExactStrongArea
{
    public const int MostNodes = 14;

    public static int[] Of(PricedDigraph graph, int limit, RunContext run)
    {
        var failable = graph.Failable();
        var largest = new int[1 << failable.Length];

        // For each set, the least area that is still to come, and the member that starts it.
        var areas = new double[largest.Length];
        var nextMembers = new int[largest.Length];
        for (var set = largest.Length - 1; set >= 0; set--)
        {
            largest[set] = graph.Without([.. failable.Where((_, member) => Holds(set, member))], run).Largest;
            if (largest[set] <= limit) continue;
            areas[set] = double.PositiveInfinity;
            for (var member = 0; member < failable.Length; member++)
            {
                var larger = set | (1 << member);
                var area = (graph.Price[failable[member]] * largest[larger]) + areas[larger];
                if (Holds(set, member) || area > areas[set]) continue;
                areas[set] = area;
                nextMembers[set] = member;
            }
        }
        var order = new List<int>();
        for (var set = 0; largest[set] > limit; set |= 1 << nextMembers[set]) order.Add(failable[nextMembers[set]]);
        return [.. order];
    }

    private static bool Holds(int set, int member) => (set & (1 << member)) != 0;
}
