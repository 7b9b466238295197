namespace NetAttack.Solvers.Harms.Supply;

/// <summary>The goal of listing the worst sets within a budget, of those in which every member adds harm.</summary>
internal sealed class WorstCombinations(SupplyProblem problem, double budget, int count) : SupplyGoal(problem)
{
    private readonly SortedSet<Outage> listed = new(WorstFirst);
    private readonly Outage intact = Outage.Trimmed(problem, []);

    /// <summary>By unserved demand, then the cheaper first. Only a set and itself are equal.</summary>
    public static Comparer<Outage> WorstFirst { get; } = Comparer<Outage>.Create((one, other) =>
    {
        if (one.Unserved != other.Unserved) return other.Unserved.CompareTo(one.Unserved);
        if (one.Cost != other.Cost) return one.Cost.CompareTo(other.Cost);
        return one.Failed.AsSpan().SequenceCompareTo(other.Failed);
    });

    public override double CostLimit { get; } = problem.Spendable(budget);

    public override long Needed => listed.Count < count ? intact.Unserved + 1 : Above(listed.Max!.Unserved);

    public override Outage Best => listed.Min ?? intact;

    /// <summary>Worst first.</summary>
    public IReadOnlyCollection<Outage> Listed => listed;

    public override void Take(Outage outage)
    {
        if (outage.Failed.Length == 0 || !SupplyProblem.Fits(outage.Cost, budget)) return;
        listed.Add(outage);
        if (listed.Count > count) listed.Remove(listed.Max!);
    }
}
