using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>Of the attacks seen that a budget pays for, the one that leaves the smallest largest component.</summary>
internal sealed class BestWithinBudget(LinkProblem problem, double budget, RunContext run)
{
    public double Budget => budget;

    public Attack Attack { get; private set; } = problem.AttackOf([]);

    /// <summary>The largest component that <see cref="Attack"/> leaves.</summary>
    public int Largest { get; private set; } = Pieces.Without(problem.Links, [], run).Largest;

    /// <summary>Whether the budget pays for the attack.</summary>
    public bool Offer(Attack attack)
    {
        if (Costs.IsBelow(budget, attack.Cost)) return false;
        var largest = Pieces.Without(problem.Links, attack.Targets, run).Largest;
        if (largest < Largest || (largest == Largest && attack.IsCheaperThan(Attack)))
        {
            Attack = attack;
            Largest = largest;
        }
        return true;
    }

    /// <summary>Halves the range of limits, on a log scale, until it is empty.</summary>
    /// <param name="solve">Gives an attack that meets the limit, or null.</param>
    public void Bisect(Func<LinkProblem, RunContext, Attack?> solve, RunContext part)
    {
        var tooLow = 0;
        var step = 1 / (Math.Log2(Largest + 1.0) + 3);
        for (var done = 0.0; tooLow + 1 < Largest; done = Math.Min(1, done + step))
        {
            var limit = Math.Clamp((int)Math.Sqrt((tooLow + 1.0) * Largest), tooLow + 1, Largest - 1);
            var attack = solve(problem with { Limit = limit }, part.Part(done, Math.Min(1, done + step)));
            if (attack is null || !Offer(attack)) tooLow = limit;
        }
    }
}
