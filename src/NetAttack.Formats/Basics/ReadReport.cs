using NetAttack.Core;

namespace NetAttack.Formats.Basics;

/// <summary>How an upload was read, and what was dropped or guessed on the way.</summary>
internal sealed record ReadReport(
    string Format, Reading Reading, long SelfLoopsDropped, long DuplicateEdgesDropped, IReadOnlyList<Warning> Warnings)
{
    /// <summary>Whether the file declares itself directed, or the option directed says that it is.</summary>
    public bool IsDirected { get; init; }

    /// <summary>
    /// Circuits that were merged into another between the same nodes. The other direction of a two-way link is not
    /// one. For a large file that has directions, this is a lower bound.
    /// </summary>
    public long ParallelLinksMerged { get; init; }
}

/// <summary>What detection settled on. Whatever does not apply to the format is null.</summary>
internal sealed record Reading
{
    /// <summary>The wrappers from the outside in, such as <c>gzip+tar</c> or <c>workbook</c>.</summary>
    public string? Container { get; init; }

    /// <summary>The file of an archive, or the sheet of a workbook.</summary>
    public string? Entry { get; init; }

    public string? Encoding { get; init; }

    public string? Delimiter { get; init; }

    public bool? Header { get; init; }

    /// <summary>A header name, else a position from 1.</summary>
    public string? SourceColumn { get; init; }

    public string? TargetColumn { get; init; }

    /// <summary>The column or attribute that links' costs came from.</summary>
    public string? CostColumn { get; init; }

    /// <summary>The column or attribute that links' names came from.</summary>
    public string? IdColumn { get; init; }

    /// <summary>`keep` if each repeated link counts as a circuit. Null, or `merge`, if they are read as one.</summary>
    public string? Parallel { get; init; }

    /// <summary>The column or attribute that gave the links' numbers of circuits.</summary>
    public string? CircuitsColumn { get; init; }

    /// <summary>The distance within which the ends of lines were joined.</summary>
    public double? Snap { get; init; }

    /// <summary>Whether nodes are named by their labels, where the file has both ids and labels.</summary>
    public bool? Labels { get; init; }

    /// <summary>
    /// Comments, titles and other rows of an edge list that hold no edge. Blank rows and the header aside.
    /// </summary>
    public long? RowsSkipped { get; init; }

    public TablePreview? Preview { get; init; }
}

/// <summary>The top of a table of edges, for a person to check the choice of columns.</summary>
/// <param name="Rows">Short, printable cells. The header is first, if there is one.</param>
/// <param name="Source">A position from 1, as is <paramref name="Target"/>.</param>
internal sealed record TablePreview(IReadOnlyList<IReadOnlyList<string>> Rows, int Source, int Target);
