using System.Runtime.CompilerServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Labels each node as removed or as being in a part, so that no edge joins two parts. A part is one or more whole
/// components: it falls apart as nodes leave. Small fragments are noticed at once, and the rest on relabelling.
/// </summary>
internal sealed class Parts(Graph graph, int[] mass)
{
    public const int Removed = -1;

    private const int Unlabelled = -2;

    // A fragment is sought for at most this many edge visits.
    private const int FragmentVisits = 12;

    private readonly int[] labels = new int[graph.NodeCount];
    private readonly int[] queue = new int[graph.NodeCount];

    private Part[] parts = new Part[64];
    private int count;

    /// <summary>Every label is below this.</summary>
    public int Count => count;

    public bool IsRunningOut => count >= 2 * labels.Length;

    /// <summary>The pairs of nodes that share a part, which are at least those that a path joins.</summary>
    public long Pairs { get; private set; }

    public ref Part this[int label] => ref parts[label];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(int node)
    {
        var label = labels[node];
        return label == Removed || parts[label].Parent == label ? label : labels[node] = Root(label);
    }

    public int New()
    {
        if (count == parts.Length) Array.Resize(ref parts, 2 * count);
        parts[count] = new Part { Parent = count };
        return count++;
    }

    public void Merge(int label, int into)
    {
        parts[label].Parent = into;
        Pairs += (long)parts[label].Size * parts[into].Size;
        parts[into].Size += parts[label].Size;
    }

    public void Add(int node, int label) => Grow(labels[node] = label, mass[node]);

    /// <returns>The edge visits that it took.</returns>
    public int Remove(int node)
    {
        var label = Of(node);
        Grow(label, -mass[node]);
        labels[node] = Removed;
        var visits = graph.Degree(node);
        foreach (var other in graph.Neighbours(node))
        {
            if (graph.Degree(other) <= FragmentVisits && !IsRunningOut && Of(other) == label)
            {
                visits += SplitOffIfSmall(other, label);
            }
        }
        return visits;
    }

    /// <summary>Makes each true component a part, and returns the edge visits that it took.</summary>
    public long Relabel(ReadOnlySpan<int> removed, RunContext run)
    {
        Array.Fill(labels, Unlabelled);
        foreach (var node in removed) labels[node] = Removed;
        count = 0;
        Pairs = 0;
        var visits = 4L * labels.Length;
        for (var start = 0; start < labels.Length; start++)
        {
            if (labels[start] != Unlabelled) continue;
            int label = New();
            int tail = 0;
            Add(queue[tail++] = start, label);
            for (var head = 0; head < tail; head++)
            {
                run.Poll(queue[head]);
                visits += graph.Degree(queue[head]);
                foreach (var other in graph.Neighbours(queue[head]))
                {
                    if (labels[other] == Unlabelled) Add(queue[tail++] = other, label);
                }
            }
        }
        return visits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Grow(int label, int by)
    {
        Pairs += (by * ((2L * parts[label].Size) + by - 1)) >> 1;
        parts[label].Size += by;
    }

    private int SplitOffIfSmall(int start, int label)
    {
        int head = 0;
        int tail = 0;
        int visits = 0;
        int size = 0;
        labels[queue[tail++] = start] = Unlabelled;
        for (; head < tail && visits + graph.Degree(queue[head]) <= FragmentVisits; head++)
        {
            size += mass[queue[head]];
            visits += graph.Degree(queue[head]);
            foreach (var other in graph.Neighbours(queue[head]))
            {
                if (labels[other] >= 0) labels[queue[tail++] = other] = Unlabelled;
            }
        }
        if (head == tail)
        {
            Grow(label, -size);
            Grow(label = New(), size);
        }
        foreach (var node in queue.AsSpan(0, tail)) labels[node] = label;
        return 2 * (visits + tail);
    }

    private int Root(int label)
    {
        while (parts[label].Parent != label) label = parts[label].Parent = parts[parts[label].Parent].Parent;
        return label;
    }

    internal struct Part
    {
        public int Parent;
        public int Size;

        /// <summary>The annealer's scratch, kept here so that it shares a cache line with the size.</summary>
        public int Slot;
    }
}
