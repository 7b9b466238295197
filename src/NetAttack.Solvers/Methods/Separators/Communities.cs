using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>
/// Multilevel label propagation: grows communities up to the limit, much as the Louvain method does, and removes a
/// vertex cover of the edges between them. It costs O(M), a fraction of a <see cref="Dissection"/>.
/// </summary>
internal sealed class Communities(FoldedGraph folded, double hubDiscount, Rng rng, RunContext run)
{
    private const int Rounds = 2;

    /// <summary>Protected nodes may hold a component over the limit, so the result is not always a solution.</summary>
    public int[] Run()
    {
        var finest = Level.Finest(folded.Graph, folded.Mass, folded.Price, hubDiscount);
        return [.. CutCover.Of(folded.Graph, Cluster(finest), folded.Price, run).Union(folded.TooHeavy())];
    }

    private int[] Cluster(Level level)
    {
        var clustering = new Clustering(level, folded.Limit, rng, run);
        var clusters = clustering.Gather();
        var coarse = level.Contract(clusters, run);
        if (coarse.Graph.NodeCount < 0.95 * level.Graph.NodeCount) clusters = Cluster(coarse).At(clusters);
        clustering.Improve(clusters, Rounds);
        return clusters;
    }
}
