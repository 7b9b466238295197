using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>The paper's whole method: <see cref="Decimation"/> cuts the cycles, and then the trees are cut.</summary>
internal static class BpdMethod
{
    public const double DefaultFraction = 0.005;

    public static CyclesFirst Create(SolveOptions options)
    {
        Decimation NewDecimation() => new(options.X, options.Fraction ?? DefaultFraction, options.Seed);
        return new((problem, run) => NewDecimation().Run(problem, run), options.Reinsert, triesFinerCut: true);
    }
}
