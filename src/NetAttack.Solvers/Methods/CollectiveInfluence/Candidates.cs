namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Hands out a step's nodes by falling bound. Only those above a floor are sorted, and the last step's bar tells where
/// that should be, and how many will be needed.
/// </summary>
internal sealed class Candidates
{
    private const double FirstFloor = 0.9;

    // The bits of a positive float, which sort as it does, and then the node.
    private readonly List<long> waiting = [];
    private readonly List<long> handedOut = [];
    private Memory<long> bounds;
    private long floor;
    private double lowering;

    /// <summary>How many of the last step's nodes had a bound that reached its bar.</summary>
    public int LastNeeded { get; private set; }

    /// <param name="lastBar">The least influence that won the last step, or 0.</param>
    public void Start(Memory<long> nodeBounds, long lastBar)
    {
        LastNeeded = handedOut.Count(bound => bound >= lastBar);
        handedOut.Clear();
        waiting.Clear();
        lowering = FirstFloor;
        floor = long.MaxValue;
        bounds = nodeBounds;
        if (lastBar == 0)
        {
            foreach (var bound in bounds.Span) lastBar = Math.Max(lastBar, bound);
        }
        LowerFloor(Math.Max(1, (long)(FirstFloor * lastBar)));
    }

    /// <summary>
    /// Up to <paramref name="count"/> more nodes whose bound reaches the bar, and that pass a test of their bound.
    /// </summary>
    public int[] Next(int count, long bar, Func<int, long, bool> mayWin)
    {
        var nodes = new List<int>();
        for (bar = Math.Max(1, bar); nodes.Count < count && (waiting.Count > 0 || floor > bar);)
        {
            if (waiting.Count == 0)
            {
                LowerFloor(Math.Max(bar, (long)(floor * (lowering *= lowering))));
                continue;
            }
            var node = (int)waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
            if (bounds.Span[node] < bar || !mayWin(node, bounds.Span[node])) continue;
            nodes.Add(node);
            handedOut.Add(bounds.Span[node]);
        }
        return [.. nodes];
    }

    private void LowerFloor(long to)
    {
        var all = bounds.Span;
        for (int node = 0, skipped; (skipped = all[node..].IndexOfAnyInRange(to, floor - 1)) >= 0; node++)
        {
            node += skipped;
            waiting.Add(((long)BitConverter.SingleToInt32Bits(all[node]) << 32) | (uint)node);
        }
        waiting.Sort();
        floor = to;
    }
}
