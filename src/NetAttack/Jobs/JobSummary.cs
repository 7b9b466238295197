using System.Text.Json.Serialization;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using static System.Text.Json.Serialization.JsonIgnoreCondition;

namespace NetAttack.Jobs;

/// <summary>A result in figures.</summary>
/// <param name="TargetCount">K, the number of nodes or links to remove.</param>
/// <param name="Rho">K over the number of nodes, or of links.</param>
/// <param name="Cost">The targets' total cost.</param>
/// <param name="ComponentLimit">The most nodes that a component could keep. Null where no limit applied.</param>
/// <param name="LargestComponent">Nodes in the largest component once every target is gone.</param>
/// <param name="DraftCount">The size of the set before anything was put back.</param>
/// <param name="Area">The area under g(t): Σ g over steps 1 to K, over the number of nodes or links.</param>
/// <param name="SolveSeconds">Wall time from the graph in memory to the finished trajectory.</param>
internal sealed record JobSummary(
    int TargetCount, double Rho, double Cost, int? ComponentLimit, int LargestComponent, int DraftCount, double Area,
    double SolveSeconds)
{
    /// <summary>True only where it is proved that no set does better at the job's own goal.</summary>
    public bool Optimal { get; init; }

    /// <summary>A proved bound on the cost of any set that meets the goal. Null where there is none.</summary>
    public double? LowerBound { get; init; }

    /// <summary>
    /// Pairs of nodes that a path still joins once every target is gone. Null in a result that lacks them.
    /// </summary>
    public long? ConnectedPairs { get; init; }

    /// <summary>
    /// Schneider's R: the mean of g after each of all N removals. Null unless a node job leaves only lone nodes.
    /// </summary>
    public double? Robustness { get; init; }

    /// <summary>
    /// The area with each step as wide as its share of the graph's total cost. Null in a result that lacks it.
    /// </summary>
    public double? CostArea { get; init; }

    /// <summary>The demand that no source serves once every target is gone. Only in a job with sources.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Unserved { get; init; }

    /// <summary>The total demand, of which that is a part. Only in a job with sources.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Demand { get; init; }

    /// <summary>It is proved that no set within the budget leaves more unserved. Only from a search for that.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Bound { get; init; }

    public static JobSummary Of(Solution solution, JobOptions options, TimeSpan elapsed)
    {
        var problem = solution.Problem;
        var count = solution.Targets.Length;
        var trajectory = solution.Trajectory;
        return new JobSummary(
            count,
            (double)count / Math.Max(1, problem.Count),
            trajectory.Cost[^1],
            solution.ComponentLimit,
            trajectory.Largest[^1],
            solution.DraftCount,
            trajectory.Area(problem.Count),
            elapsed.TotalSeconds)
        {
            Optimal = solution.IsOptimal,
            LowerBound = solution.LowerBound,
            ConnectedPairs = trajectory.Pairs[^1],
            Unserved = trajectory.Supply?.Unserved[^1],
            Demand = trajectory.Supply?.Demand,
            Bound = solution.Finding.Bound,
            CostArea = options.Cost == CostModel.Unit && !problem.IsWeighted
                ? null
                : trajectory.CostArea(solution.TargetCosts, Enumerable.Range(0, problem.Count).Sum(problem.Cost)),
        }.Completed(options, trajectory.NodeCount);
    }

    /// <summary>
    /// With the figures that follow from the others, which a summary in the first stored format lacks.
    /// </summary>
    public JobSummary Completed(JobOptions options, int nodeCount) => this with
    {
        // Each later removal but the last leaves a lone node.
        Robustness = LargestComponent > 1 || options.RemovesLinks
            ? null
            : Area + (Math.Max(0, nodeCount - TargetCount - 1) / ((double)nodeCount * nodeCount)),
        CostArea = options.Cost == CostModel.Unit ? CostArea ?? Area : CostArea,
    };
}
