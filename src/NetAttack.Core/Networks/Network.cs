using NetAttack.Core.Graphs;

namespace NetAttack.Core.Networks;

/// <summary>
/// A graph with what its owner said about the nodes and links. Links are indexed by their lower end, and then by their
/// higher end, except in the view that <see cref="AsDirected"/> gives: see <see cref="LinkNumbers"/>.
/// </summary>
/// <param name="Costs">One for each node, finite and not negative. Null if none was given.</param>
/// <param name="Protected">The nodes that must stay, ascending.</param>
internal sealed record Network(Graph Graph, NodeNames Names, double[]? Costs, int[] Protected)
{
    /// <summary>
    /// For each link, the cost of cutting all its circuits: finite and not negative. Null if none was given.
    /// </summary>
    public double[]? LinkCosts { get; init; }

    /// <summary>For each link, how many circuits must fail before it does. Null if every link has one.</summary>
    public int[]? Circuits { get; init; }

    /// <summary>Null if no link has a name.</summary>
    public LinkNames? LinkNames { get; init; }

    /// <summary>Null unless direction was kept.</summary>
    public Arcs? Arcs { get; init; }

    /// <summary>The arcs that the links stand for. Set only by <see cref="AsDirected"/>.</summary>
    public Digraph? Digraph { get; private init; }

    public Positions? Positions { get; init; }

    /// <summary>For each node, finite and not negative. Null if no node has any.</summary>
    public double[]? Demand { get; init; }

    /// <summary>For each node, not negative, and infinite if it is unlimited. Null if no node is a source.</summary>
    public double[]? Supply { get; init; }

    /// <summary>The unit of demand and supply, such as MW, where the file states it.</summary>
    public string? DemandUnit { get; init; }

    public Commodity? Commodity { get; init; }

    /// <summary>The nodes that have a supply. Takes a pass over the nodes.</summary>
    public int SourceCount => Supply?.Count(supply => supply > 0) ?? 0;

    /// <summary>The network as a directed question sees it, with its arcs and self-loops as its links.</summary>
    public Network AsDirected()
    {
        var arcs = Arcs ?? throw new InvalidOperationException("The network's direction was not kept.");
        return this with
        {
            Digraph = arcs.Digraph,
            LinkCosts = arcs.Costs,
            Circuits = arcs.Circuits,
            LinkNames = arcs.Names,
        };
    }

    public int CircuitsOf(int link) => Circuits?[link] ?? 1;

    /// <summary>The file's own names for the link's circuits. Empty if it has none.</summary>
    public string[] IdsOf(int link) => LinkNames?.Of(link) ?? [];
}
