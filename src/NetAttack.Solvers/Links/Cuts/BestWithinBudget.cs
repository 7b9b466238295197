using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>Of the attacks seen that a budget pays for, the one that leaves the smallest largest component.</summary>
internal sealed class BestWithinBudget(LinkProblem problem, double budget, RunContext run)
{
    private readonly BudgetSearch search = new(problem, budget, run);

    public double Budget => search.Budget;

    public Attack Attack => search.Best;

    public int Largest => search.Largest;

    public bool Offer(Attack attack) => search.Offer(attack, run);

    public void Bisect(Func<LinkProblem, RunContext, Attack?> solve, RunContext part) => search.Bisect(solve, part);
}
