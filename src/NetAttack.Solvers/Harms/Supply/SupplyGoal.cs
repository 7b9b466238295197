namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// What a search is after, and the best that it has found. Every goal comes to the same question: is there a set
/// within <see cref="CostLimit"/> that leaves <see cref="Needed"/> unserved? Each find makes the question harder.
/// </summary>
internal abstract class SupplyGoal(SupplyProblem problem)
{
    /// <summary>Numbers that had to be rounded count as equal when they agree to eleven digits.</summary>
    protected const double Resolution = 1e-11;

    /// <summary>The most that a set of interest may cost. It never rises.</summary>
    public abstract double CostLimit { get; }

    /// <summary>The least that a set of interest leaves unserved. It never falls.</summary>
    public abstract long Needed { get; }

    public abstract Outage Best { get; }

    protected SupplyProblem Problem => problem;

    /// <summary>Keeps a set, without repeats or protected elements, if it is of interest once it is trimmed.</summary>
    public virtual void Offer(int[] failed) => Take(Outage.Trimmed(problem, failed));

    /// <summary>Keeps a set in which every member adds harm, if it is of interest.</summary>
    public abstract void Take(Outage outage);

    /// <summary>
    /// The least amount that counts as more than another. The bounds round against us, so one that is tight proves
    /// nothing unless this leaves it some room.
    /// </summary>
    protected long Above(long unserved) =>
        unserved + (problem.Loads.Grain > 1 ? problem.Loads.Grain : 1 + (long)(unserved * Resolution));
}
