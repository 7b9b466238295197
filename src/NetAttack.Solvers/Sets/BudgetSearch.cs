using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// Seeks the lowest limit that a budget can pay for, and keeps the best attack within it that it has seen.
/// </summary>
internal sealed class BudgetSearch
{
    private readonly NodeProblem problem;
    private readonly double budget;

    public BudgetSearch(NodeProblem problem, double budget, RunContext run)
    {
        this.problem = problem;
        this.budget = budget;
        Best = Attack.Of(problem, []);
        Largest = Intact = IncrementalComponents.Without(problem.Graph, [], run).Largest();
        Floor = Math.Max(1, problem.ProtectedAlone().Largest());
    }

    /// <summary>The largest component before any attack.</summary>
    public int Intact { get; }

    /// <summary>No attack can leave less than this.</summary>
    public int Floor { get; }

    public Attack Best { get; private set; }

    /// <summary>The largest component that <see cref="Best"/> leaves.</summary>
    public int Largest { get; private set; }

    public NodeProblem AtBestLimit => problem with { Limit = Largest };

    public Finding Finding => new(Best, Largest);

    /// <summary>Halves the range of limits, on a log scale, until it is empty.</summary>
    /// <param name="solve">May return null for a limit that it takes to be out of reach.</param>
    public void Bisect(Func<NodeProblem, RunContext, Attack?> solve, RunContext run)
    {
        var expected = Math.Log2(Largest + 1.0) + 3;
        for (int low = Floor, probes = 0; low < Largest; probes++)
        {
            var limit = Math.Min(Largest - 1, (int)Math.Sqrt((double)low * Largest));
            var part = run.Part(Math.Min(1, probes / expected), Math.Min(1, (probes + 1) / expected));
            if (solve(problem with { Limit = limit }, part) is not { } attack || !Offer(attack, run)) low = limit + 1;
        }
    }

    /// <summary>
    /// Offers a set, less the nodes that it does not need, if the component that it leaves is no larger.
    /// </summary>
    public void OfferDraft(int[] draft, int largest, RunContext run)
    {
        if (largest > Largest) return;
        Offer(
            Attack.Trimmed(problem with { Limit = Math.Max(Floor, largest) }, draft, run with { Progress = null }),
            run);
    }

    /// <summary>Whether the budget pays for the attack.</summary>
    public bool Offer(Attack attack, RunContext run)
    {
        if (Costs.IsBelow(budget, attack.Cost)) return false;
        var largest = IncrementalComponents.Without(problem.Graph, attack.Targets, run).Largest();
        if (largest < Largest || (largest == Largest && attack.IsCheaperThan(Best)))
        {
            Best = attack;
            Largest = largest;
        }
        return true;
    }
}
