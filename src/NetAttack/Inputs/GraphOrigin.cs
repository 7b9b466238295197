using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Inputs;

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
