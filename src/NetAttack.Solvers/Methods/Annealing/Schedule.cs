using System.Diagnostics;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>Temperatures, in units of a target's typical cost.</summary>
internal sealed record Cooling(double From, double To);

/// <summary>How one annealing cools.</summary>
/// <param name="Work">Counted in edges visited, so that a run is repeatable.</param>
/// <param name="Time">Under a time limit, the cooling speeds up so as to end within this.</param>
internal sealed record Schedule(Cooling Cooling, long Work, TimeSpan? Time = null)
{
    /// <summary>How much of the run is over.</summary>
    public double Fraction(long work, long startedAt) =>
        Math.Max(
            (double)work / Work, Time is { } time ? Stopwatch.GetElapsedTime(startedAt).Ticks / (time.Ticks + 1.0) : 0);

    public double Temperature(double fraction) => Cooling.From + (fraction * (Cooling.To - Cooling.From));
}
