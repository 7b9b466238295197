namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>Orders nodes for removal: by influence, then by degree, and then at random.</summary>
internal readonly record struct Priority(long Influence, int Degree, long TieBreak, int Node) : IComparable<Priority>
{
    public int CompareTo(Priority other) =>
        Influence != other.Influence ? Influence.CompareTo(other.Influence)
        : Degree != other.Degree ? Degree.CompareTo(other.Degree)
        : TieBreak.CompareTo(other.TieBreak);
}

/// <summary>The nodes with the highest priorities offered so far, in a bounded heap.</summary>
internal sealed class TopNodes(int count)
{
    private readonly PriorityQueue<int, Priority> weakestFirst = new();
    private Priority threshold = new(-1, 0, 0, 0);

    /// <summary>No lower influence is admitted. It is −1 while there is room.</summary>
    public long Threshold => threshold.Influence;

    public bool Admits(Priority priority) => priority.CompareTo(threshold) > 0;

    public void Offer(Priority priority)
    {
        if (!Admits(priority)) return;
        if (weakestFirst.Count < count) weakestFirst.Enqueue(priority.Node, priority);
        else weakestFirst.DequeueEnqueue(priority.Node, priority);
        if (weakestFirst.Count == count) weakestFirst.TryPeek(out _, out threshold);
    }

    /// <summary>Best first. This empties the list.</summary>
    public int[] Nodes()
    {
        var nodes = new int[weakestFirst.Count];
        for (var at = nodes.Length - 1; at >= 0; at--) nodes[at] = weakestFirst.Dequeue();
        return nodes;
    }
}
