using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Formats.Building;

/// <summary>
/// Recognises a list that gives every link once in each direction, as many exports of undirected graphs do. It compares
/// the rows with their reverses by a multiset hash, which takes one pass and no memory. Only a warning depends on it.
/// </summary>
internal static class MirroredRows
{
    /// <param name="rows">The ends of the links as the file lists them, in pairs.</param>
    /// <param name="built">The graph of those rows.</param>
    public static bool AreAll(List<Memory<int>> rows, BuiltGraph built)
    {
        if (built.DuplicateEdgesDropped != built.Graph.EdgeCount) return false;
        var balance = 0UL;
        foreach (var chunk in rows)
        {
            var ends = chunk.Span;
            for (var at = 0; at < ends.Length; at += 2)
            {
                balance += Hash(ends[at], ends[at + 1]) - Hash(ends[at + 1], ends[at]);
            }
        }
        return balance == 0;
    }

    private static ulong Hash(int source, int target) => Rng.Mix(((ulong)source << 32) + (ulong)target);
}
