using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Baselines;

namespace NetAttack.Solvers.Links;

/// <summary>
/// Removes the links on the most shortest paths, a batch at a time (Girvan and Newman 2002). One instance serves one
/// graph at many limits, and goes only as far as it is asked.
/// </summary>
/// <param name="fraction">The share of the links in a batch. Null ranks the intact graph once.</param>
internal sealed class BusiestLinks(LinkIndex links, double? fraction, long seed)
{
    private readonly LoadRanking ranking = new(links.Graph, links.Count, fraction, seed);

    public bool Sampled => ranking.Sampled;

    /// <summary>
    /// An order that meets the limit, unless it stops where it has come to cost more than <paramref name="most"/>.
    /// </summary>
    public int[] Order(LinkProblem problem, double most, RunContext run)
    {
        while (problem.Cost(ranking.Order) <= most && Pieces.Without(links, ranking.Order, run).Largest > problem.Limit)
        {
            run.Report(ranking.Progress);
            Measure(run);
            foreach (var link in ranking.TakeBatch(_ => true, DegreesAtEnds))
            {
                var (low, high) = links.Ends(link);
                ranking.IsOutdated[low] = ranking.IsOutdated[high] = true;
            }
        }
        return [.. ranking.Order];
    }

    private int DegreesAtEnds(int link) =>
        links.Graph.Degree(links.Ends(link).Low) + links.Graph.Degree(links.Ends(link).High);

    private void Measure(RunContext run)
    {
        foreach (var (piece, nodes, sources) in ranking.OutdatedPieces(links.Without(ranking.Order), [], run))
        {
            var measured = PathLoads.OfLinks(piece, sources, run);
            for (var node = 0; node < nodes.Length; node++)
            {
                run.Poll(node);
                for (var at = piece.Offsets[node]; at < piece.Offsets[node + 1]; at++)
                {
                    // A link is met from its lower end first.
                    ref var load = ref ranking.Loads[links.Between(nodes[node], nodes[piece.Adjacency[at]])];
                    load = measured[at] + (piece.Adjacency[at] > node ? 0 : load);
                }
            }
        }
    }
}
