using System.Numerics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>
/// Latora and Marchiori's (2001) global efficiency along an attack, by breadth-first searches from 64 sources at once.
/// </summary>
internal static class GlobalEfficiency
{
    /// <summary>The most searches that run at once, each with arrays of its own.</summary>
    public const int MostLanes = 4;

    // In edge visits for the whole curve, as if each source were searched alone.
    private const double MostWork = 5e9;

    private const int Batch = 64;

    public static EfficiencyCurve Along(Graph intact, int[] steps, Func<int, Damaged> after, long seed, RunContext run)
    {
        var nodes = intact.NodeCount;
        var affordable = MostWork / (steps.Length * (nodes + (2.0 * intact.EdgeCount)));
        var mostSources = (int)Math.Min(nodes, Batch * Math.Ceiling(affordable / Batch));

        // Each step samples from the same shuffle, so that sampling noise does not make the curve jump.
        var shuffled = new Rng(seed).Permutation(nodes);
        var values = new double[steps.Length];
        var sampled = false;
        for (var at = 0; at < steps.Length; at++)
        {
            run.Report((double)at / steps.Length);
            var (graph, gone) = after(steps[at]);
            var isGone = new bool[nodes];
            foreach (var node in gone.Span) isGone[node] = true;
            var linked = Array.FindAll(shuffled, node => !isGone[node] && graph.Degree(node) > 0);
            if (linked.Length == 0) continue;

            var sources = linked[..Math.Min(mostSources, linked.Length)];
            sampled |= sources.Length < linked.Length;
            var sum = SumOverSources(graph, isGone, sources, run) * linked.Length / sources.Length;
            values[at] = sum / (nodes * (nodes - 1.0));
        }
        return new(steps, values, sampled);
    }

    private static double SumOverSources(Graph graph, bool[] isGone, int[] sources, RunContext run)
    {
        var batches = sources.Chunk(Batch).ToArray();
        var sums = new double[batches.Length];
        var lanes = Math.Min(Math.Min(MostLanes, run.Team.Size), batches.Length);
        run.Team.For(lanes, (lane, _) =>
        {
            var search = new Search(graph, isGone, run.Cancellation);
            for (var batch = lane; batch < batches.Length; batch += lanes)
            {
                sums[batch] = search.SumOfInverseDistances(batches[batch]);
            }
        });
        return sums.Sum();
    }

    // Bit i of a node's word stands for source i.
    private sealed class Search(Graph graph, bool[] isGone, CancellationToken cancellation)
    {
        private readonly ulong[] seen = new ulong[graph.NodeCount];
        private readonly ulong[] arriving = new ulong[graph.NodeCount];
        private readonly List<(int Node, ulong Sources)> front = [];
        private readonly List<int> reached = [];

        public double SumOfInverseDistances(int[] sources)
        {
            for (var node = 0; node < seen.Length; node++) seen[node] = isGone[node] ? ulong.MaxValue : 0;
            for (var bit = 0; bit < sources.Length; bit++)
            {
                seen[sources[bit]] = 1UL << bit;
                front.Add((sources[bit], 1UL << bit));
            }
            var sum = 0.0;
            for (var distance = 1; front.Count > 0; distance++) sum += (double)Advance() / distance;
            return sum;
        }

        /// <returns>The pairs of a source and a node that are first joined at this distance.</returns>
        private long Advance()
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (node, sources) in front)
            {
                foreach (var other in graph.Neighbours(node))
                {
                    var fresh = sources & ~seen[other];
                    if (fresh == 0) continue;
                    if (arriving[other] == 0) reached.Add(other);
                    arriving[other] |= fresh;
                    seen[other] |= fresh;
                }
            }

            front.Clear();
            var pairs = 0L;
            foreach (var node in reached)
            {
                front.Add((node, arriving[node]));
                pairs += BitOperations.PopCount(arriving[node]);
                arriving[node] = 0;
            }
            reached.Clear();
            return pairs;
        }
    }
}
