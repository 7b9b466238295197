using NetAttack.Core.Graphs;

namespace NetAttack.Core.Networks;

/// <summary>
/// A network's links with their direction. The values mean what they do in <see cref="Network"/>, and are indexed by
/// the digraph's link numbers.
/// </summary>
/// <param name="Digraph">Each edge of the network is one arc of this, or two opposite ones.</param>
internal sealed record Arcs(Digraph Digraph)
{
    public double[]? Costs { get; init; }

    public int[]? Circuits { get; init; }

    public LinkNames? Names { get; init; }

    public long MemoryBytes => (sizeof(int) * ((long)Digraph.NodeCount + Digraph.LinkCount))
        + (sizeof(double) * (Costs?.LongLength ?? 0))
        + (sizeof(int) * (Circuits?.LongLength ?? 0))
        + (Names?.MemoryBytes ?? 0);
}
