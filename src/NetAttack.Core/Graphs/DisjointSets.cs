using System.Runtime.CompilerServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>Disjoint sets (union-find) with union by size and path halving (Tarjan and van Leeuwen 1984).</summary>
internal sealed class DisjointSets
{
    // An item's parent, or for a root the negated size of its set.
    private readonly int[] links;

    /// <summary>Starts with each item in a set of size 1.</summary>
    public DisjointSets(int count)
    {
        links = LargeArray.Filled(count, -1);
        Largest = Math.Min(count, 1);
    }

    /// <summary>Starts with each item in a set of its own, of the given positive size.</summary>
    public DisjointSets(int[] sizes)
    {
        links = Array.ConvertAll(sizes, size => -size);
        Largest = sizes.Length == 0 ? 0 : sizes.Max();
    }

    /// <summary>The size of the largest set.</summary>
    public int Largest { get; private set; }

    /// <summary>
    /// Finds an item's root in an array of parents, where any negative entry marks a root. It serves callers that
    /// keep their own data in the roots' entries.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(Span<int> links, int item)
    {
        for (var parent = links[item]; parent >= 0; parent = links[item])
        {
            var grandparent = links[parent];
            if (grandparent < 0) return parent;
            links[item] = grandparent;
            item = grandparent;
        }
        return item;
    }

    /// <summary>The root of the item's set.</summary>
    public int Find(int item) => Find(links, item);

    /// <summary>The size of the item's set.</summary>
    public int SizeOf(int item) => -links[Find(item)];

    /// <summary>The size of each set.</summary>
    public IEnumerable<int> Sizes() => links.Where(link => link < 0).Select(link => -link);

    /// <summary>Each item's root.</summary>
    public int[] Roots()
    {
        var roots = new int[links.Length];
        for (var item = 0; item < roots.Length; item++) roots[item] = Find(item);
        return roots;
    }

    /// <summary>
    /// Joins two items' sets under the root of the larger, or of the first if they are equal in size.
    /// </summary>
    /// <returns>The two former roots, which are the same if the items already shared a set.</returns>
    public (int Kept, int Absorbed) Union(int one, int other)
    {
        var kept = Find(one);
        var absorbed = Find(other);
        if (kept == absorbed) return (kept, kept);
        if (links[kept] > links[absorbed]) (kept, absorbed) = (absorbed, kept);
        links[kept] += links[absorbed];
        links[absorbed] = kept;
        Largest = Math.Max(Largest, -links[kept]);
        return (kept, absorbed);
    }
}
