using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;

namespace NetAttack.Reports.Maps;

/// <summary>
/// Places the nodes of a network that has no positions, so that distances on the page follow distances in the graph.
/// It minimises stress by stochastic gradient descent (Zheng, Pawar and Goodman 2018), in O(N²) time and memory.
/// </summary>
internal static class StressLayout
{
    public const int MostNodes = 1500;
    public const int MostLinks = 15_000;

    private const int Iterations = 15;
    private const double LastStep = 0.1;

    /// <summary>What <see cref="Of"/> allocates.</summary>
    public static long WorkingBytes(int nodes) => nodes <= MostNodes ? 4L * nodes * nodes : 0;

    public static Positions Of(Graph graph)
    {
        var count = graph.NodeCount;
        var distances = Enumerable.Range(0, count).Select(source => DistancesFrom(graph, source)).ToArray();

        // Separate pieces are kept a little further apart than the ends of the longest path.
        var apart = 1 + distances.Max(row => row.Max());
        var rng = new Rng(1);
        var x = Enumerable.Range(0, count).Select(_ => rng.NextDouble()).ToArray();
        var y = Enumerable.Range(0, count).Select(_ => rng.NextDouble()).ToArray();

        // The first step moves even the furthest pair the whole way, and the steps then shrink geometrically.
        var firstStep = (double)apart * apart;
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            var step = firstStep * Math.Pow(LastStep / firstStep, iteration / (Iterations - 1.0));
            var order = rng.Permutation(count);
            for (var gap = count - 1; gap > 0; gap--)
            {
                for (var at = gap; at < count; at++)
                {
                    var distance = distances[order[at]][order[at - gap]];
                    MovePair(order[at], order[at - gap], distance < 0 ? apart : distance, step);
                }
            }
        }
        return new(x, y, IsGeographic: false);

        void MovePair(int one, int other, double wanted, double step)
        {
            var dx = x[one] - x[other];
            var dy = y[one] - y[other];
            var length = Math.Max(1e-9, Math.Sqrt((dx * dx) + (dy * dy)));
            var share = Math.Min(1, step / (wanted * wanted)) * (length - wanted) / (2 * length);
            x[one] -= share * dx;
            y[one] -= share * dy;
            x[other] += share * dx;
            y[other] += share * dy;
        }
    }

    // A node that cannot be reached has −1.
    private static int[] DistancesFrom(Graph graph, int source)
    {
        var distances = LargeArray.Filled(graph.NodeCount, -1);
        distances[source] = 0;
        var queue = new Queue<int>([source]);
        while (queue.TryDequeue(out var node))
        {
            foreach (var other in graph.Neighbours(node))
            {
                if (distances[other] >= 0) continue;
                distances[other] = distances[node] + 1;
                queue.Enqueue(other);
            }
        }
        return distances;
    }
}
