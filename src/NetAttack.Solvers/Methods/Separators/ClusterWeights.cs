namespace NetAttack.Solvers.Methods.Separators;

/// <summary>A sparse accumulator: sums the weights of some nodes' edges by the cluster that they lead to.</summary>
internal sealed class ClusterWeights(int clusterCount)
{
    private readonly float[] sums = new float[clusterCount];
    private readonly int[] touched = new int[clusterCount + 1];
    private int count;

    public ReadOnlySpan<int> Clusters => touched.AsSpan(0, count);

    public float this[int cluster] => sums[cluster];

    public void Add(Level level, int node, int[] clusters)
    {
        var neighbours = level.Graph.Neighbours(node);
        var weights = level.WeightsOf(node);
        for (var at = 0; at < neighbours.Length; at++)
        {
            // The cluster is always written and kept only if it is new, since a branch here is unpredictable.
            var cluster = clusters[neighbours[at]];
            touched[count] = cluster;
            count += sums[cluster] == 0 ? 1 : 0;
            sums[cluster] += weights[at];
        }
    }

    public void Clear()
    {
        foreach (var cluster in Clusters) sums[cluster] = 0;
        count = 0;
    }
}
