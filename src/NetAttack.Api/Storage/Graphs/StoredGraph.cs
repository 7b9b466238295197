using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Solvers.Requests;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>Where a graph came from, and what came with it. Stored as JSON.</summary>
internal sealed record GraphOrigin(
    string Format, Reading? Reading, long SelfLoopsDropped, long DuplicateEdgesDropped, Warning[] Warnings)
{
    public bool IsDirected { get; init; }

    public bool HasLinkCosts { get; init; }

    public int PositionedNodes { get; init; }

    public bool IsGeographic { get; init; }

    public static GraphOrigin Read(ReadReport report) =>
        new(report.Format, report.Reading, report.SelfLoopsDropped, report.DuplicateEdgesDropped, [.. report.Warnings])
        {
            IsDirected = report.IsDirected,
        };

    public static GraphOrigin Generated(IEnumerable<Warning> warnings) => new("generated", null, 0, 0, [.. warnings]);
}

/// <summary>A row of the graphs table. The network itself is the blob under the same id.</summary>
internal sealed record StoredGraph
{
    public const string NetworkPart = "network";

    // Its last job's end is asked for in the order of the one index that suits, which a plain max() does not ensure.
    public const string Columns = """
        g.id, g.name, g.nodes, g.edges, g.isolated_nodes, g.protected_nodes, g.has_costs, g.names_bytes, g.origin, g.created_at,
        greatest(g.created_at, g.used_at, (
            SELECT finished_at FROM netattack.jobs WHERE graph_id >= g.id AND (graph_id, finished_at) < (g.id, 'infinity')
            ORDER BY graph_id DESC, finished_at DESC LIMIT 1)) AS last_used_at
        """;

    public required Guid Id { get; init; }

    public required string? Name { get; init; }

    public required int Nodes { get; init; }

    public required int Edges { get; init; }

    public required int IsolatedNodes { get; init; }

    public required int ProtectedNodes { get; init; }

    public required bool HasCosts { get; init; }

    /// <summary>The memory that the node names take once loaded.</summary>
    public required long NamesBytes { get; init; }

    public required GraphOrigin Origin { get; init; }

    public DateTime CreatedAt { get; init; }

    public DateTime LastUsedAt { get; init; }

    /// <summary>The memory that the whole network takes once loaded.</summary>
    public long NetworkBytes => NamesBytes + (4L * Nodes) + (4L * ProtectedNodes) + (8L * Edges)
        + (HasCosts ? 8L * Nodes : 0) + ExtrasBytes;

    /// <summary>The part of that for links' costs and nodes' positions.</summary>
    public long ExtrasBytes => (Origin.HasLinkCosts ? 8L * Edges : 0) + (Origin.PositionedNodes > 0 ? 16L * Nodes : 0);

    public NetworkFacts Facts() => new(Nodes)
    {
        HasCosts = HasCosts,
        HasLinkCosts = Origin.HasLinkCosts,
        ProtectedNodes = ProtectedNodes,
        DuplicateEdgesDropped = Origin.DuplicateEdgesDropped,
        IsDirected = Origin.IsDirected,
        SelfLoopsDropped = Origin.SelfLoopsDropped,
        Warnings = Origin.Warnings,
    };

    public GraphView ToView(TimeSpan? retention) => new(
        Id, Name, Origin.Format, Nodes, Edges, IsolatedNodes, ProtectedNodes, HasCosts, Origin.HasLinkCosts,
        Origin.PositionedNodes, Origin.IsGeographic, Origin.SelfLoopsDropped, Origin.DuplicateEdgesDropped,
        Origin.Reading,
        Origin.Warnings, CreatedAt, LastUsedAt + retention);
}
