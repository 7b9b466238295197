using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Bpd;

internal static class BpdMethod
{
    public const double DefaultFraction = 0.005;

    public static LoopsFirst Create(SolveOptions options) => new(
        (problem, run) =>
            new Decimation(options.X, options.Fraction ?? DefaultFraction, options.Seed).Run(problem, run),
        options.Reinsert, triesFinerCut: true);
}
