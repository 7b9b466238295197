namespace NetAttack.Solvers.Harms.Supply;

/// <summary>The goal of leaving the most demand unserved within a budget.</summary>
/// <param name="ranking">Also gets each set that is offered.</param>
internal sealed class MostUnserved(SupplyProblem problem, double budget, WorstCombinations? ranking = null)
    : SupplyGoal(problem)
{
    private Outage best = Outage.Trimmed(problem, []);

    public override double CostLimit { get; } = problem.Spendable(budget);

    public override long Needed => Above(best.Unserved);

    public override Outage Best => best;

    public override void Take(Outage outage)
    {
        if (!SupplyProblem.Fits(outage.Cost, budget)) return;
        ranking?.Take(outage);
        if (WorstCombinations.WorstFirst.Compare(outage, best) < 0) best = outage;
    }
}
