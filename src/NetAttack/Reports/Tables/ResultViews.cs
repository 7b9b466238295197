using NetAttack.Jobs;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Reports.Tables;

/// <summary>Some rows of a table.</summary>
/// <param name="Total">The rows in the whole table.</param>
internal sealed record Slice<T>(int Total, IReadOnlyList<T> Items);

/// <summary>A node to remove.</summary>
/// <param name="Rank">Its place in the order, from 1.</param>
/// <param name="Degree">In the intact graph.</param>
/// <param name="Cost">The node's own.</param>
/// <param name="Largest">Nodes in the largest component after its removal.</param>
internal sealed record TargetRow(int Rank, string Node, int Degree, double Cost, int Largest);

/// <summary>A link to cut.</summary>
/// <param name="Rank">Its place in the order, from 1.</param>
/// <param name="Cost">The link's own.</param>
/// <param name="Largest">Nodes in the largest component after it is cut.</param>
internal sealed record LinkRow(int Rank, string Source, string Target, double Cost, int Largest);

/// <summary>A node that remains.</summary>
/// <param name="Component">The piece that it ends in. Pieces are numbered from 1, largest first.</param>
internal sealed record ComponentRow(string Node, int Component);

/// <summary>A node whose loss alone splits its component.</summary>
/// <param name="CutOff">The nodes that end outside the largest of the pieces.</param>
internal sealed record WeakNodeRow(string Node, int CutOff);

/// <summary>A link whose loss alone splits its component.</summary>
/// <param name="Target">Its end on the smaller side.</param>
/// <param name="CutOff">The nodes on that side.</param>
internal sealed record WeakLinkRow(string Source, string Target, int CutOff);

// The next two describe answers that are streamed, and so are never built.

/// <summary>A whole result.</summary>
/// <param name="Targets">Node ids, in removal order. Empty with `remove=links`.</param>
/// <param name="Links">Only with `remove=links`: pairs of node ids, in removal order.</param>
internal sealed record ResultView(JobSummary Summary, string[] Targets, string[][]? Links, TrajectoryView Trajectory);

/// <summary>Parallel arrays. Entry k is the state after the first k targets are gone.</summary>
/// <param name="Removed">k.</param>
/// <param name="T">k over the number of nodes, or of links.</param>
/// <param name="Largest">Nodes in the largest component.</param>
/// <param name="G">That over N.</param>
/// <param name="SecondLargest">Nodes in the second largest.</param>
/// <param name="Loops">Independent cycles left: edges − nodes + components.</param>
/// <param name="Cost">Spent so far.</param>
/// <param name="Pairs">Pairs of nodes that a path still joins. Absent in a result that was stored without them.</param>
/// <param name="Eigenvalue">Only with `spectrum=true`.</param>
/// <param name="Efficiency">Only with `efficiency=true`.</param>
/// <param name="Runs">Only with `runs`.</param>
internal sealed record TrajectoryView(
    int[] Removed, double[] T, int[] Largest, double[] G, int[] SecondLargest, int[] Loops, double[] Cost,
    long[]? Pairs,
    Spectrum? Eigenvalue, EfficiencyCurve? Efficiency, RunBand? Runs);
