using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Gathers parts into subdomains of bounded mass, around the targets that are freed to move in them. No two free
/// targets of different subdomains are neighbours, so both may be reinserted at once.
/// </summary>
internal sealed class DomainDecomposition(Graph graph, PartMap map, int mostMass)
{
    private const int None = 0;

    // A full subdomain may still take in a part this many times lighter than itself, or it could free no more targets.
    private const int TinyFrom = 100;

    // The items of a union-find, numbered from 1: those of parts by their names, and those of free targets.
    private readonly int[] partItems = new int[graph.NodeCount];
    private readonly int[] targetItems = new int[graph.NodeCount];
    private readonly List<int> parts = [];
    private readonly List<int> free = [];

    // An item's parent, or for a root the negated mass of its subdomain.
    private readonly List<int> links = [0];
    private int[] subdomains = [];

    /// <summary>The subdomain of a free target, or of a node beside one. For another node it may be 0.</summary>
    public int Of(int node) =>
        subdomains[map.Parts[node] == PartMap.Removed ? targetItems[node] : partItems[map.Parts[node]]];

    public void Clear()
    {
        foreach (var part in parts) partItems[part] = None;
        foreach (var target in free) targetItems[target] = None;
        parts.Clear();
        free.Clear();
        links.RemoveRange(1, links.Count - 1);
    }

    /// <summary>
    /// Frees a target in a part's subdomain, unless a neighbour is free in one that cannot join that.
    /// </summary>
    public bool TryFree(int target, int part)
    {
        var root = part == PartMap.Removed ? NewItem(1) : Root(ItemOf(part));
        foreach (var other in graph.Neighbours(target))
        {
            if (targetItems[other] != None && !TryJoin(ref root, targetItems[other])) return false;
        }
        foreach (var other in graph.Neighbours(target))
        {
            if (map.Parts[other] != PartMap.Removed) TryJoin(ref root, ItemOf(map.Parts[other]));
        }
        targetItems[target] = root;
        free.Add(target);
        return true;
    }

    /// <summary>Numbers the subdomains from 1, and gives the free targets of each. Light ones share a number.</summary>
    public List<List<int>> Close()
    {
        var targets = new List<List<int>>();
        var shared = (Number: None, Mass: int.MaxValue);
        subdomains = new int[links.Count];
        foreach (var target in free)
        {
            var root = Root(targetItems[target]);
            if (subdomains[root] == None)
            {
                var isLight = -links[root] < mostMass / 2;
                var isNew = !isLight || shared.Mass >= mostMass / 2;
                if (isNew) targets.Add([]);
                if (isLight && isNew) shared = (targets.Count, 0);
                if (isLight) shared.Mass -= links[root];
                subdomains[root] = isLight ? shared.Number : targets.Count;
            }
            targets[subdomains[root] - 1].Add(target);
        }
        for (var item = 1; item < subdomains.Length; item++) subdomains[item] = subdomains[Root(item)];
        return targets;
    }

    private int ItemOf(int part)
    {
        if (partItems[part] != None) return partItems[part];
        parts.Add(part);
        partItems[part] = NewItem(map.Masses[part]);
        return partItems[part];
    }

    private int NewItem(int mass)
    {
        links.Add(-Math.Max(1, mass));
        return links.Count - 1;
    }

    private bool TryJoin(ref int root, int item)
    {
        var heavy = root;
        var light = Root(item);
        if (light == heavy) return true;
        if (links[heavy] > links[light]) (heavy, light) = (light, heavy);
        var mass = -(long)links[heavy] - links[light];
        var isTiny = -links[light] <= 1 + (mostMass / TinyFrom);
        if (mass > (isTiny ? 2L * mostMass : mostMass)) return false;
        links[heavy] = -(int)mass;
        links[light] = heavy;
        root = heavy;
        return true;
    }

    private int Root(int item) => DisjointSets.Find(CollectionsMarshal.AsSpan(links), item);
}
