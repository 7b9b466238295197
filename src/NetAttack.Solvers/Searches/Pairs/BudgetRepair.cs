using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Greedy repair: makes any set fit the budget, and then spends what is left. It checks the budget on the true costs,
/// and every set that the search keeps has passed through it.
/// </summary>
internal sealed class BudgetRepair(NodeProblem problem, double budget)
{
    // What is left of the budget is spent in at most this many passes over the graph.
    private const int Passes = 8;

    // A target whose worth has grown by less than this keeps its turn, or a growing giant makes the queue quadratic.
    private const double Staleness = 1.01;

    public NodeProblem Problem => problem;

    public double Budget => budget;

    public bool Affords(double cost) => Costs.Fit(cost, budget);

    public PairsSolution Repair(int[] targets, RunContext run)
    {
        var trimmed = Trim(targets, run);
        var filled = Fill(trimmed.Targets, run);
        return filled.Length == trimmed.Targets.Length ? trimmed : Trim(filled, run);
    }

    /// <summary>Puts back the targets of least worth until the budget is met, and all that part no pair.</summary>
    public PairsSolution Trim(int[] targets, RunContext run)
    {
        var left = IncrementalComponents.Without(problem.Graph, targets, run);
        var queue = new PriorityQueue<int, double>(targets.Select(node => (node, Worth(left, left.Probe(node)))));
        var cost = problem.Cost(targets);
        while (queue.TryDequeue(out var node, out var known) && (known == 0 || !Affords(cost)))
        {
            run.Poll(queue.Count);
            var probed = left.Probe(node);
            var worth = Worth(left, probed);
            if (worth > known * Staleness)
            {
                queue.Enqueue(node, worth);
                continue;
            }
            left.Add(probed);
            var wasOver = !Affords(cost);
            cost -= problem.Cost(node);

            // The cost is summed again before it is trusted, since taking a huge cost from a sum leaves only rounding.
            if (wasOver && Affords(cost)) cost = problem.Cost(Remaining());
        }
        return PairsSolution.Of(Remaining(), left);

        int[] Remaining() => Array.FindAll(targets, node => !left.Contains(node));
    }

    // The pairs that a target parts, for each unit of its weight.
    private double Worth(IncrementalComponents left, IncrementalComponents.Return probed)
    {
        var joined = PairsSolution.PairsAmong(probed.Size);
        foreach (var root in left.Touched) joined -= PairsSolution.PairsAmong(left.Size(root));
        return joined == 0 ? 0 : joined / problem.Weight(probed.Node);
    }

    private int[] Fill(int[] start, RunContext run)
    {
        var graph = problem.Graph;
        var targets = start.ToList();
        var cost = problem.Cost(start);
        CutNodeGains? gains = null;
        for (var passes = Passes; passes > 0 && Enumerable.Range(0, graph.NodeCount).Any(MayTake); passes--)
        {
            var offers = new List<(int, double)>();
            gains ??= new CutNodeGains(graph, null, run);
            gains.Survey([.. targets], (component, _) =>
            {
                foreach (var (node, gain) in component)
                {
                    if (gain > 0 && MayTake(node)) offers.Add((node, -gain / problem.Weight(node)));
                }
            });
            if (offers.Count == 0) break;

            // Neighbours mostly part the same pairs, so a pass takes only one of them. The last pass then falls back
            // on those that it skipped, or most of the budget would be left on a dense graph.
            var queue = new PriorityQueue<int, double>(offers);
            var isBesideTaken = new bool[graph.NodeCount];
            var skipped = new List<int>();
            var enough = cost + (Math.Max(0, budget - cost) / passes);
            while (queue.TryDequeue(out var node, out _))
            {
                run.Poll(queue.Count);
                if (isBesideTaken[node] && passes == 1) skipped.Add(node);
                if (isBesideTaken[node] || !MayTake(node)) continue;
                Take(node);
                if (!Costs.IsBelow(cost, enough)) break;
                foreach (var other in graph.Neighbours(node)) isBesideTaken[other] = true;
            }
            foreach (var node in skipped.Where(MayTake)) Take(node);
        }
        return [.. targets];

        bool MayTake(int node) => !problem.IsProtected(node) && Affords(cost + problem.Cost(node));

        void Take(int node)
        {
            targets.Add(node);
            cost += problem.Cost(node);
        }
    }
}
