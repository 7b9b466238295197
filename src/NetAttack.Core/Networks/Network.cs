using NetAttack.Core.Graphs;

namespace NetAttack.Core.Networks;

/// <summary>A graph with what its owner said about the nodes.</summary>
/// <param name="Costs">One for each node, finite and not negative. Null if none was given.</param>
/// <param name="Protected">The nodes that must stay, ascending.</param>
internal sealed record Network(Graph Graph, NodeNames Names, double[]? Costs, int[] Protected);
