using NetAttack.Core.Graphs;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Tests.Support;

internal static class Solving
{
    public static Solution Solve(this Graph graph, SolveOptions options, int threads = 1) =>
        Solver.Solve(graph, options, threads, null, CancellationToken.None);
}
