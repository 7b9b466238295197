using NetAttack.Core.Graphs;

namespace NetAttack.Core.Networks;

/// <summary>A graph with what its owner said about the nodes and links.</summary>
/// <param name="Costs">One for each node, finite and not negative. Null if none was given.</param>
/// <param name="Protected">The nodes that must stay, ascending.</param>
internal sealed record Network(Graph Graph, NodeNames Names, double[]? Costs, int[] Protected)
{
    /// <summary>
    /// One for each link, finite and not negative: nodes ascending, and for each its higher neighbours ascending.
    /// Null if none was given.
    /// </summary>
    public double[]? LinkCosts { get; init; }

    public Positions? Positions { get; init; }
}
