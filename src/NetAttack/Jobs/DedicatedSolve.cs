using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;

namespace NetAttack.Jobs;

/// <summary>
/// Solves in a process that exists to solve, as a worker and the command line do. Such a host lets the solvers force
/// garbage collections, which lower the peak memory but pause every thread.
/// </summary>
internal static class DedicatedSolve
{
    public static Solution Run(
        Graph graph,
        SolveOptions options,
        int threads,
        Action<string, double>? progress,
        CancellationToken cancellation)
    {
        using var team = new WorkerTeam(Math.Max(1, threads));
        return Solver.Solve(graph, options, new RunContext(team, progress, cancellation) { MayCollectGarbage = true });
    }
}
