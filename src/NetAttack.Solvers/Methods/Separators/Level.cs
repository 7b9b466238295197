using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>A graph whose nodes have masses and whose edges have weights: one level of a multilevel scheme.</summary>
/// <param name="Graph">Its lists ascend only at the finest level.</param>
/// <param name="Weights">Parallel to the graph's adjacency array.</param>
internal sealed record Level(Graph Graph, float[] Weights, int[] Mass)
{
    /// <summary>
    /// Weighs an edge by the share of a removal that cutting it takes, so that a light edge cut stands for a cheap
    /// vertex separator: a hub's edges are light, since one removal cuts them all.
    /// </summary>
    /// <param name="hubDiscount">The power of the degree that divides a node's price among its edges.</param>
    public static Level Finest(Graph graph, int[] mass, double[] price, double hubDiscount)
    {
        const float lightest = 1e-20f;
        const float heaviest = 1e3f;
        var shares = new float[graph.NodeCount];
        for (var node = 0; node < shares.Length; node++)
        {
            var share = (float)price[node] / MathF.Pow(graph.Degree(node), (float)hubDiscount);
            shares[node] = Math.Clamp(share, lightest, heaviest);
        }
        var weights = new float[2 * graph.EdgeCount];
        for (var node = 0; node < shares.Length; node++)
        {
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                weights[at] = Math.Min(shares[node], shares[graph.Adjacency[at]]);
            }
        }
        return new Level(graph, weights, mass);
    }

    /// <summary>Nodes and edge ends.</summary>
    public long Size => Graph.NodeCount + (2L * Graph.EdgeCount);

    public ReadOnlySpan<float> WeightsOf(int node) => Weights.AsSpan(Graph.Offsets[node], Graph.Degree(node));

    /// <summary>Makes one node of each cluster. It renumbers <paramref name="clusters"/> to the new nodes.</summary>
    public Level Contract(int[] clusters, RunContext run)
    {
        run.LimitGarbage(Size);
        var count = Renumber(clusters);
        var firstMember = LargeArray.Filled(count, -1);
        var nextMember = new int[clusters.Length];
        for (var node = clusters.Length - 1; node >= 0; node--)
        {
            nextMember[node] = firstMember[clusters[node]];
            firstMember[clusters[node]] = node;
        }

        var offsets = new int[count + 1];
        var mass = new int[count];
        var weightTo = new ClusterWeights(count);
        var adjacency = LargeArray.Uninitialized<int>(Weights.Length);
        var weights = LargeArray.Uninitialized<float>(Weights.Length);
        var ends = 0;
        for (var cluster = 0; cluster < count; cluster++)
        {
            run.Poll(cluster);
            for (var member = firstMember[cluster]; member >= 0; member = nextMember[member])
            {
                mass[cluster] += Mass[member];
                weightTo.Add(this, member, clusters);
            }
            foreach (var other in weightTo.Clusters)
            {
                if (other == cluster) continue;
                adjacency[ends] = other;
                weights[ends] = weightTo[other];
                ends++;
            }
            offsets[cluster + 1] = ends;
            weightTo.Clear();
        }
        return new Level(new Graph(offsets, adjacency[..ends]), weights[..ends], mass);
    }

    /// <summary>Gives each of this level's nodes the value of one of the finer nodes that it stands for.</summary>
    /// <param name="clusters">The map from the finer level's nodes to this level's.</param>
    public T[] Lift<T>(T[] values, int[] clusters)
    {
        var lifted = new T[Mass.Length];
        for (var node = 0; node < values.Length; node++) lifted[clusters[node]] = values[node];
        return lifted;
    }

    /// <summary>The level among some nodes, whose node i is <c>nodes[i]</c>.</summary>
    /// <param name="labels">These nodes share one, which no other has.</param>
    /// <param name="places">Each node's place in the list of those with its label.</param>
    public Level Among(int[] nodes, int[] labels, int[] places, RunContext run)
    {
        var ends = nodes.Sum(Graph.Degree);
        var offsets = new int[nodes.Length + 1];
        var adjacency = new int[ends];
        var weights = new float[ends];
        ends = 0;
        foreach (var node in nodes)
        {
            run.Poll(node);
            for (var at = Graph.Offsets[node]; at < Graph.Offsets[node + 1]; at++)
            {
                var other = Graph.Adjacency[at];
                if (labels[other] != labels[node]) continue;
                adjacency[ends] = places[other];
                weights[ends] = Weights[at];
                ends++;
            }
            offsets[places[node] + 1] = ends;
        }
        return new Level(new Graph(offsets, adjacency), weights, Mass.At(nodes));
    }

    /// <summary>
    /// Numbers the labels from 0 in the order that they are met, and counts them. Each must be below the length.
    /// </summary>
    public static int Renumber(int[] clusters)
    {
        var numbers = new int[clusters.Length];
        var count = 0;
        foreach (ref var cluster in clusters.AsSpan())
        {
            if (numbers[cluster] == 0) numbers[cluster] = ++count;
            cluster = numbers[cluster] - 1;
        }
        return count;
    }
}
