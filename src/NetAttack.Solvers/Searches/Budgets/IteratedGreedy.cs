using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Iterated greedy: it puts some nodes of a set back, spends their cost again with <see cref="CutGreedy"/>, and goes on
/// from the result unless that is worse. Every set that it offers is within the budget.
/// </summary>
internal sealed class IteratedGreedy(NodeProblem problem, BudgetSearch search, CutGreedy greedy, RunContext run)
{
    private const int PassesToFit = 12;
    private const int IdleRoundsPerTarget = 25;

    private readonly double budget = search.Budget;
    private readonly long pass = problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount);
    private long ownWork;

    private long Work => ownWork + greedy.Work;

    /// <summary>Puts back what is unaffordable or of no use, spends the rest, and offers the result.</summary>
    public (int[] Targets, int Largest) Fit(int[] draft, int tabu = -1)
    {
        var fitted = greedy.Spend(Shrink(draft), budget, PassesToFit * pass, tabu);
        if (fitted.Largest < search.Largest) search.OfferDraft(fitted.Targets, fitted.Largest, run);
        return fitted;
    }

    /// <summary>Improves the best set until the work is done, or nothing has been gained for long.</summary>
    public void Improve(long work, Rng rng)
    {
        var current = Fit(search.Best.Targets);
        var until = Work + work;
        for (var idle = 0; Work < until && idle < IdleRoundsPerTarget * current.Targets.Length; idle++)
        {
            if (search.Largest <= search.Floor) return;
            var next = Perturb(current.Targets, rng);
            if (next.Largest < current.Largest) idle = 0;
            if (next.Largest <= current.Largest) current = next;
        }
    }

    // It forces a cut into the set, overspends before it fits the set again, or puts up to three nodes back.
    private (int[] Targets, int Largest) Perturb(int[] targets, Rng rng)
    {
        var count = (int)rng.LogUniform(1, Math.Min(targets.Length, 3 + (targets.Length / 8)) + 1);
        var kind = rng.Next(3);
        if (kind == 0 && greedy.Cuts.Length > 0)
        {
            var cut = greedy.Cuts[(int)rng.LogUniform(1, greedy.Cuts.Length + 1) - 1];
            return Fit([.. targets.Union(cut.Separator)]);
        }
        var largerBudget = budget * (1 + ((double)count / targets.Length));
        if (kind == 1) return Fit(greedy.Spend(targets, largerBudget, PassesToFit * pass).Targets);
        rng.Shuffle(targets);
        return Fit(targets[Math.Min(count, 3)..], tabu: targets[0]);
    }

    private int[] Shrink(int[] draft)
    {
        var left = IncrementalComponents.Without(problem.Graph, draft, run);
        var largest = left.Largest();
        var work = pass;
        for (var cost = problem.Cost(draft); !Costs.Fit(cost, budget); cost = problem.Cost(draft))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var leastUsefulFirst = draft.Where(node => problem.Cost(node) > 0).Select(node => left.Probe(node))
                .OrderBy(probed => Math.Max(0, probed.Size - largest) / problem.Cost(probed.Node))
                .ThenBy(probed => probed.Size);

            // A round saves a quarter of the excess, since each node that returns changes the use of the others.
            var enough = cost - ((cost - budget) / 4);
            foreach (var candidate in leastUsefulFirst.ToArray())
            {
                var probed = left.Probe(candidate.Node);
                left.Add(probed);
                largest = Math.Max(largest, probed.Size);
                cost -= problem.Cost(probed.Node);
                if (cost <= enough) break;
            }
            work += draft.Sum(node => 20L + problem.Graph.Degree(node));
            draft = Array.FindAll(draft, node => !left.Contains(node));
        }
        foreach (var node in draft)
        {
            var probed = left.Probe(node);
            if (left.Touched.Length <= 1 || probed.Size < largest) left.Add(probed);
        }
        ownWork += work;
        run.Meter.Add(work);
        return Array.FindAll(draft, node => !left.Contains(node));
    }
}
