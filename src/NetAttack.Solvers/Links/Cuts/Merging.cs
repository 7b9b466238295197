using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>
/// Merges neighbours until no two fit the limit together, first the pairs that return the most weight for their mass.
/// It works in rounds under a falling bar, since with a heap a hub's pairs would all be rated again after each merge.
/// </summary>
internal static class Merging
{
    private const float BarStep = 1.5f;

    /// <summary>Each node's group, named by one of its members.</summary>
    /// <param name="merged">Is told of each merge: the group that stays, and the one that it absorbs.</param>
    public static int[] UpTo(Level level, int limit, RunContext run, Action<int, int>? merged = null)
    {
        var groups = new Pieces(level.Mass);
        var members = Enumerable.Range(0, level.Mass.Length).ToArray();
        for (var bar = float.MaxValue; ;)
        {
            var pairs = PairsThatFit(level, limit, run);
            if (pairs.Count == 0) return groups.Labels();
            bar = Math.Min(bar, pairs.Max(pair => pair.Rating)) / BarStep;
            pairs.RemoveAll(pair => pair.Rating < bar);
            CollectionsMarshal.AsSpan(pairs).Sort();
            foreach (var pair in pairs)
            {
                var one = groups.Root(members[pair.One]);
                var other = groups.Root(members[pair.Other]);
                var mass = groups.MassAround(one) + groups.MassAround(other);
                if (one == other || mass > limit || pair.Weight / mass < bar) continue;
                var (kept, absorbed) = groups.Join((one, other));
                merged?.Invoke(kept, absorbed);
            }
            (level, members) = Contract(level, members, groups, run);
        }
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
                if (other > node && mass <= limit)
                {
                    pairs.Add(new(level.Weights[at] / mass, level.Weights[at], node, other));
                }
            }
        }
        return pairs;
    }

    // Each node of the level stands for a group, by its root. The roots that remain are among those.
    private static (Level Level, int[] Members) Contract(Level level, int[] members, Pieces groups, RunContext run)
    {
        var roots = Array.ConvertAll(members, groups.Root);
        var nodeOf = new int[members.Max() + 1];
        for (var node = 0; node < members.Length; node++) nodeOf[members[node]] = node;
        var clusters = nodeOf.At(roots);
        var coarse = level.Contract(clusters, run);
        var next = new int[coarse.Mass.Length];
        for (var node = 0; node < roots.Length; node++) next[clusters[node]] = roots[node];
        return (coarse, next);
    }

    private readonly record struct Pair(float Rating, float Weight, int One, int Other) : IComparable<Pair>
    {
        public int CompareTo(Pair other) => other.Rating.CompareTo(Rating);
    }
}
