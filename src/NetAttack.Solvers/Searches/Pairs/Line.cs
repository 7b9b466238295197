using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>One line of descent in the search.</summary>
/// <param name="Rate">The pairs that a weight of 1 is thought to be worth.</param>
/// <param name="Stalls">Children in a row that brought it no nearer to the best set.</param>
internal sealed record Line(Outcome Set, double Rate, int Stalls = 0)
{
    private const int Patience = 5;

    // Of the gap to the best set. A line that closes less than this will not catch up.
    private const double LeastStride = 0.1;

    public bool IsSpent => Stalls >= Patience;

    /// <summary>A spent line takes the child, even a worse one. Any other is crossed with it.</summary>
    public Line After(Annealed annealed, long bestPairs, Fitting fitting, RunContext run)
    {
        var child = fitting.Fit(annealed.Targets, run);
        if (IsSpent) return new Line(child, Rate);
        var crossed = Crossing.Of(fitting, Set, child, annealed.Rate, run);

        // One run's last price is a noisy measure, so it only moves the line's halfway.
        return Set.Pairs - crossed.Pairs > LeastStride * (Set.Pairs - bestPairs)
            ? new Line(crossed, Math.Sqrt(Rate) * Math.Sqrt(annealed.Rate))
            : new Line(crossed, Rate, Stalls + 1);
    }
}
