using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// Seeks the lowest limit on the components that a budget can pay for, and keeps the best affordable attack that it
/// has been offered.
/// </summary>
internal sealed class BudgetSearch
{
    private readonly Problem problem;

    public BudgetSearch(Problem problem, double budget, RunContext run)
    {
        this.problem = problem;
        Budget = budget;
        Best = Attack.Of(problem, []);
        Intact = problem.LargestWithout([], run);
        Largest = Intact;
        Floor = Math.Max(1, problem.LargestProtected());
    }

    public double Budget { get; }

    /// <summary>The largest component before any attack.</summary>
    public int Intact { get; }

    /// <summary>No attack can leave less than this.</summary>
    public int Floor { get; }

    public Attack Best { get; private set; }

    /// <summary>The largest component that <see cref="Best"/> leaves.</summary>
    public int Largest { get; private set; }

    public Finding Finding => new(Best, Largest);

    /// <summary>Halves the range of limits, on a log scale, until it is empty.</summary>
    /// <typeparam name="TProblem">The kind of problem that this search was made with.</typeparam>
    /// <param name="solve">May return null for a limit that it takes to be out of reach.</param>
    public void Bisect<TProblem>(Func<TProblem, RunContext, Attack?> solve, RunContext run) where TProblem : Problem
    {
        var expectedProbes = Math.Log2(Largest + 1.0) + 3;
        var lowest = Floor;
        for (var probes = 0; lowest < Largest; probes++)
        {
            var limit = Math.Min(Largest - 1, (int)Math.Sqrt((double)lowest * Largest));
            var part = run.Part(Math.Min(1, probes / expectedProbes), Math.Min(1, (probes + 1) / expectedProbes));
            var attack = solve((TProblem)problem with { Limit = limit }, part);
            if (attack is null || !Offer(attack, run)) lowest = limit + 1;
        }
    }

    /// <summary>Offers a set, less what it does not need, if the component that it leaves is no larger.</summary>
    public void OfferDraft(int[] draft, int largest, RunContext run)
    {
        if (largest > Largest) return;
        var atItsLimit = problem with { Limit = Math.Max(Floor, largest) };
        Offer(Attack.Trimmed(atItsLimit, draft, run with { Progress = null }), run);
    }

    /// <returns>Whether the budget pays for the attack.</returns>
    public bool Offer(Attack attack, RunContext run)
    {
        if (!Costs.Fit(attack.Cost, Budget)) return false;
        var largest = problem.LargestWithout(attack.Targets, run);
        if (largest < Largest || (largest == Largest && attack.IsCheaperThan(Best)))
        {
            Best = attack;
            Largest = largest;
        }
        return true;
    }
}
