using System.Text.Json.Serialization;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>A stored network. Its edges are undirected and simple, and it may have arcs as well.</summary>
/// <param name="Name">The `name` option, else the uploaded file's name.</param>
/// <param name="Format">What the upload was read as, or `generated`.</param>
/// <param name="Arcs">The distinct arcs, self-loops aside. Null if direction was not kept.</param>
/// <param name="SelfLoops">The nodes that have an arc to themselves. Null if direction was not kept.</param>
/// <param name="ProtectedNodes">Nodes that were marked as protected.</param>
/// <param name="HasCosts">Whether nodes' costs came with the graph.</param>
/// <param name="HasLinkCosts">Whether links' costs did, from `costColumn`.</param>
/// <param name="PositionedNodes">Nodes that have a position.</param>
/// <param name="Geographic">Whether positions are longitude and latitude.</param>
/// <param name="Demand">The total of the nodes' demand. Null if they have none.</param>
/// <param name="Sources">Nodes that have a supply.</param>
/// <param name="DemandUnit">The unit of demand and supply, such as `MW`, where the file states it.</param>
/// <param name="Commodity">What the network delivers. Absent unless the file shows it.</param>
/// <param name="HasCircuits">Whether some pair of nodes is joined by several circuits, which must each fail.</param>
/// <param name="HasLinkNames">Whether links have the file's own names, which their rows give as `ids`.</param>
/// <param name="Reading">How the file was read. Null for a generated graph.</param>
/// <param name="ExpiresAt">
/// When it will be deleted, unless a job uses it again. Null if the service keeps data for ever.
/// </param>
internal sealed record GraphView(
    Guid Id, string? Name, string Format, int Nodes, int Edges, int? Arcs, int? SelfLoops, int IsolatedNodes,
    int ProtectedNodes, bool HasCosts, bool HasLinkCosts, int PositionedNodes, bool Geographic,
    long SelfLoopsDropped, long DuplicateEdgesDropped,
    double? Demand, int Sources, string? DemandUnit,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] Commodity? Commodity,
    bool HasCircuits, bool HasLinkNames,
    Reading? Reading, IReadOnlyList<Warning> Warnings, DateTime CreatedAt, DateTime? ExpiresAt);
