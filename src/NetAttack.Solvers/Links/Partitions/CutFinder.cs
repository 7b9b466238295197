using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Runs a <see cref="PartitionSearch"/> on the components that are over the limit. There must be one.
/// </summary>
internal sealed class CutFinder
{
    private readonly LinkProblem problem;
    private readonly int[] nodes;
    private readonly PartitionSearch search;

    /// <param name="budget">It stops at the first cut that costs no more.</param>
    /// <param name="hints">Cuts to start from as well. They need not meet the limit.</param>
    public CutFinder(LinkProblem problem, long work, double budget, int[][] hints, Rng rng, RunContext run)
    {
        var pieces = Pieces.Without(problem.Links, [], run);
        var isOver = Array.ConvertAll(pieces.Labels(), root => pieces.MassAround(root) > problem.Limit ? 1 : 0);
        (nodes, var among) = Partition.Oversized(problem.Level, isOver, problem.Limit, run)[^1];
        this.problem = problem;
        var level = nodes.Length == isOver.Length ? problem.Level : among();
        int[] PartsOf(int[] cut) =>
            Partition.Connected(level, Pieces.Without(problem.Links, cut, run).Labels().At(nodes), run);
        search = new PartitionSearch(level, problem.Limit, work, rng)
        {
            Hints = Array.ConvertAll(hints, PartsOf),
            IsEnough = partition => budget > 0 && !Costs.IsBelow(budget, problem.Cost(CutOf(partition))),
        };
    }

    /// <summary>Null until one is found. It stands if the search is cancelled.</summary>
    public int[]? Best => search.Best is { } partition ? CutOf(partition) : null;

    public long Spent => search.Spent;

    public void Run(RunContext run) => search.Run(run);

    private int[] CutOf(Partition partition)
    {
        var labels = LargeArray.Filled(problem.Graph.NodeCount, -1);
        Partition.Place(partition.Parts, nodes, labels);
        return problem.Links.Across(labels);
    }
}
