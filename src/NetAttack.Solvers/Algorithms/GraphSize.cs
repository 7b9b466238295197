namespace NetAttack.Solvers.Algorithms;

/// <summary>All that is known of a graph before it is loaded.</summary>
internal readonly record struct GraphSize(long Nodes, long Edges)
{
    public double Items => Math.Max(Nodes, Edges);

    /// <summary>About what BPD takes. The other estimates are multiples of it.</summary>
    public double BaseSeconds => 0.5e-6 * Items;

    public long Bytes(int perNode, int perEdge) => (perNode * Nodes) + (perEdge * Edges);

    /// <summary>How many times the usual number of steps a fraction makes. A step removes at least one node.</summary>
    public double FinerSteps(double? fraction, double usual) =>
        Math.Clamp(usual / fraction ?? 1, 1, Math.Max(1, Nodes / 100.0));
}
