using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Exhaustive search over the sets that the budget pays for, on the true costs. One low-link pass tries every last
/// target at once.
/// </summary>
internal sealed class PairsEnumeration(BudgetRepair repair)
{
    private readonly NodeProblem problem = repair.Problem;
    private readonly Lock gate = new();

    // Cheapest first. Each set is built in this order.
    private readonly int[] candidates = [.. Enumerable.Range(0, repair.Problem.Graph.NodeCount)
        .Where(node => IsCandidate(repair, node))
        .OrderBy(node => repair.Problem.Cost(node))];

    private (long Pairs, int Task) lowest = (long.MaxValue, 0);

    /// <summary>The best set so far.</summary>
    public int[] Best { get; private set; } = [];

    /// <summary>Whether an upper bound on the enumeration's work is within the given work.</summary>
    public bool Fits(long work)
    {
        double cost = 0;
        double sets = 1;
        double passes = 0;
        for (var size = 0; size < candidates.Length; size++)
        {
            cost += problem.Cost(candidates[size]);
            if (!repair.Affords(cost)) break;
            passes += sets;
            if (passes > 1 && passes * CutNodeGains.WorkFor(problem.Graph) > work) return false;
            sets *= (candidates.Length - 1.0 - size) / (size + 1);
        }
        return true;
    }

    public void Run(RunContext run)
    {
        var gains = new CutNodeGains?[run.Team.Size];
        Try([], GainsOf(0), task: -1, run);
        run.Team.For(EndOfChoices(spent: 0, from: 0), (first, worker) =>
        {
            if (worker == 0) run.Report((double)first / candidates.Length);
            Extend([], first, GainsOf(worker), task: first, run);
        });

        CutNodeGains GainsOf(int worker) => gains[worker] ??= new CutNodeGains(problem.Graph, null, run);
    }

    // A leaf is no better a target than the node that it hangs on, unless it is cheaper.
    private static bool IsCandidate(BudgetRepair repair, int node)
    {
        var problem = repair.Problem;
        var graph = problem.Graph;
        if (problem.IsProtected(node) || graph.Degree(node) == 0 || !repair.Affords(problem.Cost(node))) return false;
        var host = graph.Neighbours(node)[0];
        return graph.Degree(node) > 1 || graph.Degree(host) == 1
            || problem.IsProtected(host) || problem.Cost(node) < problem.Cost(host);
    }

    // Where the candidates end that leave enough of the budget for one more after them.
    private int EndOfChoices(double spent, int from)
    {
        while (from + 1 < candidates.Length && repair.Affords(spent + problem.Cost(candidates.AsSpan(from, 2)))) from++;
        return from;
    }

    // The recursion is as deep as a set is large, which is within the logarithm of the work.
    private void Extend(int[] before, int at, CutNodeGains gains, int task, RunContext run)
    {
        int[] chosen = [.. before, candidates[at]];
        Try(chosen, gains, task, run);
        var end = EndOfChoices(problem.Cost(chosen), at + 1);
        for (var next = at + 1; next < end; next++) Extend(chosen, next, gains, task, run);
    }

    // Tries the chosen with the best last target. Ties go by the task's number, and not by which thread came first.
    private void Try(int[] chosen, CutNodeGains gains, int task, RunContext run)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        run.Meter.Add(CutNodeGains.WorkFor(problem.Graph));
        var spent = problem.Cost(chosen);
        var pairs = 0L;
        var last = default(CutNodeGains.Cut);
        gains.Survey(chosen, (component, size) =>
        {
            pairs += PairsSolution.PairsAmong(size);
            foreach (var cut in component)
            {
                if (cut.Gain <= last.Gain || problem.IsProtected(cut.Node)) continue;
                if (repair.Affords(spent + problem.Cost(cut.Node))) last = cut;
            }
        });
        lock (gate)
        {
            if ((pairs - last.Gain, task).CompareTo(lowest) >= 0) return;
            lowest = (pairs - last.Gain, task);
            Best = last.Gain > 0 ? [.. chosen, last.Node] : chosen;
        }
    }
}
