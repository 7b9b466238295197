using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Fits sets to a budget, and improves the best by giving some nodes back and spending their cost anew.
/// </summary>
internal sealed class Exchange(
    NodeProblem problem, double budget, BudgetSearch search, CutGreedy greedy, RunContext run)
{
    // The walks that fitting one set may take, before the greedy takes several nodes at once.
    private const int WalksToFit = 12;
    private const int RoundsForTarget = 25;

    private readonly long pass = problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount);
    private long ownWork;

    private long Work => ownWork + greedy.Work;

    /// <summary>
    /// Gives back what the budget cannot pay for and what cuts nothing, spends the rest, and offers the result.
    /// </summary>
    public (int[] Targets, int Largest) Fit(int[] draft, int spared = -1)
    {
        var fitted = greedy.Spend(Shrunk(draft), budget, WalksToFit * pass, spared);
        if (fitted.Largest < search.Largest) search.OfferDraft(fitted.Targets, fitted.Largest, run);
        return fitted;
    }

    /// <summary>It ends when the work is done, or when it has long gained nothing.</summary>
    public void Improve(long work, Rng rng)
    {
        var (targets, largest) = Fit(search.Best.Targets);
        for (long until = Work + work, idle = 0; Work < until && idle < RoundsForTarget * targets.Length; idle++)
        {
            if (search.Largest <= search.Floor) return;
            var next = Shaken(targets, rng);
            if (next.Largest < largest) idle = 0;
            if (next.Largest <= largest) (targets, largest) = next;
        }
    }

    private (int[] Targets, int Largest) Shaken(int[] targets, Rng rng)
    {
        var count = (int)Math.Pow(Math.Min(targets.Length, 3 + (targets.Length / 8)) + 1, rng.NextDouble());
        var chips = greedy.Chips;
        var kind = rng.Next(3);
        if (kind == 0 && chips.Length > 0)
        {
            var chip = chips[(int)Math.Pow(chips.Length + 1, rng.NextDouble()) - 1];
            return Fit([.. targets.Union(chip.Border)]);
        }
        if (kind == 1)
        {
            return Fit(
                greedy.Spend(targets, budget * (1 + ((double)count / targets.Length)), WalksToFit * pass).Targets);
        }
        rng.Shuffle(targets);
        return Fit(targets[Math.Min(count, 3)..], spared: targets[0]);
    }

    private int[] Shrunk(int[] draft)
    {
        var left = IncrementalComponents.Without(problem.Graph, draft, run);
        var largest = left.Largest();
        var cost = problem.Cost(draft);
        ownWork += pass;
        while (Costs.IsBelow(budget, cost))
        {
            var harmless = draft.Where(node => problem.Cost(node) > 0).Select(node => left.Probe(node))
                .OrderBy(probed => Math.Max(0, probed.Size - largest) / problem.Cost(probed.Node))
                .ThenBy(probed => probed.Size);

            // A quarter of the excess at a time, since each return changes the harm of others.
            var enough = cost - ((cost - budget) / 4);
            foreach (var node in harmless.Select(probed => probed.Node).ToArray())
            {
                var probed = left.Probe(node);
                left.Add(probed);
                largest = Math.Max(largest, probed.Size);
                cost -= problem.Cost(node);
                if (cost <= enough) break;
            }
            ownWork += draft.Sum(node => 20L + problem.Graph.Degree(node));
            draft = Array.FindAll(draft, node => !left.Contains(node));
            cost = problem.Cost(draft);
            run.Cancellation.ThrowIfCancellationRequested();
        }
        foreach (var node in draft)
        {
            var probed = left.Probe(node);
            if (left.Touched.Length <= 1 || probed.Size < largest) left.Add(probed);
        }
        return Array.FindAll(draft, node => !left.Contains(node));
    }
}
