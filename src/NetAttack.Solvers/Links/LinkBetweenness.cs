using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Baselines;

namespace NetAttack.Solvers.Links;

/// <summary>The attack by the betweenness of links (Girvan and Newman 2002).</summary>
internal sealed class LinkBetweenness(LinkIndex links, double? fraction, long seed)
    : BetweennessAttack(links.Graph.NodeCount, links.Count, fraction, seed)
{
    protected override int DegreeOf(int element)
    {
        var (low, high) = links.Ends(element);
        return links.Graph.Degree(low) + links.Graph.Degree(high);
    }

    protected override void MarkOutdated(int element)
    {
        var (low, high) = links.Ends(element);
        IsOutdated[low] = true;
        IsOutdated[high] = true;
    }

    protected override void Measure(RunContext run)
    {
        foreach (var (piece, nodes, sources) in OutdatedPieces(links.Without(Order), [], run))
        {
            var measured = PathLoads.OfLinks(piece, sources, run);
            for (var node = 0; node < nodes.Length; node++)
            {
                run.Poll(node);
                for (var at = piece.Offsets[node]; at < piece.Offsets[node + 1]; at++)
                {
                    // A link is met from its lower end first.
                    ref var load = ref Loads[links.Between(nodes[node], nodes[piece.Adjacency[at]])];
                    load = measured[at] + (piece.Adjacency[at] > node ? 0 : load);
                }
            }
        }
    }
}
