namespace NetAttack.Solvers.Harms.Supply;

/// <summary>A set of failed elements, what it costs, and the demand that it leaves unserved.</summary>
/// <param name="Failed">Ascending.</param>
/// <param name="Unserved">In the units of <see cref="Loads"/>.</param>
internal sealed record Outage(int[] Failed, double Cost, long Unserved)
{
    /// <summary>
    /// Reverse greedy: puts elements back while enough demand stays unserved, beginning with those that do the least
    /// harm for their cost. A return never adds unserved demand, so one pass leaves only members that are needed.
    /// </summary>
    /// <param name="failed">Without repeats.</param>
    /// <param name="enough">Null keeps all the harm that the failures do.</param>
    public static Outage Trimmed(SupplyProblem problem, int[] failed, long? enough = null)
    {
        var pieces = SupplyState.After(problem, failed);
        var floor = enough ?? pieces.Unserved;
        var kept = new List<int>();
        foreach (var element in failed.OrderBy(one => pieces.Relief(one) / problem.Cost(one)).ToArray())
        {
            if (pieces.RelievesMoreThan(element, pieces.Unserved - floor)) kept.Add(element);
            else pieces.Restore(element);
        }
        int[] members = [.. kept.Order()];
        return new Outage(members, problem.Cost(members), pieces.Unserved);
    }

    /// <summary>
    /// The members in an order that does harm early. Those around one piece that is short of supply come together,
    /// since only the last of them may do any harm, and the piece with the most shortage for its cost is first.
    /// </summary>
    public int[] InOrder(SupplyProblem problem)
    {
        var pieces = SupplyState.After(problem, Failed);
        var borders = new Dictionary<int, List<int>>();
        var groups = new List<(long Harm, List<int> Members)>();
        foreach (var element in Failed)
        {
            if (OwnDemand(element) > 0) groups.Add((0, [element]));
            foreach (var root in pieces.Beside(element).Where(root => pieces.ShortageAt(root) > 0))
            {
                if (borders.TryAdd(root, [])) groups.Add((pieces.ShortageAt(root), borders[root]));
                borders[root].Add(element);
            }
        }
        var order = groups
            .OrderByDescending(group => (group.Harm + group.Members.Sum(OwnDemand)) / group.Members.Sum(problem.Cost))
            .SelectMany(group => group.Members.OrderByDescending(element => pieces.Relief(element))
                .ThenByDescending(OwnDemand));
        return [.. order.Concat(Failed).Distinct()];

        long OwnDemand(int element) => problem.LinksFail ? 0 : problem.Loads.Demand[element];
    }
}
