using System.Text;

namespace NetAttack.Formats.Basics;

/// <summary>Whether repeated links are read as one, or as circuits that must each fail.</summary>
internal enum ParallelLinks { Merge, Keep }

/// <summary>What the user says about a file. Whatever is null is detected.</summary>
internal sealed record ReadOptions
{
    /// <summary>The true N, for a file that cannot show its isolated nodes.</summary>
    public long? NodeCount { get; init; }

    public string? Format { get; init; }

    /// <summary>A space stands for any run of spaces and tabs.</summary>
    public char? Delimiter { get; init; }

    public bool? Header { get; init; }

    /// <summary>A header name, else a position from 1.</summary>
    public string? SourceColumn { get; init; }

    public string? TargetColumn { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>The column or attribute that holds a link's cost.</summary>
    public string? CostColumn { get; init; }

    /// <summary>The column or attribute that holds a link's name.</summary>
    public string? IdColumn { get; init; }

    public ParallelLinks? Parallel { get; init; }

    /// <summary>Keeps the direction of a file that declares none.</summary>
    public bool Directed { get; init; }

    /// <summary>Joins the ends of lines on a map that are within this distance.</summary>
    public double? Snap { get; init; }

    /// <summary>Whether a table of nodes in the same workbook or archive gives more than positions.</summary>
    public bool UseNodes { get; init; }
}
