using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// The Lagrangian relaxation of the budget. At a price for each unit of cost, the best cut is a minimum cut, and bounds
/// every affordable one. The price with the lowest bound is found by intersecting the lines of a cut within the budget
/// and one beyond it (Eisner and Severance 1976). That bound is the linear program's.
/// </summary>
internal sealed class LagrangianRelaxation(CutNetwork network, CutGoal goal, RunContext run)
{
    private const int MostSteps = 60;
    private const double FirstPriceStep = 1.15;
    private const double LargestPriceStep = 1e4;

    // The search for the price ends once it is this close to the lowest bound, as a share of the way down to the goal.
    private const double CloseEnough = 0.1;

    private readonly MinimumCut flow = new(network, run);
    private readonly List<(int Vertex, bool IsCutOff)> fixings = [];

    // A fixed vertex gets this much weight for its side, which is more than any affordable cut can gain by moving it.
    private readonly long penalty = 4 * network.Loads.Unlimited;

    public enum Verdict { Pruned, Open, OutOfWork }

    /// <summary>Whether to look for a cut beyond the limit even when one within it rules out pruning.</summary>
    public bool NeedsBothCuts { get; init; }

    public DualBound Bound { get; private set; }

    /// <summary>After an open verdict, the best cut found that is within the cost limit.</summary>
    public Cut? Within { get; private set; }

    /// <summary>After an open verdict, the best cut found that is beyond the cost limit.</summary>
    public Cut? Beyond { get; private set; }

    /// <summary>Holds some vertices on one side each, in place of those that were held before.</summary>
    public void Fix(IEnumerable<(int Vertex, bool IsCutOff)> sides)
    {
        foreach (var (vertex, isCutOff) in fixings) flow.AddWeight(vertex, isCutOff ? -penalty : penalty);
        fixings.Clear();
        fixings.AddRange(sides);
        foreach (var (vertex, isCutOff) in fixings) flow.AddWeight(vertex, isCutOff ? penalty : -penalty);
    }

    /// <summary>Tries to prove that no cut meets the goal, and offers those that it comes across which do.</summary>
    /// <param name="known">A bound that holds already. The search starts at its price.</param>
    public Verdict Solve(DualBound known, WorkBudget budget)
    {
        Bound = known;
        Within = null;
        Beyond = null;
        var price = known.Price > 0 ? known.Price : goal.Needed() / Scale;
        var priceStep = FirstPriceStep;
        for (var step = 0; step < MostSteps && !IsPruned; step++)
        {
            price = Math.Min(price, HighestPrice);
            if (!TryPrice(price, budget)) return Verdict.OutOfWork;
            if (IsPruned) break;
            if (Within?.Weight >= goal.Needed() && (Beyond is not null || !NeedsBothCuts)) return Verdict.Open;
            if (Within is null && price >= HighestPrice) return FindAnyAffordable(budget);
            if (Beyond is null && price * Scale < 1) break;
            if (Within is null || Beyond is null)
            {
                price = Within is null ? price * priceStep : price / priceStep;
                priceStep = Math.Min(priceStep * priceStep, LargestPriceStep);
                continue;
            }
            var crossing = (Beyond.Weight - Within.Weight) / (Beyond.Cost - Within.Cost);
            var lowest = Within.Weight + (crossing * (goal.CostLimit() - Within.Cost));
            var isClose = Bound.MostWeight(goal.CostLimit()) - lowest <= CloseEnough * (lowest - goal.Needed());
            if (isClose || !(crossing > 0) || crossing == price) break;
            price = crossing;
        }
        return IsPruned ? Verdict.Pruned : Verdict.Open;
    }

    private bool IsPruned => goal.CostLimit() < 0 || Bound.MostWeight(goal.CostLimit()) < goal.Needed();

    // With a limit of 0 only free arcs can be cut, and the price makes no difference.
    private double Scale => goal.CostLimit() > 0 ? Math.Max(goal.CostLimit(), 1e-280) : 1;

    // Up to this price, a cut that moves a fixed vertex has a negative bound.
    private double HighestPrice => penalty / 2.0 / Scale;

    private bool TryPrice(double price, WorkBudget budget)
    {
        if (CutAt(price, budget) is not { } cut) return false;
        var bound = new DualBound(price, Surplus());
        if (bound.MostWeight(goal.CostLimit()) <= Bound.MostWeight(goal.CostLimit())) Bound = bound;
        Classify(cut);
        return true;
    }

    // The cheapest cut that keeps the fixed vertices may cost so little more than the limit that no price shows it.
    // Without the weights, the minimum cut is that one.
    private Verdict FindAnyAffordable(WorkBudget budget)
    {
        var price = HighestPrice;
        for (var vertex = 0; vertex < network.VertexCount; vertex++) flow.AddWeight(vertex, -network.Weights[vertex]);
        var cut = CutAt(price, budget);
        var bound = new DualBound(price, Surplus());
        for (var vertex = 0; vertex < network.VertexCount; vertex++) flow.AddWeight(vertex, network.Weights[vertex]);
        if (cut is null) return Verdict.OutOfWork;
        if (bound.MostWeight(goal.CostLimit()) < 0) return Verdict.Pruned;
        Classify(cut);
        return IsPruned ? Verdict.Pruned : Verdict.Open;
    }

    private double Surplus() => (double)(flow.Stranded - ((Int128)penalty * fixings.Count(fixing => fixing.IsCutOff)));

    private Cut? CutAt(double price, WorkBudget budget)
    {
        flow.SetCapacities(price, DualBound.Widened(goal.CostLimit()));
        budget.Spend(network.Size);
        return flow.Solve(budget) ? Cut.Of(network, flow) : null;
    }

    private void Classify(Cut cut)
    {
        if (IsAffordable(cut) && cut.Weight >= goal.Needed()) goal.Offer(cut.IsCutOff);

        // The offer may have lowered the limit.
        if (Within is not null && !IsAffordable(Within)) Within = null;
        if (IsAffordable(cut)) Within = cut;
        else Beyond = cut;
    }

    private bool IsAffordable(Cut cut) => SupplyProblem.Fits(cut.Cost, goal.CostLimit());
}
