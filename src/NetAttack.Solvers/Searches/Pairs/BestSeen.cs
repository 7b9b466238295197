namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>Remembers the best state of a set whose members come and go, in constant time for each change.</summary>
internal sealed class BestSeen(int nodeCount)
{
    private readonly bool[] now = new bool[nodeCount];
    private readonly bool[] best = new bool[nodeCount];
    private readonly bool[] isListed = new bool[nodeCount];
    private readonly List<int> changed = [];
    private long lowest = long.MaxValue;

    /// <summary>The present members, if no state was ever offered.</summary>
    public int[] Members() =>
        [.. Enumerable.Range(0, nodeCount).Where(node => (lowest == long.MaxValue ? now : best)[node])];

    public void Toggle(int node)
    {
        now[node] = !now[node];
        if (!isListed[node]) changed.Add(node);
        isListed[node] = true;
    }

    public void Offer(long score)
    {
        if (score > lowest) return;
        lowest = score;
        foreach (var node in changed)
        {
            best[node] = now[node];
            isListed[node] = false;
        }
        changed.Clear();
    }
}
