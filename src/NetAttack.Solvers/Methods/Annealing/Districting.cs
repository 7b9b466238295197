using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Gathers parts into districts of bounded mass, around targets that are freed to move in them. No two free targets of
/// different districts are neighbours, so both may return at once.
/// </summary>
internal sealed class Districting(Graph graph, PartMap map, int mostMass)
{
    public const int None = 0;

    // A full district still takes in what is under one in this many of its mass, or it could free no more targets.
    private const int Crumb = 100;

    // The items of a union-find, from 1: those of parts by their names, and those of free targets.
    private readonly int[] partItems = new int[graph.NodeCount];
    private readonly int[] targetItems = new int[graph.NodeCount];
    private readonly List<int> parts = [];
    private readonly List<int> free = [];

    // An item's parent, or minus its district's mass at a root.
    private readonly List<int> links = [0];
    private int[] districts = [];

    /// <summary>
    /// The district of a free target, or of a node beside one. Otherwise it may be <see cref="None"/>.
    /// </summary>
    public int Of(int node) =>
        districts[map.Parts[node] == PartMap.Removed ? targetItems[node] : partItems[map.Parts[node]]];

    public void Clear()
    {
        foreach (var part in parts) partItems[part] = None;
        foreach (var target in free) targetItems[target] = None;
        parts.Clear();
        free.Clear();
        links.RemoveRange(1, links.Count - 1);
    }

    /// <summary>
    /// Frees a target in the district of its home, unless a neighbour is free in one that cannot be joined to that.
    /// </summary>
    public bool TryFree(int target, int home)
    {
        var district = home == PartMap.Removed ? NewItem(1) : Root(ItemOf(home));
        foreach (var other in graph.Neighbours(target))
        {
            if (targetItems[other] != None && !TryJoin(ref district, targetItems[other])) return false;
        }
        foreach (var other in graph.Neighbours(target))
        {
            if (map.Parts[other] != PartMap.Removed) TryJoin(ref district, ItemOf(map.Parts[other]));
        }
        targetItems[target] = district;
        free.Add(target);
        return true;
    }

    /// <summary>
    /// Numbers the districts from 1, the light ones sharing a number, and gives the free targets of each.
    /// </summary>
    public List<List<int>> Close()
    {
        var targets = new List<List<int>>();
        var shared = None;
        var sharedMass = int.MaxValue;
        districts = new int[links.Count];
        foreach (var target in free)
        {
            var root = Root(targetItems[target]);
            if (districts[root] == None)
            {
                var isLight = -links[root] < mostMass / 2;
                if (!isLight || sharedMass >= mostMass / 2) targets.Add([]);
                if (isLight && sharedMass >= mostMass / 2)
                {
                    shared = targets.Count;
                    sharedMass = 0;
                }
                if (isLight) sharedMass -= links[root];
                districts[root] = isLight ? shared : targets.Count;
            }
            targets[districts[root] - 1].Add(target);
        }
        for (var item = 1; item < districts.Length; item++) districts[item] = districts[Root(item)];
        return targets;
    }

    private int ItemOf(int part)
    {
        if (partItems[part] != None) return partItems[part];
        parts.Add(part);
        return partItems[part] = NewItem(map.Masses[part]);
    }

    private int NewItem(int mass)
    {
        links.Add(-Math.Max(1, mass));
        return links.Count - 1;
    }

    private bool TryJoin(ref int district, int item)
    {
        var other = Root(item);
        if (other == district) return true;
        var (heavy, light) = links[district] <= links[other] ? (district, other) : (other, district);
        var mass = -(long)links[heavy] - links[light];
        if (mass > (-links[light] <= 1 + (mostMass / Crumb) ? 2L * mostMass : mostMass)) return false;
        links[heavy] = -(int)mass;
        links[light] = heavy;
        district = heavy;
        return true;
    }

    private int Root(int item)
    {
        while (links[item] >= 0) item = links[item];
        return item;
    }
}
