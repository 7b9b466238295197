using NetAttack.Core.Graphs;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>A <see cref="SupplyGoal"/> as a search over the cuts of one network sees it.</summary>
/// <param name="CostLimit">The most that a cut of interest may cost now.</param>
/// <param name="Needed">The least that it must weigh now.</param>
/// <param name="Offer">Takes the vertices of such a cut.</param>
internal sealed record CutGoal(Func<double> CostLimit, Func<long> Needed, Action<bool[]> Offer)
{
    /// <param name="clusters">Each vertex's number in the searched network, if that is a contraction.</param>
    public static CutGoal Of(SupplyProblem problem, SupplyGoal goal, WorkBudget budget, int[]? clusters = null) =>
        new(() => goal.CostLimit, () => goal.Needed, isCutOff =>
        {
            budget.Spend(3 * problem.Size);
            goal.Offer(CutNetwork.Border(problem, clusters is null ? isCutOff : isCutOff.At(clusters)));
        });
}
