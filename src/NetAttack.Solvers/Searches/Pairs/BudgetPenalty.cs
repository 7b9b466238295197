using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// An augmented Lagrangian (Hestenes 1969) for the budget, so that an annealer may pass through sets that overspend it.
/// The multiplier is steered slowly, so that the budget is met on average. The price also rises at once with what is
/// overspent: where each removal makes the next pay better, a flat price would buy all or nothing. Gains are in pairs,
/// and spending is in weights.
/// </summary>
/// <param name="unit">A target's typical weight.</param>
/// <param name="guess">The first multiplier.</param>
/// <param name="slack">
/// Heat adds needless targets, so the budget grows by this share for each unit of temperature.
/// </param>
internal sealed class BudgetPenalty(double budget, double unit, double guess, double slack)
{
    // Weights are rounded to 24 bits. The repair checks the true costs afterwards.
    private const double Rounding = 1e-6;

    // Below this temperature there are hardly any needless targets.
    private const double SlackFrom = 0.12;

    // To overspend by this share of the budget, and by these few targets, doubles the price.
    private const double DoublingShare = 0.05;
    private const double DoublingTargets = 3;

    // How far the logarithm of the multiplier can move in a whole run, and in one step.
    private const double MostDrift = 30;
    private const double LongestStep = 0.2;

    // Sizes settle at far lower temperatures than targets do, so a run ends with a quench.
    private const double QuenchShare = 0.1;

    private double steeredAt;
    private double drift;
    private double aim;
    private double stiffness;

    /// <summary>The pairs that a weight of 1 is worth while the budget is just met.</summary>
    public double Multiplier { get; private set; }

    /// <summary>In pairs.</summary>
    public double Temperature { get; private set; }

    /// <summary>A cost as a weight, rounded as the weights are, so that the user's unit changes nothing.</summary>
    public static double AsWeight(NodeProblem problem, double cost)
    {
        var dearest = Enumerable.Range(0, problem.Graph.NodeCount)
            .MaxBy(node => problem.Cost(node) <= 2 * cost ? problem.Cost(node) : 0);
        double times = (float)(cost / problem.Cost(dearest));
        return problem.IsWeighted ? times * problem.Weight(dearest) : Math.Floor(times);
    }

    public bool Allows(double spent) => spent <= budget * (1 + Rounding);

    /// <summary>What a change in spending is worth.</summary>
    public double Charge(double spent, double change) => change * PriceAt(spent + (0.5 * change));

    public double PriceAt(double spent) =>
        Multiplier * double.MaxNative(0.25, double.MinNative(4, 1 + ((spent - aim) * stiffness)));

    /// <summary>Sets the multiplier and the temperature for the next sweep.</summary>
    public void Steer(double spent, Cooling cooling, double fraction)
    {
        var heat = cooling.Linear(fraction);
        aim = budget * (1 + (slack * Math.Max(0, heat - SlackFrom)));
        stiffness = 1 / ((DoublingTargets * unit) + (DoublingShare * budget * Math.Min(1, 4 * (1 - fraction))));
        var step = Math.Min(LongestStep, MostDrift * (fraction - steeredAt));
        drift += step * Math.Clamp((spent - aim) * stiffness, -1, 1);
        steeredAt = fraction;
        Multiplier = guess * Math.Exp(drift);

        // If the temperature rose in step with the price, so would the needless targets that drive the price up.
        var quench = Math.Min(1, 0.1 + ((1 - fraction) / QuenchShare));
        Temperature = Math.Min(Multiplier, 1.5 * guess) * unit * heat * quench;
    }
}
