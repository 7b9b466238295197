using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>Tries every set that the budget pays for. One low-link pass tries every last target at once.</summary>
internal sealed class Enumeration
{
    private readonly Fitting fitting;
    private readonly NodeProblem problem;
    private readonly Lock gate = new();

    // Cheapest first. Each set is met in this order.
    private readonly int[] candidates;
    private (long Pairs, int Order) lowest = (long.MaxValue, 0);

    public Enumeration(Fitting fitting)
    {
        this.fitting = fitting;
        problem = fitting.Problem;
        candidates =
            [.. Enumerable.Range(0, problem.Graph.NodeCount).Where(IsCandidate).OrderBy(node => problem.Cost(node))];
    }

    /// <summary>The best set so far.</summary>
    public int[] Best { get; private set; } = [];

    /// <summary>Whether a bound on the work is within the given one.</summary>
    public bool Fits(long work)
    {
        double cost = 0;
        double sets = 1;
        double passes = 0;
        for (var size = 0; size < candidates.Length && fitting.Affords(cost += problem.Cost(candidates[size])); size++)
        {
            passes += sets;
            if (passes > 1 && passes * CutGains.WorkFor(problem.Graph) > work) return false;
            sets *= (candidates.Length - 1.0 - size) / (size + 1);
        }
        return true;
    }

    public void Run(RunContext run)
    {
        var workers = new CutGains?[run.Team.Size];
        Try([], workers[0] = new CutGains(problem.Graph, null, run), order: -1, run);
        run.Team.For(Choices(0), (first, worker) =>
        {
            if (worker == 0) run.Report((double)first / candidates.Length);
            Extend([], first, workers[worker] ??= new CutGains(problem.Graph, null, run), order: first, run);
        });
    }

    // Where the candidates end that leave enough for one more after them.
    private int Choices(double spent, int from = 0)
    {
        while (from + 1 < candidates.Length && fitting.Affords(spent + problem.Cost(candidates.AsSpan(from, 2))))
        {
            from++;
        }
        return from;
    }

    // As deep as a set is large, which is within the logarithm of the work.
    private void Extend(int[] before, int at, CutGains gains, int order, RunContext run)
    {
        int[] chosen = [.. before, candidates[at]];
        Try(chosen, gains, order, run);
        for (int next = at + 1, end = Choices(problem.Cost(chosen), next); next < end; next++)
        {
            Extend(chosen, next, gains, order, run);
        }
    }

    // A leaf is no better a target than the node that it hangs on, unless it is cheaper.
    private bool IsCandidate(int node)
    {
        var graph = problem.Graph;
        if (problem.IsProtected(node) || graph.Degree(node) == 0 || !fitting.Affords(problem.Cost(node))) return false;
        var host = graph.Neighbours(node)[0];
        return graph.Degree(node) > 1 || graph.Degree(host) == 1
            || problem.IsProtected(host) || problem.Cost(node) < problem.Cost(host);
    }

    // Tries the chosen with the best last target. Ties go by the task's order, and not by which thread came first.
    private void Try(int[] chosen, CutGains gains, int order, RunContext run)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        var spent = problem.Cost(chosen);
        var pairs = 0L;
        var last = default(CutGains.Cut);
        gains.Survey(chosen, (component, size) =>
        {
            pairs += Outcome.PairsAmong(size);
            foreach (var cut in component)
            {
                if (cut.Gain > last.Gain && !problem.IsProtected(cut.Node)
                    && fitting.Affords(spent + problem.Cost(cut.Node)))
                {
                    last = cut;
                }
            }
        });
        lock (gate)
        {
            if ((pairs - last.Gain, order).CompareTo(lowest) >= 0) return;
            lowest = (pairs - last.Gain, order);
            Best = last.Gain > 0 ? [.. chosen, last.Node] : chosen;
        }
    }
}
