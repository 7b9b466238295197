using NetAttack.Solvers.Pipeline;

namespace NetAttack.Solvers.Requests;

/// <summary>A result in figures.</summary>
/// <param name="TargetCount">K, the number of nodes to remove.</param>
/// <param name="Rho">K/N.</param>
/// <param name="Cost">The targets' total cost.</param>
/// <param name="ComponentLimit">The most nodes that a component could keep. Null where no limit applied.</param>
/// <param name="LargestComponent">Nodes in the largest component once every target is gone.</param>
/// <param name="DraftCount">The size of the set before any node was put back.</param>
/// <param name="Area">(1/N)·Σ g over steps 1 to K.</param>
/// <param name="SolveSeconds">Wall time from the graph in memory to the finished trajectory.</param>
internal sealed record JobSummary(
    int TargetCount, double Rho, double Cost, int? ComponentLimit, int LargestComponent, int DraftCount, double Area,
    double SolveSeconds)
{
    public static JobSummary Of(Solution solution, TimeSpan elapsed)
    {
        var (count, trajectory) = (solution.Targets.Length, solution.Trajectory);
        return new(
            count, (double)count / trajectory.NodeCount, trajectory.Cost[^1], solution.ComponentLimit, trajectory.Largest[^1],
            solution.DraftCount, trajectory.Area(), elapsed.TotalSeconds);
    }
}
