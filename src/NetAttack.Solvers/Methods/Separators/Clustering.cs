using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>Size-constrained clustering, which is the coarsening step of multilevel partitioning.</summary>
internal sealed class Clustering(Level level, int mostMass, Rng rng, RunContext run)
{
    private const int ShuffledTogether = 2048;

    private readonly ClusterWeights weightTo = new(level.Graph.NodeCount);

    /// <summary>
    /// Heavy-edge matching, widened so that it also shrinks graphs with hubs: each node that is still alone joins the
    /// cluster to which it has the most edge weight per unit of that cluster's mass.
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
            weightTo.Add(level, node, clusters);
            var best = node;
            var bestRating = 0f;
            foreach (var cluster in weightTo.Clusters)
            {
                if (within is not null && within[cluster] != within[node]) continue;
                var rating = weightTo[cluster] / mass[cluster];
                if (rating > bestRating && mass[cluster] + mass[node] <= mostMass)
                {
                    best = cluster;
                    bestRating = rating;
                }
            }
            weightTo.Clear();
            Move(node, best, clusters, mass);
        }
        return clusters;
    }

    /// <summary>Label propagation: moves each node to the cluster to which it has the most edge weight.</summary>
    public void Improve(int[] clusters, int rounds)
    {
        var mass = new int[clusters.Length];
        for (var node = 0; node < clusters.Length; node++) mass[clusters[node]] += level.Mass[node];
        var order = VisitOrder();
        for (var round = 0; round < rounds; round++)
        {
            var moves = 0;
            foreach (var node in order)
            {
                run.Poll(node);
                var best = clusters[node];
                weightTo.Add(level, node, clusters);
                foreach (var cluster in weightTo.Clusters)
                {
                    if (weightTo[cluster] > weightTo[best] && mass[cluster] + level.Mass[node] <= mostMass)
                    {
                        best = cluster;
                    }
                }
                weightTo.Clear();
                if (best != clusters[node]) moves++;
                Move(node, best, clusters, mass);
            }
            if (moves <= order.Length / 100) return;
        }
    }

    private void Move(int node, int cluster, int[] clusters, int[] mass)
    {
        mass[clusters[node]] -= level.Mass[node];
        mass[cluster] += level.Mass[node];
        clusters[node] = cluster;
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
