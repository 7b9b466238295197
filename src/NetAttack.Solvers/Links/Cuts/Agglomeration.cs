using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>
/// Greedy agglomerative clustering: merges neighbouring groups until no two fit the limit together, first those with
/// the most edge weight for their mass. It works in rounds under a falling threshold, since with a heap all of a hub's
/// pairs would be rated again after each merge.
/// </summary>
internal static class Agglomeration
{
    private const float ThresholdStep = 1.5f;

    /// <summary>Each node's group, named by one of its members.</summary>
    /// <param name="merged">Is told of each merge: the group that stays, and the one that it absorbs.</param>
    public static int[] UpTo(Level level, int limit, RunContext run, Action<int, int>? merged = null)
    {
        var groups = new DisjointSets(level.Mass);
        var threshold = float.MaxValue;

        // Each round contracts the level. This holds one of the first level's nodes for each node of the current one.
        var members = Enumerable.Range(0, level.Mass.Length).ToArray();
        while (PairsThatFit(level, limit, run) is { Count: > 0 } pairs)
        {
            threshold = Math.Min(threshold, pairs.Max(pair => pair.Rating)) / ThresholdStep;
            pairs.RemoveAll(pair => pair.Rating < threshold);
            CollectionsMarshal.AsSpan(pairs).Sort();
            var ofRound = new DisjointSets(level.Mass);
            foreach (var (_, weight, one, other) in pairs)
            {
                var mass = ofRound.SizeOf(one) + ofRound.SizeOf(other);
                if (ofRound.Find(one) == ofRound.Find(other) || mass > limit || weight / mass < threshold) continue;
                ofRound.Union(one, other);
                var (kept, absorbed) = groups.Union(members[one], members[other]);
                merged?.Invoke(kept, absorbed);
            }
            var clusters = ofRound.Roots();
            level = level.Contract(clusters, run);
            members = level.Lift(members, clusters);
        }
        return groups.Roots();
    }

    /// <summary>The same from groups that are given as labels, which it overwrites.</summary>
    public static int[] From(Level level, int[] labels, int limit, RunContext run) =>
        UpTo(level.Contract(labels, run), limit, run).At(labels);

    private static List<Pair> PairsThatFit(Level level, int limit, RunContext run)
    {
        var graph = level.Graph;
        var pairs = new List<Pair>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            run.Poll(node);
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                var other = graph.Adjacency[at];
                var mass = level.Mass[node] + level.Mass[other];
                var weight = level.Weights[at];
                if (other > node && mass <= limit) pairs.Add(new(weight / mass, weight, node, other));
            }
        }
        return pairs;
    }

    private readonly record struct Pair(float Rating, float Weight, int One, int Other) : IComparable<Pair>
    {
        public int CompareTo(Pair other) => other.Rating.CompareTo(Rating);
    }
}
