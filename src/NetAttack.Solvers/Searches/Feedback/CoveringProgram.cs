using System.Runtime.InteropServices;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// The linear program min c·x with Ax ≥ b and 0 ≤ x ≤ 1, by primal-dual hybrid gradient with diagonal steps (Pock and
/// Chambolle 2011). Any multipliers give a true bound, so it may stop at any time. A variable of infinite cost stays 0.
/// </summary>
internal sealed class CoveringProgram(double[] costs)
{
    private readonly List<Row> rows = [];
    private readonly List<(int Variable, float Factor)> terms = [];
    private readonly double[] columnSums = new double[costs.Length];
    private readonly double[] reducedCosts = [.. costs];
    private readonly double[] extrapolated = new double[costs.Length];

    public double[] Values { get; } = new double[costs.Length];

    /// <summary>The work of one iteration.</summary>
    public long Size => costs.Length + rows.Count + (long)terms.Count;

    public void Require(IEnumerable<(int Variable, float Factor)> sum, double least)
    {
        var start = terms.Count;
        var total = 0.0;
        foreach (var (variable, factor) in sum.Where(term => double.IsFinite(costs[term.Variable])))
        {
            terms.Add((variable, factor));
            columnSums[variable] += Math.Abs(factor);
            total += Math.Abs(factor);
        }
        if (terms.Count > start) rows.Add(new Row(start, terms.Count, least, Step: 1 / total, Multiplier: 0));
    }

    /// <summary>Steps the values and then the multipliers, and returns the bound that those prove.</summary>
    public double Iterate()
    {
        for (var variable = 0; variable < costs.Length; variable++)
        {
            if (columnSums[variable] == 0) continue;
            var next = Math.Clamp(Values[variable] - (reducedCosts[variable] / columnSums[variable]), 0, 1);
            extrapolated[variable] = (2 * next) - Values[variable];
            Values[variable] = next;
            reducedCosts[variable] = costs[variable];
        }
        var bound = 0.0;
        foreach (ref var row in CollectionsMarshal.AsSpan(rows))
        {
            var own = CollectionsMarshal.AsSpan(terms)[row.Start..row.End];
            var shortfall = row.Least;
            foreach (var (variable, factor) in own) shortfall -= factor * extrapolated[variable];
            row.Multiplier = double.MaxNative(0, row.Multiplier + (row.Step * shortfall));
            if (row.Multiplier == 0) continue;
            bound += row.Multiplier * row.Least;
            foreach (var (variable, factor) in own) reducedCosts[variable] -= factor * row.Multiplier;
        }
        foreach (var reduced in reducedCosts) bound += reduced < 0 ? reduced : 0;
        return bound;
    }

    private record struct Row(int Start, int End, double Least, double Step, double Multiplier);
}
