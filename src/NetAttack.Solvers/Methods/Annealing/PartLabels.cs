using System.Runtime.CompilerServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Component labels with lazy splitting. Each node is removed or in a part, and no edge joins two parts. A part is one
/// or more whole components: a removal splits off small fragments at once, and larger ones only on relabelling.
/// </summary>
/// <remarks>
/// This is not a plain union-find, since nodes leave their sets and labels are made as they are needed.
/// </remarks>
internal sealed class PartLabels(Graph graph, int[] mass)
{
    public const int Removed = -1;

    private const int Unlabelled = -2;

    // A fragment is sought for at most this many edge visits.
    private const int FragmentVisits = 12;

    private readonly int[] labels = new int[graph.NodeCount];
    private readonly int[] queue = new int[graph.NodeCount];
    private Part[] parts = new Part[64];

    /// <summary>Every label is below this.</summary>
    public int Count { get; private set; }

    /// <summary>So many labels have been made that it is time to relabel.</summary>
    public bool IsRunningOut => Count >= 2 * labels.Length;

    /// <summary>The pairs of nodes that share a part, which are at least those that a path joins.</summary>
    public long Pairs { get; private set; }

    public ref Part this[int label] => ref parts[label];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(int node)
    {
        var label = labels[node];
        if (label == Removed || parts[label].Parent == label) return label;
        label = Root(label);
        labels[node] = label;
        return label;
    }

    public int New()
    {
        if (Count == parts.Length) Array.Resize(ref parts, 2 * Count);
        parts[Count] = new Part { Parent = Count };
        return Count++;
    }

    public void Merge(int label, int into)
    {
        parts[label].Parent = into;
        Pairs += (long)parts[label].Size * parts[into].Size;
        parts[into].Size += parts[label].Size;
    }

    public void Add(int node, int label)
    {
        labels[node] = label;
        Grow(label, mass[node]);
    }

    /// <returns>The edge visits that it took.</returns>
    public int Remove(int node)
    {
        var label = Of(node);
        Grow(label, -mass[node]);
        labels[node] = Removed;
        var visits = graph.Degree(node);
        foreach (var other in graph.Neighbours(node))
        {
            if (graph.Degree(other) > FragmentVisits || IsRunningOut) continue;
            if (Of(other) == label) visits += SplitOffIfSmall(other, label);
        }
        return visits;
    }

    /// <summary>Makes each true component a part, and returns the edge visits that it took.</summary>
    public long Relabel(ReadOnlySpan<int> removed, RunContext run)
    {
        Array.Fill(labels, Unlabelled);
        foreach (var node in removed) labels[node] = Removed;
        Count = 0;
        Pairs = 0;
        var visits = 4L * labels.Length;
        for (var start = 0; start < labels.Length; start++)
        {
            if (labels[start] != Unlabelled) continue;
            var label = New();
            Add(start, label);
            queue[0] = start;
            for (int head = 0, tail = 1; head < tail; head++)
            {
                run.Poll(queue[head]);
                visits += graph.Degree(queue[head]);
                foreach (var other in graph.Neighbours(queue[head]))
                {
                    if (labels[other] != Unlabelled) continue;
                    Add(other, label);
                    queue[tail++] = other;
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

    // A breadth-first search that gives up early. If it runs out of nodes first, they are a component.
    private int SplitOffIfSmall(int start, int label)
    {
        int head = 0;
        int tail = 1;
        int visits = 0;
        int size = 0;
        queue[0] = start;
        labels[start] = Unlabelled;
        for (; head < tail && visits + graph.Degree(queue[head]) <= FragmentVisits; head++)
        {
            size += mass[queue[head]];
            visits += graph.Degree(queue[head]);
            foreach (var other in graph.Neighbours(queue[head]))
            {
                if (labels[other] < 0) continue;
                labels[other] = Unlabelled;
                queue[tail++] = other;
            }
        }
        if (head == tail)
        {
            Grow(label, -size);
            label = New();
            Grow(label, size);
        }
        foreach (var node in queue.AsSpan(0, tail)) labels[node] = label;
        return 2 * (visits + tail);
    }

    private int Root(int label)
    {
        while (parts[label].Parent != label)
        {
            parts[label].Parent = parts[parts[label].Parent].Parent;
            label = parts[label].Parent;
        }
        return label;
    }

    internal struct Part
    {
        public int Parent;
        public int Size;

        /// <summary>Its place in <see cref="AdjacentParts"/>, kept here to share a cache line with the size.</summary>
        public int Slot;
    }
}
