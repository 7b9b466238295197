using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>Copies districts out, on one thread.</summary>
/// <param name="places">
/// Shared by all cutters. Each member's number in its district, from 1, and zero between calls.
/// </param>
internal sealed class DistrictCutter(FoldedGraph folded, PartMap map, Districting districting, int[] places)
{
    private readonly List<int> nodes = [];
    private readonly List<int> offsets = [];
    private readonly List<int> adjacency = [];

    // For each edge to a guest, the guest in the high half and the edge's place in the adjacency in the low half.
    private readonly List<long> toGuests = [];

    /// <param name="visits">The edges that it visited.</param>
    public District Cut(List<int> free, RunContext run, out long visits)
    {
        var district = districting.Of(free[0]);
        foreach (var target in free) Place(target);
        visits = 0;
        for (var at = 0; at < nodes.Count; at++)
        {
            run.Poll(at);
            offsets.Add(adjacency.Count);
            visits += 1 + folded.Graph.Degree(nodes[at]);
            if (at < free.Count) AddTargetsEdges(at, district);
            else AddMembersEdges(at, district);
        }
        foreach (var node in nodes) places[node] = 0;
        var members = nodes.Count;
        AddGuests();

        var graph = folded.Within(new Graph([.. offsets, adjacency.Count], [.. adjacency]), [.. nodes]);
        graph.Mass.AsSpan(members).Fill(folded.Limit);
        nodes.Clear();
        offsets.Clear();
        adjacency.Clear();
        toGuests.Clear();
        return new District(graph, free.Count, members);
    }

    private int Place(int node)
    {
        if (places[node] != 0) return places[node] - 1;
        nodes.Add(node);
        return (places[node] = nodes.Count) - 1;
    }

    private void AddTargetsEdges(int target, int district)
    {
        foreach (var other in folded.Graph.Neighbours(nodes[target]))
        {
            if (districting.Of(other) == district)
            {
                adjacency.Add(Place(other));
            }
            else if (map.Parts[other] != PartMap.Removed)
            {
                // Until the guest has a number, the edge holds its near end.
                toGuests.Add(((long)other << 32) | (uint)adjacency.Count);
                adjacency.Add(target);
            }
        }
    }

    private void AddMembersEdges(int member, int district)
    {
        foreach (var other in folded.Graph.Neighbours(nodes[member]))
        {
            if (map.Parts[other] != PartMap.Removed || districting.Of(other) == district) adjacency.Add(Place(other));
        }
    }

    private void AddGuests()
    {
        toGuests.Sort();
        foreach (var entry in toGuests)
        {
            var guest = (int)(entry >> 32);
            var edge = (int)entry;
            if (nodes[^1] != guest)
            {
                nodes.Add(guest);
                offsets.Add(adjacency.Count);
            }
            adjacency.Add(adjacency[edge]);
            adjacency[edge] = nodes.Count - 1;
        }
    }
}
