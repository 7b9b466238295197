using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>Copies subdomains out of the graph by breadth-first search. Each thread has an extractor.</summary>
/// <param name="places">
/// Shared by all threads: each member's number in its subdomain, from 1, and 0 between calls.
/// </param>
internal sealed class SubdomainExtractor(FoldedGraph folded, PartMap map, DomainDecomposition domains, int[] places)
{
    private readonly List<int> nodes = [];
    private readonly List<int> offsets = [];
    private readonly List<int> adjacency = [];

    // For each edge to a ghost, the ghost in the high half and the edge's place in the adjacency in the low half.
    private readonly List<long> toGhosts = [];

    /// <param name="visits">The edges that it visited.</param>
    public Subdomain Extract(List<int> free, RunContext run, out long visits)
    {
        var subdomain = domains.Of(free[0]);
        foreach (var target in free) Place(target);
        visits = 0;
        for (var at = 0; at < nodes.Count; at++)
        {
            run.Poll(at);
            offsets.Add(adjacency.Count);
            visits += 1 + folded.Graph.Degree(nodes[at]);
            if (at < free.Count) AddEdgesOfTarget(at, subdomain);
            else AddEdgesOfMember(at, subdomain);
        }
        foreach (var node in nodes) places[node] = 0;
        var members = nodes.Count;
        AddGhosts();

        var graph = folded.Within(new Graph([.. offsets, adjacency.Count], [.. adjacency]), [.. nodes]);
        graph.Mass.AsSpan(members).Fill(folded.Limit);
        nodes.Clear();
        offsets.Clear();
        adjacency.Clear();
        toGhosts.Clear();
        return new Subdomain(graph, free.Count, members);
    }

    private int Place(int node)
    {
        if (places[node] != 0) return places[node] - 1;
        nodes.Add(node);
        places[node] = nodes.Count;
        return nodes.Count - 1;
    }

    private void AddEdgesOfTarget(int target, int subdomain)
    {
        foreach (var other in folded.Graph.Neighbours(nodes[target]))
        {
            if (domains.Of(other) == subdomain)
            {
                adjacency.Add(Place(other));
            }
            else if (map.Parts[other] != PartMap.Removed)
            {
                // Until the ghost has a number, the edge holds its near end.
                toGhosts.Add(((long)other << 32) | (uint)adjacency.Count);
                adjacency.Add(target);
            }
        }
    }

    private void AddEdgesOfMember(int member, int subdomain)
    {
        foreach (var other in folded.Graph.Neighbours(nodes[member]))
        {
            if (map.Parts[other] != PartMap.Removed || domains.Of(other) == subdomain) adjacency.Add(Place(other));
        }
    }

    private void AddGhosts()
    {
        toGhosts.Sort();
        foreach (var entry in toGhosts)
        {
            var ghost = (int)(entry >> 32);
            var edge = (int)entry;
            if (nodes[^1] != ghost)
            {
                nodes.Add(ghost);
                offsets.Add(adjacency.Count);
            }
            adjacency.Add(adjacency[edge]);
            adjacency[edge] = nodes.Count - 1;
        }
    }
}
