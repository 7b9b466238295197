using NetAttack.Core.Networks;

namespace NetAttack.Inputs;

/// <summary>
/// What is known of a network without loading it. A job's defaults, its warnings and its memory depend on this.
/// </summary>
internal record NetworkFacts
{
    public required string? Name { get; init; }

    public required int Nodes { get; init; }

    public required int Edges { get; init; }

    public required int IsolatedNodes { get; init; }

    public required int ProtectedNodes { get; init; }

    public required bool HasCosts { get; init; }

    /// <summary>The memory that the node names take once loaded.</summary>
    public required long NamesBytes { get; init; }

    public required GraphOrigin Origin { get; init; }

    /// <summary>The memory that the whole network takes once loaded.</summary>
    public long NetworkBytes => NamesBytes + (4L * Nodes) + (4L * ProtectedNodes) + (8L * Edges)
        + (HasCosts ? 8L * Nodes : 0) + ExtrasBytes;

    /// <summary>The part of that for arcs, the values of links, and nodes' positions, demand and supply.</summary>
    public long ExtrasBytes => (Origin.HasLinkCosts ? 8L * Edges : 0) + (Origin.PositionedNodes > 0 ? 16L * Nodes : 0)
        + (Origin.HasCircuits ? 4L * Edges : 0) + Origin.LinkNamesBytes + Origin.ArcsBytes
        + (Origin.Demand is null ? 0 : 8L * Nodes) + (Origin.Sources > 0 ? 8L * Nodes : 0);

    /// <summary>
    /// The circuits that count as one with another. Earlier releases counted only the repeats, of which each link of
    /// a directed file may explain one as its other direction.
    /// </summary>
    public long ParallelLinksMerged =>
        Origin.ParallelLinksMerged ?? Math.Max(0, Origin.DuplicateEdgesDropped - (Origin.IsDirected ? Edges : 0));

    /// <summary>The arcs that lack their reverse. Null unless direction was kept.</summary>
    public long? OneWayArcs => (2L * Edges) - Origin.Arcs;

    /// <summary>The edges, or for a directed question the arcs and the self-loops.</summary>
    public int LinkCount(bool directed) => directed ? (Origin.Arcs + Origin.SelfLoops) ?? 0 : Edges;

    public static NetworkFacts Of(Network network, GraphOrigin origin, string? name) => new()
    {
        Name = name,
        Nodes = network.Graph.NodeCount,
        Edges = network.Graph.EdgeCount,
        IsolatedNodes = network.Graph.CountIsolated(),
        ProtectedNodes = network.Protected.Length,
        HasCosts = network.Costs is not null,
        NamesBytes = network.Names.MemoryBytes,
        Origin = origin with
        {
            Arcs = network.Arcs?.Digraph.ArcCount,
            SelfLoops = network.Arcs?.Digraph.SelfLoops.Length,
            ArcsBytes = network.Arcs?.MemoryBytes ?? 0,
            HasLinkCosts = network.LinkCosts is not null,
            PositionedNodes = network.Positions?.X.Count(double.IsFinite) ?? 0,
            IsGeographic = network.Positions?.IsGeographic ?? false,
            Demand = network.Demand?.Sum(),
            Sources = network.SourceCount,
            DemandUnit = network.DemandUnit,
            Commodity = network.Commodity,
            HasCircuits = network.Circuits is not null,
            LinkNamesBytes = network.LinkNames?.MemoryBytes ?? 0,
        },
    };
}
