using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Generators;

/// <summary>
/// Joins pairs of drawn nodes until there are enough distinct edges: G(N, M) when nodes are drawn evenly.
/// </summary>
internal static class RandomPairs
{
    private const int EndsPerBatch = 64;
    private const long MostDrawsPerEdge = 200;

    public static GraphBuilder Draw(int edges, Func<int> nextNode, RunContext run)
    {
        var builder = new GraphBuilder();
        var pairs = new PairSet(edges);
        Span<int> ends = stackalloc int[EndsPerBatch];
        for (var draws = 0L; builder.Count < edges; draws += EndsPerBatch / 2)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (draws > (MostDrawsPerEdge * edges) + 100_000)
            {
                throw new InputException(
                    "invalid_option", "generate.meanDegree is too high for this model; lower it or add nodes.");
            }
            for (var at = 0; at < ends.Length; at += 2)
            {
                ends[at] = nextNode();
                ends[at + 1] = nextNode();
                pairs.Prefetch(ends[at], ends[at + 1]);
            }
            for (var at = 0; at < ends.Length && builder.Count < edges; at += 2)
            {
                if (pairs.TryAdd(ends[at], ends[at + 1])) builder.Add(ends[at], ends[at + 1]);
            }
        }
        return builder;
    }
}
