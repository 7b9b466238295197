using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// FlowCutter (Hamann and Strasser 2018), which finds the separators of grids and roads. A minimum cut parts two nodes.
/// The smaller side then pierces the cut at one node, and so on, so the cuts get dearer and more even.
/// </summary>
internal sealed class FlowCutter(NodeProblem problem, double budget, WorkBudget work, RunContext run)
{
    private const int MostPairs = 40;
    private const int MostKept = 12;

    private readonly Graph graph = problem.Graph;
    private readonly double[] capacities = [.. Enumerable.Range(0, problem.Graph.NodeCount)
        .Select(node => problem.IsProtected(node) ? double.PositiveInfinity : problem.Cost(node))];

    /// <summary>The best cuts between random pairs of nodes in the largest component.</summary>
    public (VertexCut[] MostEven, VertexCut[] BestValue) Sample(Rng rng)
    {
        var labels = Components.Label(graph, []);
        int[] nodes = [.. Enumerable.Range(0, labels.Length).Where(node => labels[node] == 1)];
        int Gain(VertexCut cut) => Math.Min(cut.Size, nodes.Length - cut.Side.Length);
        double Price(VertexCut cut) => problem.Cost(cut.Separator) / Gain(cut);
        VertexCut[] mostEven = [];
        VertexCut[] bestValue = [];
        for (var pair = 0; pair < MostPairs && !work.IsExhausted(); pair++)
        {
            foreach (var cut in Between([nodes[rng.Next(nodes.Length)], nodes[rng.Next(nodes.Length)]], nodes.Length))
            {
                bool IsSame(VertexCut known) => known.Size == cut.Size && !known.Separator.Except(cut.Separator).Any();
                if (mostEven.Any(IsSame) || bestValue.Any(IsSame)) continue;
                mostEven = [.. mostEven.Append(cut).OrderByDescending(Gain).Take(MostKept)];
                bestValue = [.. bestValue.Append(cut).OrderBy(Price).Take(MostKept)];
            }
        }
        return (mostEven, bestValue);
    }

    /// <summary>The most even cut on either side at each cost, until the budget or the work ends.</summary>
    /// <param name="whole">The size of the two ends' component.</param>
    public IEnumerable<VertexCut> Between(int[] ends, int whole)
    {
        var nodeFlows = new double[graph.NodeCount];
        var distances = Array.ConvertAll(ends, Distances);
        var sides = Array.ConvertAll(ends, _ => new ResidualSearch(graph, capacities, nodeFlows, 1e-9 * budget));
        for (var side = 0; side < 2; side++) sides[side].Pierce(ends[side]);
        var flow = 0.0;
        var smaller = 0;
        for (var isFirst = true; Saturate(sides[smaller], sides[1 - smaller], ref flow, isFirst); isFirst = false)
        {
            smaller = sides[0].Size <= sides[1].Size ? 0 : 1;
            var own = sides[smaller];
            var other = sides[1 - smaller];
            var cut = own.Cut();
            var next = PiercingNode(cut, other, distances[smaller], distances[1 - smaller]);
            var isLast = next < 0 || (2 * own.Size) + cut.Count >= whole;
            if (isLast || other.Reaches(2 * next))
            {
                foreach (var side in sides) yield return new VertexCut([.. side.Cut()], side.Inside());
                work.Spend(own.Size + other.Size);
            }
            if (isLast) break;
            own.Pierce(next);
        }
    }

    // It prefers a node that opens no augmenting path, and then one near its own end. Negative if there is none.
    private static int PiercingNode(List<int> cut, ResidualSearch other, int[] near, int[] far)
    {
        var best = (Node: -1, Rank: long.MaxValue);
        foreach (var node in cut)
        {
            var rank = (other.Reaches(2 * node) ? uint.MaxValue : 0L) + near[node] - far[node];
            if (rank < best.Rank && !other.IsSource(2 * node)) best = (node, rank);
        }
        return best.Node;
    }

    // Augments until the flow is maximal. Returns false if that passes the budget or the work.
    private bool Saturate(ResidualSearch own, ResidualSearch other, ref double flow, bool hasChanged)
    {
        while (own.Search(other) is { } meeting)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            hasChanged = true;
            flow += own.Augment(meeting, other);
            work.Spend(own.TakeWork());
            if (!Costs.Fit(flow, budget) || work.Left < 0) return false;
            own.Restart(fromAllSources: false);
        }
        if (hasChanged)
        {
            other.Restart(fromAllSources: true);
            other.Search(own);
        }
        work.Spend(own.TakeWork() + other.TakeWork());
        return work.Left >= 0;
    }

    private int[] Distances(int source)
    {
        var distances = LargeArray.Filled(graph.NodeCount, -1);
        distances[source] = 0;
        for (var queue = new Queue<int>([source]); queue.TryDequeue(out var node);)
        {
            run.Poll(queue.Count);
            foreach (var other in graph.Neighbours(node))
            {
                if (distances[other] >= 0) continue;
                distances[other] = distances[node] + 1;
                queue.Enqueue(other);
            }
        }
        work.Spend((3L * graph.NodeCount) + (2L * graph.EdgeCount));
        return distances;
    }
}
