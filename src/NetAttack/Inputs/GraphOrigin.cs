using System.Text.Json.Serialization;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;

namespace NetAttack.Inputs;

/// <summary>Where a graph came from, and what came with it. Stored as JSON.</summary>
internal sealed record GraphOrigin(
    string Format, Reading? Reading, long SelfLoopsDropped, long DuplicateEdgesDropped, Warning[] Warnings)
{
    public bool IsDirected { get; init; }

    /// <summary>The distinct arcs, self-loops aside. Null unless direction was kept.</summary>
    public int? Arcs { get; init; }

    /// <summary>The distinct self-loops beside the arcs. Null unless direction was kept.</summary>
    public int? SelfLoops { get; init; }

    /// <summary>The memory that the arcs and their values take once loaded.</summary>
    public long ArcsBytes { get; init; }

    public bool HasLinkCosts { get; init; }

    public int PositionedNodes { get; init; }

    public bool IsGeographic { get; init; }

    /// <summary>See <see cref="ReadReport.ParallelLinksMerged"/>. Null if an earlier release stored it.</summary>
    public long? ParallelLinksMerged { get; init; }

    /// <summary>The total, or null if no node has any.</summary>
    public double? Demand { get; init; }

    public int Sources { get; init; }

    public string? DemandUnit { get; init; }

    public Commodity? Commodity { get; init; }

    public bool HasCircuits { get; init; }

    /// <summary>The memory that the links' names take once loaded, and 0 if they have none.</summary>
    public long LinkNamesBytes { get; init; }

    [JsonIgnore]
    public bool HasLinkNames => LinkNamesBytes > 0;

    public static GraphOrigin Read(ReadReport report) =>
        new(report.Format, report.Reading, report.SelfLoopsDropped, report.DuplicateEdgesDropped, [.. report.Warnings])
        {
            IsDirected = report.IsDirected,
            ParallelLinksMerged = report.ParallelLinksMerged,
        };

    public static GraphOrigin Generated(IEnumerable<Warning> warnings) => new("generated", null, 0, 0, [.. warnings]);
}
