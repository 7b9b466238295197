using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Finds small pieces that hang by two or more nodes. From each seed it grows a piece, always by the border node that
/// widens the border least, and keeps the stage that cuts off the most for its cost.
/// </summary>
/// <param name="budget">No border costs more.</param>
internal sealed class ChipGrowth(NodeProblem problem, double budget, RunContext run)
{
    private const int WidestBorder = 32;

    // A node that has been inside this many pieces would only grow them again.
    private const byte MostVisits = 3;

    private readonly Graph graph = problem.Graph;
    private readonly List<int> inner = [];
    private readonly List<int> border = [];
    private readonly bool[] isTaken = new bool[problem.Graph.NodeCount];

    // For a border node, the neighbours that would join the border if it moved inside.
    private readonly int[] outside = new int[problem.Graph.NodeCount];
    private long spent;

    /// <summary>Pieces of the large components, the best value first.</summary>
    /// <param name="work">In edge visits.</param>
    public Chip[] Find(long work, Rng rng)
    {
        var chips = new List<Chip>();
        var visits = new byte[graph.NodeCount];
        var left = IncrementalComponents.Without(graph, [], run);
        var largest = left.Largest();
        spent = 0;
        foreach (var seed in rng.Permutation(graph.NodeCount))
        {
            if (spent > work) break;
            if (visits[seed] >= MostVisits || graph.Degree(seed) is < 2 or > WidestBorder) continue;
            if (2 * left.Size(left.Root(seed)) <= largest) continue;
            run.Cancellation.ThrowIfCancellationRequested();
            var chip = Grow(seed, largest / 2);
            foreach (var node in inner) visits[node] = Math.Min(MostVisits, (byte)(visits[node] + 1));
            foreach (var node in chip.Inner) visits[node] = MostVisits;
            if (chip.Border.Length > 1) chips.Add(chip);
            foreach (var node in inner.Concat(border)) isTaken[node] = false;
            inner.Clear();
            border.Clear();
        }
        return Chip.Best(chips, problem, mostNodes: 1000 + (graph.NodeCount / 4));
    }

    private Chip Grow(int seed, int mostInner)
    {
        var bestPrice = double.PositiveInfinity;
        var bestBorder = Array.Empty<int>();
        var bestCount = 0;
        Take(seed);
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
                if (!isTaken[other]) Take(other);
            }
            spent += graph.Degree(next) + (2 * border.Count);

            var cost = problem.Cost(CollectionsMarshal.AsSpan(border));
            var price = cost / (inner.Count + border.Count);
            if (price >= bestPrice || Costs.IsBelow(budget, cost) || border.Exists(problem.IsProtected)) continue;
            bestPrice = price;
            bestBorder = [.. border];
            bestCount = inner.Count;
        }
        return new Chip(bestBorder, [.. inner.Take(bestCount)]);
    }

    // A protected node cannot stay on the border.
    private int Widening(int node) => problem.IsProtected(node) ? -1 : outside[node];

    private void Take(int node)
    {
        isTaken[node] = true;
        if (graph.Degree(node) == 1)
        {
            inner.Add(node);
            return;
        }
        border.Add(node);
        outside[node] = 0;
        foreach (var other in graph.Neighbours(node))
        {
            if (isTaken[other]) outside[other]--;
            else if (graph.Degree(other) > 1) outside[node]++;
        }
        spent += 2 * graph.Degree(node);
    }
}
