using System.Text.Json.Serialization;
using NetAttack.Jobs;
using NetAttack.Solvers.Analysis;
using static System.Text.Json.Serialization.JsonIgnoreCondition;

namespace NetAttack.Reports.Tables;

/// <summary>Some rows of a table.</summary>
/// <param name="Total">The rows in the whole table.</param>
internal sealed record Slice<T>(int Total, IReadOnlyList<T> Items);

/// <summary>A node to remove.</summary>
/// <param name="Rank">Its place in the order, from 1.</param>
/// <param name="Degree">In the intact graph. In a directed job, the arcs in and out.</param>
/// <param name="Cost">The node's own.</param>
/// <param name="Largest">Nodes in the largest component after its removal.</param>
internal sealed record TargetRow(int Rank, string Node, int Degree, double Cost, int Largest)
{
    /// <summary>The unserved demand after its removal. Only in a job with sources.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Unserved { get; init; }
}

/// <summary>A link to cut.</summary>
/// <param name="Rank">Its place in the order, from 1.</param>
/// <param name="Cost">The link's own.</param>
/// <param name="Largest">Nodes in the largest component after it is cut.</param>
/// <param name="Ids">The file's own names for its circuits. Empty if it has none.</param>
internal sealed record LinkRow(int Rank, string Source, string Target, double Cost, int Largest, string[] Ids)
{
    /// <summary>The unserved demand after it is cut. Only in a job with sources.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Unserved { get; init; }
}

/// <summary>A node that remains.</summary>
/// <param name="Component">The piece that it ends in. Pieces are numbered from 1, largest first.</param>
internal sealed record ComponentRow(string Node, int Component)
{
    /// <summary>
    /// The share of that piece's demand that is unserved, and 1 if no source reaches it. Only in a job with sources.
    /// </summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public float? UnservedShare { get; init; }
}

/// <summary>A node whose loss alone splits its component, or adds unserved demand.</summary>
/// <param name="CutOff">The nodes that end outside the largest of the pieces.</param>
internal sealed record WeakNodeRow(string Node, int CutOff)
{
    /// <summary>The unserved demand that its loss adds. Only with `by=supply`.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Unserved { get; init; }
}

/// <summary>A link whose loss alone splits its component.</summary>
/// <param name="Target">Its end on the smaller side.</param>
/// <param name="CutOff">The nodes on that side.</param>
/// <param name="Ids">The file's own names for its circuits. Empty if it has none.</param>
internal sealed record WeakLinkRow(string Source, string Target, int CutOff, string[] Ids)
{
    /// <summary>The unserved demand that its loss adds. Only with `by=supply`.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Unserved { get; init; }
}

/// <summary>A set of failures in which every member adds harm.</summary>
/// <param name="Rank">Its place in the list, from 1.</param>
/// <param name="Targets">Node ids. Empty with `remove=links`.</param>
/// <param name="Links">Pairs of node ids. Empty unless `remove=links`.</param>
/// <param name="Ids">For each link, the file's own names for its circuits.</param>
/// <param name="Unserved">All the demand that is unserved once the set has failed.</param>
internal sealed record AlternativeRow(
    int Rank, string[] Targets, string[][] Links, string[][] Ids, double Cost, double Unserved);

/// <summary>Some of the worst sets within a job's budget, worst first.</summary>
/// <param name="Total">The sets in the whole list.</param>
/// <param name="Complete">Whether it is proved that no worse set is missing.</param>
internal sealed record AlternativeList(int Total, bool Complete, IReadOnlyList<AlternativeRow> Items);

// The next two describe answers that are streamed, and so are never built.

/// <summary>A whole result.</summary>
/// <param name="Targets">Node ids, in removal order. Empty with `remove=links`.</param>
/// <param name="Links">Only with `remove=links`: pairs of node ids, in removal order.</param>
/// <param name="LinkIds">Only if those links can have names: for each, the file's own names for its circuits.</param>
internal sealed record ResultView(
    JobSummary Summary, string[] Targets, string[][]? Links, string[][]? LinkIds, TrajectoryView Trajectory);

/// <summary>Parallel arrays. Entry k is the state after the first k targets are gone.</summary>
/// <param name="Removed">k.</param>
/// <param name="T">k over the number of nodes, or of links.</param>
/// <param name="Largest">Nodes in the largest component.</param>
/// <param name="G">That over N.</param>
/// <param name="SecondLargest">Nodes in the second largest.</param>
/// <param name="Loops">Independent cycles left: edges − nodes + components.</param>
/// <param name="Cost">Spent so far.</param>
/// <param name="Pairs">Pairs of nodes that a path still joins. Absent in a result that was stored without them.</param>
/// <param name="Unserved">The demand that no source serves. Only in a job with sources.</param>
/// <param name="Eigenvalue">Only with `spectrum=true`.</param>
/// <param name="Efficiency">Only with `efficiency=true`.</param>
/// <param name="Runs">Only with `runs`.</param>
internal sealed record TrajectoryView(
    int[] Removed, double[] T, int[] Largest, double[] G, int[] SecondLargest, int[] Loops, double[] Cost,
    long[]? Pairs, double[]? Unserved, Spectrum? Eigenvalue, EfficiencyCurve? Efficiency, RunBand? Runs);
