namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>Remembers the best state of a set whose members come and go, in constant time for each change.</summary>
internal sealed class BestSetTracker(int nodeCount)
{
    private readonly bool[] now = new bool[nodeCount];
    private readonly bool[] best = new bool[nodeCount];
    private readonly bool[] isChanged = new bool[nodeCount];
    private readonly List<int> changed = [];
    private long lowest = long.MaxValue;

    /// <summary>The members in the best state, or the present ones if no state was offered.</summary>
    public int[] Members() =>
        [.. Enumerable.Range(0, nodeCount).Where(node => lowest == long.MaxValue ? now[node] : best[node])];

    public void Toggle(int node)
    {
        now[node] = !now[node];
        if (!isChanged[node]) changed.Add(node);
        isChanged[node] = true;
    }

    public void Offer(long score)
    {
        if (score > lowest) return;
        lowest = score;
        foreach (var node in changed)
        {
            best[node] = now[node];
            isChanged[node] = false;
        }
        changed.Clear();
    }
}
