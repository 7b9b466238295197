using System.Diagnostics.CodeAnalysis;
using NetAttack.Inputs;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>A row of the graphs table. The network itself is the blob under the same id.</summary>
internal sealed record StoredGraph : NetworkFacts
{
    public const string NetworkPart = "network";

    // Its last job's end is asked for in the order of the one index that suits, which a plain max() does not ensure.
    public const string Columns = """
        g.id, g.name, g.nodes, g.edges, g.isolated_nodes, g.protected_nodes, g.has_costs, g.names_bytes,
        g.origin, g.created_at,
        greatest(g.created_at, g.used_at, (
            SELECT finished_at FROM netattack.jobs
            WHERE graph_id >= g.id AND (graph_id, finished_at) < (g.id, 'infinity')
            ORDER BY graph_id DESC, finished_at DESC LIMIT 1)) AS last_used_at
        """;

    public StoredGraph()
    {
    }

    /// <summary>The row of a network that is about to be stored.</summary>
    [SetsRequiredMembers]
    public StoredGraph(NetworkFacts facts) : base(facts) => Id = Guid.CreateVersion7();

    public required Guid Id { get; init; }

    public DateTime CreatedAt { get; init; }

    public DateTime LastUsedAt { get; init; }

    public GraphView ToView(TimeSpan? retention) => new(
        Id, Name, Origin.Format, Nodes, Edges, Origin.Arcs, Origin.SelfLoops,
        IsolatedNodes, ProtectedNodes, HasCosts, Origin.HasLinkCosts,
        Origin.PositionedNodes, Origin.IsGeographic, Origin.SelfLoopsDropped, Origin.DuplicateEdgesDropped,
        Origin.Demand, Origin.Sources, Origin.DemandUnit, Origin.Commodity, Origin.HasCircuits, Origin.HasLinkNames,
        Origin.Reading, Origin.Warnings, CreatedAt, LastUsedAt + retention);
}
