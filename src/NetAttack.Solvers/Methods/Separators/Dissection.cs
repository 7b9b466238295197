using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>
/// Splits every oversized component with a small vertex separator, and then its pieces. Each split is multilevel, after
/// Karypis and Kumar (1998): coarsen, bisect the small graph, refine on the way up. It costs O(M·log(N/limit)).
/// </summary>
/// <param name="slack">How much room beyond a component's mass the two sides get. More lets a cut seek a narrow place.</param>
internal sealed class Dissection(FoldedGraph folded, double hubDiscount, double slack, Rng rng, RunContext run)
{
    private const int CoarsestNodes = 60;
    private const int FirstSplits = 5;
    private const int Deepest = 48;

    private readonly List<int> removed = [];

    /// <summary>Protected nodes may hold a component over the limit, so the result is not always a solution.</summary>
    public int[] Run()
    {
        Separate(folded.Graph, [.. Enumerable.Range(0, folded.Graph.NodeCount)], folded.TooHeavy(), 0);
        return [.. removed];
    }

    private void Separate(Graph graph, int[] nodes, int[] separator, int depth)
    {
        removed.AddRange(nodes.At(separator));
        if (depth == Deepest || (depth > 0 && separator.Length == 0)) return;
        bool IsTooLarge(List<int> members) => members.Sum(member => folded.Mass[nodes[member]]) > folded.Limit;
        foreach (var (piece, members) in graph.Split(separator, IsTooLarge, run))
        {
            var own = nodes.At(members);
            var (mass, price) = (folded.Mass.At(own), folded.Price.At(own));
            var total = mass.Sum();
            var finest = Level.Finest(piece, mass, price, hubDiscount);
            var sides = Bisect(finest, Capacities(total), mostMass: 1 + (2 * (total / CoarsestNodes))).Sides;
            Separate(piece, own, CutCover.Of(piece, sides, price, run), depth + 1);
        }
    }

    // Each side gets a whole number of final parts, and neither more than four fifths, so that the recursion is shallow.
    private long[] Capacities(int mass)
    {
        var parts = Math.Max(2, (long)Math.Ceiling(mass * (1 + slack) / folded.Limit));
        return [parts / 2 * folded.Limit, Math.Min((parts + 1) / 2 * folded.Limit, Math.Max(folded.Limit, mass * 4L / 5))];
    }

    private Bisection Bisect(Level level, long[] capacities, int mostMass)
    {
        var count = level.Graph.NodeCount;
        if (count > CoarsestNodes)
        {
            var clusters = new Clustering(level, mostMass, rng, run).Gather();
            var coarse = level.Contract(clusters, run);
            if (coarse.Graph.NodeCount < 0.9 * count)
            {
                return new Bisection(level, Bisect(coarse, capacities, mostMass).Sides.At(clusters), capacities).Refined(run);
            }
        }

        // From one node, refinement grows side 0 until side 1 is no longer overloaded.
        return Enumerable.Range(0, FirstSplits).Select(_ =>
        {
            var sides = LargeArray.Filled(count, 1);
            sides[rng.Next(count)] = 0;
            return new Bisection(level, sides, capacities).Refined(run);
        }).MinBy(bisection => bisection.Score)!;
    }
}
