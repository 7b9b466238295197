using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Annealing;
using NetAttack.Solvers.Directed.Feedback;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Dismantling;

/// <summary>
/// Finds a cheap set that leaves no strong component over a limit. It anneals from the best of a greedy set and some
/// breadth-first cuts, and tries to prove a set of few members by enumeration.
/// </summary>
/// <param name="proves">False skips the enumeration.</param>
internal sealed class LimitSearch(int chains, Rng rng, bool proves)
{
    // Shares of a component's budget.
    private const double CutsShare = 0.1;
    private const double ProvingShare = 0.3;
    private static readonly double[] RunShares = [0.1, 0.2, 0.3];

    private const int MostCuts = 32;
    private const int PassesOfCut = 8;

    /// <param name="gone">Elements that have failed already.</param>
    public BoundedSet Solve(PricedDigraph graph, int[] gone, int limit, WorkBudget budget, RunContext run)
    {
        if (limit == 1) return new FeedbackSearch(chains, rng).Solve(graph, gone, budget, run);
        var parts = graph.Split(gone, limit, run);
        return BoundedSet.OfParts(parts, budget, run, (part, own, within) => Search(part, limit, own, within));
    }

    // Cuts a breadth-first order into blocks. What leads back to an earlier block must fail, and in a graph that is
    // laid out in space those are thin borders.
    private static int[] BreadthFirstCut(PricedDigraph graph, int limit, int root, bool isBackward)
    {
        var arcs = graph.Arcs;
        var searched = isBackward ? arcs.Reversed : arcs;
        var blocks = LargeArray.Filled(arcs.NodeCount, -1);
        List<int> reached = [root];
        blocks[root] = 0;
        for (var next = 0; next < reached.Count; next++)
        {
            foreach (var node in searched.Successors(reached[next]))
            {
                if (blocks[node] >= 0) continue;
                blocks[node] = reached.Count / limit;
                reached.Add(node);
            }
        }
        var cut = new List<int>();
        for (var tail = 0; tail < arcs.NodeCount; tail++)
        {
            for (var arc = arcs.Offsets[tail]; arc < arcs.Offsets[tail + 1]; arc++)
            {
                var step = blocks[arcs.Heads[arc]] - blocks[tail];
                if (isBackward ? step < 0 : step > 0) cut.Add(graph.ElementAt(arc));
            }
        }
        return [.. cut.Distinct()];
    }

    private BoundedSet Search(PricedDigraph graph, int limit, WorkBudget budget, RunContext run)
    {
        var greedy = BlockAnnealer.For(graph, limit, rng).Greedy(run);
        var annealing = new RepeatedAnnealing(graph, limit, greedy, rng);
        if (BestCut(graph, limit, budget.Part(CutsShare)) is { } cut) annealing.Offer(Trimmed(cut), run);
        annealing.Offer(Trimmed(annealing.Best), run);
        var leastPrice = graph.Price.Min();
        var hasEnumerated = !proves;
        foreach (var share in RunShares)
        {
            if (annealing.Cost <= leastPrice) break;
            annealing.Run(budget, share, chains, run);
            if (!budget.IsExhausted()) annealing.Offer(Trimmed(annealing.Best), run);
            var cheaper = annealing.Cost - leastPrice;
            if (hasEnumerated || !FailureEnumeration.MayFinish(graph, cheaper, ProvingShare * budget.Total)) continue;
            hasEnumerated = true;
            var goal = new DismantlingGoal(
                () => limit, cost => Costs.IsBelow(cost, annealing.Cost), (set, _) => annealing.Offer(set, run));
            if (new FailureEnumeration(graph, goal, budget.Part(ProvingShare), run).Run())
            {
                return new(annealing.Best, annealing.Cost, IsProved: true);
            }
        }
        if (!hasEnumerated && annealing.Cost > leastPrice) annealing.Run(budget, ProvingShare, chains, run);
        return new(annealing.Best, leastPrice, IsProved: annealing.Cost <= leastPrice);

        int[] Trimmed(int[] set) => ReverseGreedy.Trim(graph, [], set, limit, run);
    }

    private int[]? BestCut(PricedDigraph graph, int limit, WorkBudget budget)
    {
        int[]? best = null;
        for (var tried = 0; tried < MostCuts && !budget.IsExhausted(); tried++)
        {
            var cut = BreadthFirstCut(graph, limit, rng.Next(graph.NodeCount), isBackward: tried % 2 == 1);
            budget.Spend(PassesOfCut * graph.Size);
            if (graph.Cost(cut) < (best is null ? double.PositiveInfinity : graph.Cost(best))) best = cut;
        }
        return best;
    }
}
