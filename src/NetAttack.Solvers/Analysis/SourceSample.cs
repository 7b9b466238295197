using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>
/// The sources for one round of <see cref="PathLoads"/>: all nodes where that is affordable, else a sample.
/// </summary>
/// <param name="pieces">The components that this round measures.</param>
/// <param name="rounds">About how many rounds share the work.</param>
internal sealed class SourceSample(IEnumerable<Graph> pieces, double rounds)
{
    public const int FewestSources = 24;

    /// <summary>In edge visits, for a whole attack.</summary>
    public const double MostWork = 1e10;

    private const double MostWorkInRound = 2e9;

    private readonly double affordable = Math.Max(FewestSources,
        Math.Min(MostWorkInRound, MostWork / rounds) / pieces.Sum(piece => piece.NodeCount + (2.0 * piece.EdgeCount)));

    public static Warning Warning { get; } = new("ranking_sampled",
        "The graph is too large to count every shortest path, so the ranking is estimated from a sample of them. "
        + "Another seed gives a somewhat different order.");

    public int[] Draw(Graph piece, Rng rng) =>
        rng.Permutation(piece.NodeCount)[..(int)Math.Min(piece.NodeCount, affordable)];
}
