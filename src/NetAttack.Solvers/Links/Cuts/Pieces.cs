using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>Components that only merge: disjoint sets with their masses.</summary>
internal sealed class Pieces
{
    // A node's parent, or for a root its piece's mass, negated.
    private readonly int[] parents;

    /// <summary>Each node on its own.</summary>
    public Pieces(int[] mass)
    {
        parents = Array.ConvertAll(mass, own => -own);
        Largest = mass.Length == 0 ? 0 : mass.Max();
    }

    public int Largest { get; private set; }

    public static Pieces Without(LinkIndex links, ReadOnlySpan<int> removed, RunContext run)
    {
        var pieces = new Pieces(LargeArray.Filled(links.Graph.NodeCount, 1));
        var isGone = links.Mark(removed);
        for (var link = 0; link < links.Count; link++)
        {
            run.Poll(link);
            if (!isGone[link]) pieces.Join(links.Ends(link));
        }
        return pieces;
    }

    public int Root(int node)
    {
        for (; parents[node] is var parent and >= 0; node = parent)
        {
            if (parents[parent] >= 0) parents[node] = parents[parent];
        }
        return node;
    }

    public int MassAround(int node) => -parents[Root(node)];

    /// <summary>One for each piece.</summary>
    public IEnumerable<int> Masses() => parents.Where(parent => parent < 0).Select(parent => -parent);

    /// <summary>Each node's root.</summary>
    public int[] Labels()
    {
        var labels = new int[parents.Length];
        for (var node = 0; node < labels.Length; node++) labels[node] = Root(node);
        return labels;
    }

    /// <returns>
    /// The two former roots, the heavier first, which is the root now. They are equal if nothing changed.
    /// </returns>
    public (int Kept, int Absorbed) Join((int One, int Other) ends)
    {
        var kept = Root(ends.One);
        var absorbed = Root(ends.Other);
        if (kept == absorbed) return (kept, kept);
        if (parents[kept] > parents[absorbed]) (kept, absorbed) = (absorbed, kept);
        parents[kept] += parents[absorbed];
        parents[absorbed] = kept;
        Largest = Math.Max(Largest, -parents[kept]);
        return (kept, absorbed);
    }
}
