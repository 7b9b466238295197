using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Greedy seed expansion, which finds small sets behind a separator of two or more nodes. A set grows from each seed,
/// always by the border node that widens the border least. The affordable stage with the best value is kept.
/// </summary>
internal sealed class SeedExpansion(NodeProblem problem, double budget, WorkBudget work, RunContext run)
{
    private const int WidestBorder = 32;

    // A seed that has been inside this many sets would only grow them again.
    private const int MostVisits = 3;

    private readonly Graph graph = problem.Graph;
    private readonly List<int> inner = [];
    private readonly List<int> border = [];
    private readonly bool[] isTaken = new bool[problem.Graph.NodeCount];

    // For a border node, how many neighbours would join the border if it moved inside.
    private readonly int[] outside = new int[problem.Graph.NodeCount];

    /// <summary>Cuts of the large components, the best value first.</summary>
    public VertexCut[] Find(Rng rng)
    {
        var cuts = new List<VertexCut>();
        var visits = new int[graph.NodeCount];
        var components = IncrementalComponents.Without(graph, [], run);
        var half = components.Largest() / 2;
        foreach (var seed in rng.Permutation(graph.NodeCount))
        {
            if (work.IsExhausted()) break;
            if (visits[seed] >= MostVisits || graph.Degree(seed) is < 2 or > WidestBorder) continue;
            if (components.Size(components.Root(seed)) <= half) continue;
            run.Cancellation.ThrowIfCancellationRequested();
            var cut = Grow(seed, half);
            foreach (var node in inner) visits[node]++;
            foreach (var node in cut.Side) visits[node] = MostVisits;
            if (cut.Separator.Length > 1) cuts.Add(cut);
            foreach (var node in inner.Concat(border)) isTaken[node] = false;
            inner.Clear();
            border.Clear();
        }
        return [.. VertexCut.Best(cuts, problem, mostNodes: 1000 + (graph.NodeCount / 4))];
    }

    private VertexCut Grow(int seed, int mostInner)
    {
        (double Price, int[] Border, int InnerCount) best = (double.PositiveInfinity, [], 0);
        var visits = Take(seed);
        while (border.Count > 0 && inner.Count < mostInner)
        {
            var next = border[0];
            foreach (var node in border)
            {
                if (Widening(node) < Widening(next)) next = node;
            }
            if (border.Count + outside[next] > WidestBorder) break;
            border.Remove(next);
            inner.Add(next);
            foreach (var other in graph.Neighbours(next))
            {
                if (!isTaken[other]) visits += Take(other);
            }
            visits += graph.Degree(next) + (2 * border.Count);

            var cost = problem.Cost(CollectionsMarshal.AsSpan(border));
            var price = cost / (inner.Count + border.Count);
            if (price >= best.Price || !Costs.Fit(cost, budget) || border.Exists(problem.IsProtected)) continue;
            best = (price, [.. border], inner.Count);
        }
        work.Spend(visits);
        return new VertexCut(best.Border, [.. inner.Take(best.InnerCount)]);
    }

    // A protected node cannot stay on the border, so it moves inside first.
    private int Widening(int node) => problem.IsProtected(node) ? -1 : outside[node];

    // Adds a node to the border, or a leaf to the inside, and returns the edge visits.
    private long Take(int node)
    {
        isTaken[node] = true;
        if (graph.Degree(node) == 1)
        {
            inner.Add(node);
            return 0;
        }
        border.Add(node);
        outside[node] = 0;
        foreach (var other in graph.Neighbours(node))
        {
            if (isTaken[other]) outside[other]--;
            else if (graph.Degree(other) > 1) outside[node]++;
        }
        return 2L * graph.Degree(node);
    }
}
