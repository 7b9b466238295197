using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Multi-start search with recursive decomposition. The set that is best at the end is not best on the way there, so it
/// tries many <see cref="TwoStageOrder"/>s. It keeps the best one's steps until the largest component has halved, and
/// searches each component that those leave in the same way.
/// </summary>
internal sealed class TwoStageSearch(NodeProblem problem, Rng rng, RunContext run)
{
    private const int MostTriesPerRound = 4;

    // About what a try costs that is given up early.
    private const int PassesPerTry = 100;

    /// <param name="keep">Gets the best order after each round, in case time runs out.</param>
    public RemovalOrder Improve(RemovalOrder best, long work, Action<RemovalOrder>? keep = null)
    {
        var tryWork = PassesPerTry * (problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount));
        if (2 * work < tryWork) return best;

        // The work is shared as the area is, between the steps here and those in the components.
        long OwnWork() => (long)(work * Math.Max(0.3, best.ShareOfAreaUntil(best.Largest[0] / 2)));
        var annealer = new OrderAnnealer(problem, run);
        var spent = 0L;
        for (var tried = 0; spent < OwnWork();)
        {
            run.Report((double)spent / work);
            var count = (int)Math.Clamp((OwnWork() - spent) / tryWork, 1, MostTriesPerRound);
            var tries = SeededParallel.Map(count, rng, run, (at, own, solo) =>
                new TwoStageOrder(problem, annealer, own, solo).Make(best, tried + at));
            tried += count;
            spent += tries.Sum(made => made.Work);
            foreach (var made in tries) best = best.OrBetter(made.Order);
            keep?.Invoke(best);
        }
        return best.OrBetter(ImproveComponents(best, work - spent));
    }

    // Sizes halve at each level, so the recursion is shallow.
    private RemovalOrder ImproveComponents(RemovalOrder best, long work)
    {
        var kept = best.Until(best.Largest[0] / 2);
        var steps = LargeArray.Filled(problem.Graph.NodeCount, -1);
        for (var step = 0; step < best.Targets.Length; step++) steps[best.Targets[step]] = step;
        var parts = problem.Graph.Split(kept, members => members.Count > problem.Limit, run).Select(part =>
        {
            var within = problem.Within(part.Graph, part.Nodes);
            var targets = Enumerable.Range(0, part.Nodes.Length).Where(node => steps[part.Nodes[node]] >= 0);
            var start = RemovalOrder.Of(within, [.. targets.OrderBy(node => steps[part.Nodes[node]])], run);
            return (part.Nodes, Problem: within, Start: start);
        }).ToArray();
        var area = parts.Sum(part => part.Start.Area);
        var orders = SeededParallel.Map(parts.Length, rng, run, (index, own, solo) =>
        {
            var (nodes, within, start) = parts[index];
            var ownWork = area > 0 ? (long)(work * (start.Area / area)) : 0;
            return nodes.At(new TwoStageSearch(within, own, solo).Improve(start, ownWork).Targets);
        });
        return RemovalOrder.Interleaved(problem, [.. kept, .. orders.SelectMany(order => order)], run);
    }
}
