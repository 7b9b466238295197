namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>A node's claim to be removed next: its influence, then its degree, then its luck.</summary>
internal readonly record struct Standing(long Influence, int Degree, long Luck, int Node) : IComparable<Standing>
{
    public int CompareTo(Standing other) =>
        Influence != other.Influence ? Influence.CompareTo(other.Influence)
        : Degree != other.Degree ? Degree.CompareTo(other.Degree)
        : Luck.CompareTo(other.Luck);
}

/// <summary>The best few standings offered so far.</summary>
internal sealed class Leaders(int count)
{
    private readonly PriorityQueue<int, Standing> weakestFirst = new();
    private Standing bar = new(-1, 0, 0, 0);

    /// <summary>No lower influence is admitted. It is −1 while there is room.</summary>
    public long Bar => bar.Influence;

    public bool Admits(Standing standing) => standing.CompareTo(bar) > 0;

    public void Offer(Standing standing)
    {
        if (!Admits(standing)) return;
        if (weakestFirst.Count < count) weakestFirst.Enqueue(standing.Node, standing);
        else weakestFirst.DequeueEnqueue(standing.Node, standing);
        if (weakestFirst.Count == count) weakestFirst.TryPeek(out _, out bar);
    }

    /// <summary>Best first. This empties the list.</summary>
    public int[] Nodes()
    {
        var nodes = new int[weakestFirst.Count];
        for (var at = nodes.Length - 1; at >= 0; at--) nodes[at] = weakestFirst.Dequeue();
        return nodes;
    }
}
