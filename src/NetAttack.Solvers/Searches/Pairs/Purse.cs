using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Turns the budget into a price, so that an annealer may pass through sets that overspend it. The price rises at once
/// with what is overspent: where each removal makes the next one pay better, a flat price would buy all or nothing.
/// Its level is steered slowly, so that the budget is met on average. Gains are in pairs, and spending in weights.
/// </summary>
/// <param name="unit">A target's typical weight.</param>
/// <param name="guess">At the pairs that a weight of 1 is worth.</param>
/// <param name="swell">
/// Heat adds needless targets, so the budget grows by this share for each unit of temperature.
/// </param>
internal sealed class Purse(double budget, double unit, double guess, double swell)
{
    // Weights are rounded to 24 bits. The true costs are checked afterwards.
    private const double Rounding = 1e-6;

    // Below this temperature there are no needless targets to speak of.
    private const double Cool = 0.12;

    // To overspend by this share of the budget, and by these few targets, doubles the price.
    private const double DoublingShare = 0.05;
    private const double DoublingTargets = 3;

    // How far the logarithm of the level can move in a whole run, and in one step.
    private const double Reach = 30;
    private const double LongestStep = 0.2;

    // Sizes settle at far lower temperatures than targets do, so a run ends with a quench.
    private const double QuenchShare = 0.1;

    private double steeredAt;
    private double drift;
    private double aim;
    private double stiffness;

    public double Spent { get; set; }

    public bool IsWithinBudget => Spent <= budget * (1 + Rounding);

    /// <summary>The price's level.</summary>
    public double Rate { get; private set; }

    public double Temperature { get; private set; }

    /// <summary>What a change in spending is worth.</summary>
    public double Charge(double change) => change * RateAt(Spent + (0.5 * change));

    public double RateAt(double spent) =>
        Rate * double.MaxNative(0.25, double.MinNative(4, 1 + ((spent - aim) * stiffness)));

    public void Steer(Schedule schedule, double fraction)
    {
        var heat = schedule.Temperature(fraction);
        aim = budget * (1 + (swell * Math.Max(0, heat - Cool)));
        stiffness = 1 / ((DoublingTargets * unit) + (DoublingShare * budget * Math.Min(1, 4 * (1 - fraction))));
        drift += Math.Min(LongestStep, Reach * (fraction - steeredAt)) * Math.Clamp((Spent - aim) * stiffness, -1, 1);
        steeredAt = fraction;
        Rate = guess * Math.Exp(drift);

        // If the temperature rose in step with the price, so would the needless targets that drive the price up.
        Temperature = Math.Min(Rate, 1.5 * guess) * unit * heat * Math.Min(1, 0.1 + ((1 - fraction) / QuenchShare));
    }
}
