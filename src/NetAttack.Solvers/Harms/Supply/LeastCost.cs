namespace NetAttack.Solvers.Harms.Supply;

/// <summary>The goal of leaving some amount unserved at the least cost.</summary>
/// <param name="start">A set that leaves that much.</param>
internal sealed class LeastCost(SupplyProblem problem, long needed, Outage start) : SupplyGoal(problem)
{
    private Outage best = start;

    /// <summary>Negative once the best set is free.</summary>
    public override double CostLimit
    {
        get
        {
            if (best.Cost == 0) return -1;
            return Problem.CostGrain > 0 ? Math.Max(0, best.Cost - Problem.CostGrain) : best.Cost * (1 - Resolution);
        }
    }

    public override long Needed => needed;

    public override Outage Best => best;

    public override void Offer(int[] failed)
    {
        var outage = Outage.Trimmed(Problem, failed, needed);
        if (outage.Unserved >= needed && outage.Cost < best.Cost) best = outage;
    }

    public override void Take(Outage outage) => Offer(outage.Failed);
}
