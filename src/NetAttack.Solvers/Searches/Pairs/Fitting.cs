using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>Makes any set fit the budget, greedily and by true components.</summary>
internal sealed class Fitting(NodeProblem problem, double budget)
{
    // What is left of the budget is spent in at most this many passes over the graph.
    private const int Passes = 8;

    // A return that has grown dearer by less than this keeps its turn, or a growing giant would make the queue
    // quadratic.
    private const double Staleness = 1.01;

    public NodeProblem Problem => problem;

    public double Budget => budget;

    public bool Affords(double cost) => !Costs.IsBelow(budget, cost);

    public Outcome Fit(int[] targets, RunContext run)
    {
        var shed = Shed(targets, run);
        var spent = Spend(shed.Targets, run);
        return spent.Length == shed.Targets.Length ? shed : Shed(spent, run);
    }

    /// <summary>Returns the targets of least worth until the budget is met, and all that part no pair.</summary>
    public Outcome Shed(int[] targets, RunContext run)
    {
        var left = IncrementalComponents.Without(problem.Graph, targets, run);
        var queue = new PriorityQueue<int, double>(targets.Select(node => (node, Worth(left, left.Probe(node)))));

        // The cost is summed afresh before it is trusted, since taking a huge cost from a sum leaves only rounding.
        for (var cost = problem.Cost(targets); queue.TryDequeue(out var node, out var known)
            && (known == 0 || !Affords(cost));)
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
            if (wasOver && Affords(cost)) cost = problem.Cost(Array.FindAll(targets, target => !left.Contains(target)));
        }
        return Outcome.Of(Array.FindAll(targets, node => !left.Contains(node)), left);
    }

    private double Worth(IncrementalComponents left, IncrementalComponents.Return probed)
    {
        var joined = Outcome.PairsAmong(probed.Size);
        foreach (var root in left.Touched) joined -= Outcome.PairsAmong(left.Size(root));
        return joined == 0 ? 0 : joined / problem.Weight(probed.Node);
    }

    private int[] Spend(int[] start, RunContext run)
    {
        var targets = start.ToList();
        var cost = problem.Cost(start);
        var graph = problem.Graph;
        bool MayTake(int node) => !problem.IsProtected(node) && Affords(cost + problem.Cost(node));
        CutGains? gains = null;
        for (var passes = Passes; passes > 0 && Enumerable.Range(0, graph.NodeCount).Any(MayTake); passes--)
        {
            var offers = new List<(int, double)>();
            (gains ??= new CutGains(graph, null, run)).Survey([.. targets], (component, _) =>
            {
                foreach (var cut in component)
                {
                    if (cut.Gain > 0 && MayTake(cut.Node)) offers.Add((cut.Node, -cut.Gain / problem.Weight(cut.Node)));
                }
            });
            if (offers.Count == 0) break;

            // Neighbours mostly part the same pairs, so a pass takes only one of them.
            var queue = new PriorityQueue<int, double>(offers);
            var isBesideTaken = new bool[graph.NodeCount];
            for (var enough = cost + (Math.Max(0, budget - cost) / passes); queue.TryDequeue(out var node, out _);)
            {
                run.Poll(queue.Count);
                if (isBesideTaken[node] || !MayTake(node)) continue;
                targets.Add(node);
                cost += problem.Cost(node);
                if (!Costs.IsBelow(cost, enough)) break;
                foreach (var other in graph.Neighbours(node)) isBesideTaken[other] = true;
            }
        }
        return [.. targets];
    }
}
