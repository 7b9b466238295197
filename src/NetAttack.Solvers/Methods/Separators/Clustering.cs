using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>Groups a level's nodes into clusters of bounded mass.</summary>
internal sealed class Clustering(Level level, int mostMass, Rng rng, RunContext run)
{
    private const int ShuffledTogether = 2048;

    private readonly Ties ties = new(level.Graph.NodeCount);

    /// <summary>
    /// Matching, widened so that it also shrinks graphs with hubs: each node still alone joins the cluster that it is
    /// most tied to for that cluster's mass.
    /// </summary>
    /// <param name="within">Labels that no cluster may straddle.</param>
    public int[] Gather(long[]? within = null)
    {
        var clusters = Enumerable.Range(0, level.Graph.NodeCount).ToArray();
        var mass = level.Mass.ToArray();
        foreach (var node in VisitOrder())
        {
            run.Poll(node);
            if (mass[node] != level.Mass[node]) continue;
            ties.Add(level, node, clusters);
            var best = node;
            var bestRating = 0f;
            foreach (var cluster in ties.Clusters)
            {
                if (within is not null && within[cluster] != within[node]) continue;
                var rating = ties[cluster] / mass[cluster];
                if (rating > bestRating && mass[cluster] + mass[node] <= mostMass)
                {
                    best = cluster;
                    bestRating = rating;
                }
            }
            ties.Clear();
            Move(node, best, clusters, mass);
        }
        return clusters;
    }

    /// <summary>Moves nodes to the cluster that they are most tied to.</summary>
    public void Improve(int[] clusters, int rounds)
    {
        var mass = new int[clusters.Length];
        for (var node = 0; node < clusters.Length; node++) mass[clusters[node]] += level.Mass[node];
        var order = VisitOrder();
        for (int round = 0, moves = int.MaxValue; round < rounds && moves > order.Length / 100; round++)
        {
            moves = 0;
            foreach (var node in order)
            {
                run.Poll(node);
                var best = clusters[node];
                ties.Add(level, node, clusters);
                foreach (var cluster in ties.Clusters)
                {
                    if (ties[cluster] > ties[best] && mass[cluster] + level.Mass[node] <= mostMass) best = cluster;
                }
                ties.Clear();
                if (best != clusters[node]) moves++;
                Move(node, best, clusters, mass);
            }
        }
    }

    private void Move(int node, int cluster, int[] clusters, int[] mass)
    {
        mass[clusters[node]] -= level.Mass[node];
        mass[clusters[node] = cluster] += level.Mass[node];
    }

    // Random within stretches, so that memory is still read nearly in order.
    private int[] VisitOrder()
    {
        var order = Enumerable.Range(0, level.Graph.NodeCount).ToArray();
        for (var start = 0; start < order.Length; start += ShuffledTogether)
        {
            rng.Shuffle(order.AsSpan(start, Math.Min(ShuffledTogether, order.Length - start)));
        }
        return order;
    }
}
