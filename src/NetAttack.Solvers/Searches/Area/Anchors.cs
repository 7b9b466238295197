using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// The set that is best for the end is not best on the way. This tries orders that first solve for a looser limit, the
/// anchor. It keeps the best one's steps until the largest component has halved, and does the same in each piece that
/// they leave.
/// </summary>
internal sealed class Anchors(NodeProblem problem, Rng rng, RunContext run)
{
    private const int MostTriesPerRound = 4;

    // About what a try costs that is given up early.
    private const int PassesPerTry = 100;

    /// <param name="keep">Gets each better order of the whole, in case time runs out.</param>
    public Ordering Improve(Ordering best, long work, Action<Ordering>? keep = null)
    {
        var spent = 0L;
        var tried = 0;
        var tryWork = PassesPerTry * (problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount));
        if (2 * work < tryWork) return best;

        // The work is shared as the area is, between the steps here and those in the pieces.
        var chipping = new Chipping(problem, run);
        for (long own; spent < (own = (long)(work * Math.Max(0.3, best.ShareOfAreaUntil(best.Largest[0] / 2))));)
        {
            run.Report((double)spent / work);
            var tries = new Ordering[Math.Clamp((own - spent) / tryWork, 1, MostTriesPerRound)];
            var seed = rng.NextBits();
            run.Team.For(tries.Length, (index, _) =>
            {
                var anchored = new AnchoredOrder(problem, chipping, new Rng(seed + index), run.Solo());
                tries[index] = anchored.Make(best, tried + index);
                Interlocked.Add(ref spent, anchored.Work);
            });
            tried += tries.Length;
            best = tries.Aggregate(best, (first, second) => first.Or(second));
            keep?.Invoke(best);
        }
        return best.Or(ImprovePieces(best, work - spent));
    }

    // Sizes halve at each level, so the recursion is shallow.
    private Ordering ImprovePieces(Ordering best, long work)
    {
        var kept = best.Until(best.Largest[0] / 2);
        var pieces = problem.Graph.Split(kept, members => members.Count > problem.Limit, run).ToArray();
        var steps = LargeArray.Filled(problem.Graph.NodeCount, -1);
        for (var step = 0; step < best.Targets.Length; step++) steps[best.Targets[step]] = step;
        var starts = Array.ConvertAll(pieces, piece =>
        {
            var within = problem.Within(piece.Graph, piece.Nodes);
            var own = steps.At(piece.Nodes);
            int[] order = [.. Enumerable.Range(0, own.Length).Where(node => own[node] >= 0).OrderBy(node => own[node])];
            return (NodeProblem: within, Ordering: Ordering.Of(within, order, run));
        });
        var orders = new int[pieces.Length][];
        var seed = rng.NextBits();
        var area = starts.Sum(start => start.Ordering.Area);
        run.Team.For(pieces.Length, (index, _) =>
        {
            var (piece, start) = starts[index];
            var own = area > 0 ? (long)(work * (start.Area / area)) : 0;
            orders[index] = pieces[index].Nodes.At(
                new Anchors(piece, new Rng(seed + index), run.Solo()).Improve(start, own).Targets);
        });
        return Ordering.Tidied(problem, [.. kept, .. orders.SelectMany(order => order)], run);
    }
}
