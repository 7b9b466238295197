namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// A queue of one step's nodes by falling upper bound. Only the nodes above a floor are sorted. The influence that won
/// the last step predicts where the floor should be, and how many nodes will be needed.
/// </summary>
internal sealed class CandidateQueue
{
    private const double FirstFloor = 0.9;

    // The bits of a positive float, which sort as it does, and then the node.
    private readonly List<long> waiting = [];
    private readonly List<long> handedOut = [];
    private Memory<long> bounds;
    private long floor;
    private double lowering;

    /// <summary>How many of the last step's nodes had a bound that reached its threshold.</summary>
    public int LastNeeded { get; private set; }

    /// <param name="lastThreshold">The least influence that won the last step, or 0.</param>
    public void Start(Memory<long> nodeBounds, long lastThreshold)
    {
        LastNeeded = handedOut.Count(bound => bound >= lastThreshold);
        handedOut.Clear();
        waiting.Clear();
        lowering = FirstFloor;
        floor = long.MaxValue;
        bounds = nodeBounds;
        if (lastThreshold == 0)
        {
            foreach (var bound in bounds.Span) lastThreshold = Math.Max(lastThreshold, bound);
        }
        LowerFloor(Math.Max(1, (long)(FirstFloor * lastThreshold)));
    }

    /// <summary>
    /// Up to <paramref name="count"/> more nodes whose bound reaches the threshold, and that pass a test of their
    /// bound.
    /// </summary>
    public int[] Next(int count, long threshold, Func<int, long, bool> mayWin)
    {
        var nodes = new List<int>();
        threshold = Math.Max(1, threshold);
        while (nodes.Count < count && (waiting.Count > 0 || floor > threshold))
        {
            if (waiting.Count == 0)
            {
                lowering *= lowering;
                LowerFloor(Math.Max(threshold, (long)(floor * lowering)));
                continue;
            }
            var node = (int)waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
            if (bounds.Span[node] < threshold || !mayWin(node, bounds.Span[node])) continue;
            nodes.Add(node);
            handedOut.Add(bounds.Span[node]);
        }
        return [.. nodes];
    }

    private void LowerFloor(long to)
    {
        var all = bounds.Span;
        var next = 0;
        while (all[next..].IndexOfAnyInRange(to, floor - 1) is var skipped and >= 0)
        {
            var node = next + skipped;
            waiting.Add(((long)BitConverter.SingleToInt32Bits(all[node]) << 32) | (uint)node);
            next = node + 1;
        }
        waiting.Sort();
        floor = to;
    }
}
