using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>
/// The strong components while failed elements return, kept in a topological order (after Marchetti-Spaccamela, Nanni
/// and Rohnert 1996). A return can only merge components that lie before its last predecessor, so a search stops there.
/// </summary>
internal sealed class IncrementalStrongComponents
{
    private const int None = -1;

    // A search that meets more components than this gives up, which also bounds the precision that the keys need.
    private const int MostVisits = 1_000_000;
    private const double LeastRelativeStep = 4e-16;

    private readonly PricedDigraph graph;
    private readonly bool[] isGone;
    private readonly DisjointSets sets;

    // By root: its place in the order, and a linked list of the arcs that leave it.
    private readonly double[] keys;
    private readonly int[] firstArc;
    private readonly int[] lastArc;
    private readonly int[] nextArc;

    // The last probe: where it started, what it met in postorder, and the keys between which those must move.
    private readonly Marks[] marks;
    private readonly List<int> marked = [];
    private readonly List<int> starts = [];
    private readonly List<int> finished = [];
    private readonly Stack<(int Root, int Previous)> path = new();
    private double lower;
    private double upper;
    private int size;

    public IncrementalStrongComponents(PricedDigraph graph, ReadOnlySpan<int> gone, RunContext run)
    {
        this.graph = graph;
        isGone = graph.Mark(gone);
        sets = new DisjointSets(graph.NodeCount);
        keys = new double[graph.NodeCount];
        marks = new Marks[graph.NodeCount];
        firstArc = LargeArray.Filled(graph.NodeCount, None);
        lastArc = LargeArray.Filled(graph.NodeCount, None);
        nextArc = LargeArray.Uninitialized<int>(graph.Arcs.ArcCount);

        var strong = graph.WithoutMarked(isGone, run);
        var roots = LargeArray.Filled(strong.Sizes.Count, None);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var label = strong.Labels[node];
            if (label == StrongComponents.Absent) continue;
            roots[label] = roots[label] == None ? node : sets.Union(roots[label], node).Kept;
            keys[node] = -label;
        }
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (strong.Labels[node] != StrongComponents.Absent) ListArcsFrom(node);
        }
        Work = 2 * graph.Size;
    }

    [Flags]
    private enum Marks : byte { Visited = 1, Predecessor = 2, OnCycle = 4 }

    /// <summary>The arcs looked at so far.</summary>
    public long Work { get; private set; }

    public int Largest => sets.Largest;

    public bool IsGone(int element) => isGone[element];

    /// <summary>
    /// The size of the component that an element's return would make, or 0 for an arc on no cycle. The search
    /// ends as soon as that is known to be over the limit.
    /// </summary>
    public int Probe(int element, int limit = int.MaxValue)
    {
        foreach (var root in marked) marks[root] = 0;
        marked.Clear();
        starts.Clear();
        finished.Clear();
        lower = double.NegativeInfinity;
        upper = double.PositiveInfinity;
        size = graph.ArcsFail ? 0 : 1;
        ListEnds(element);
        foreach (var start in starts)
        {
            if (Has(start, Marks.Predecessor)) PutOnCycle(start);
        }
        foreach (var start in starts)
        {
            if (size <= limit && Enters(start)) Search(start, limit);
        }
        return size;
    }

    /// <summary>Returns the element that was last probed, given that its search ran to the end.</summary>
    public void Add(int element)
    {
        if (StepBetweenKeys() <= LeastRelativeStep * Math.Max(Math.Abs(lower), Math.Abs(upper)))
        {
            SpreadKeys();
            Probe(element);
        }
        var step = StepBetweenKeys();
        var merged = graph.ArcsFail ? None : element;
        var key = lower + step;
        for (var at = finished.Count - 1; at >= 0; at--)
        {
            var root = finished[at];
            if (Has(root, Marks.OnCycle))
            {
                merged = merged == None ? root : Join(merged, root);
                continue;
            }
            key += step;
            keys[root] = key;
        }
        if (merged != None) keys[merged] = lower + step;
        isGone[element] = false;
        if (graph.ArcsFail) Append(sets.Find(graph.Arcs.Ends(element).Tail), element);
        else ListArcsAround(element);
    }

    private bool Has(int root, Marks mark) => (marks[root] & mark) != 0;

    private void Mark(int root, Marks mark)
    {
        if (marks[root] == 0) marked.Add(root);
        marks[root] |= mark;
    }

    private void PutOnCycle(int root)
    {
        if (Has(root, Marks.OnCycle)) return;
        Mark(root, Marks.OnCycle);
        size += sets.SizeOf(root);
    }

    private void ListEnds(int element)
    {
        Work += 8;
        if (graph.ArcsFail)
        {
            var (tail, head) = graph.Arcs.Ends(element);
            if (sets.Find(tail) == sets.Find(head))
            {
                size = sets.SizeOf(tail);
                return;
            }
            ListPredecessor(tail);
            starts.Add(sets.Find(head));
            return;
        }
        foreach (var tail in graph.Arcs.Predecessors(element))
        {
            if (!isGone[tail]) ListPredecessor(tail);
        }
        foreach (var head in graph.Arcs.Successors(element))
        {
            if (!isGone[head]) starts.Add(sets.Find(head));
        }
        Work += graph.Arcs.InDegree(element) + graph.Arcs.OutDegree(element);
    }

    private void ListPredecessor(int node)
    {
        var root = sets.Find(node);
        Mark(root, Marks.Predecessor);
        lower = Math.Max(lower, keys[root]);
    }

    // Whether the search goes on into a component.
    private bool Enters(int root)
    {
        if (keys[root] > lower) upper = Math.Min(upper, keys[root]);
        if (keys[root] > lower || Has(root, Marks.Visited)) return false;
        Mark(root, Marks.Visited);
        if (Has(root, Marks.Predecessor)) PutOnCycle(root);
        return true;
    }

    private void Search(int start, int limit)
    {
        path.Clear();
        path.Push((start, None));
        while (size <= limit && path.TryPop(out var frame))
        {
            if (marked.Count > MostVisits && limit < int.MaxValue) size = int.MaxValue;
            else Advance(frame.Root, frame.Previous);
        }
    }

    // Goes on after one of a component's arcs, until it enters another component or finishes this one.
    private void Advance(int root, int previous)
    {
        for (var arc = After(root, previous); arc != None; arc = After(root, previous))
        {
            Work += 2;
            var head = sets.Find(graph.Arcs.Heads[arc]);
            if (head == root)
            {
                Link(root, previous, nextArc[arc]);
                continue;
            }
            if (Enters(head))
            {
                // The same arc is looked at again on the way back, to learn whether its head is on a cycle.
                path.Push((root, previous));
                path.Push((head, None));
                return;
            }
            if (Has(head, Marks.OnCycle)) PutOnCycle(root);
            previous = arc;
        }
        finished.Add(root);
    }

    private double StepBetweenKeys()
    {
        var room = finished.Count + 2;
        if (double.IsInfinity(lower)) lower = double.IsInfinity(upper) ? 0 : upper - room;
        if (double.IsInfinity(upper)) upper = lower + room;
        return (upper - lower) / room;
    }

    private void SpreadKeys()
    {
        int[] nodes = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys.ToArray(), nodes);
        for (var rank = 0; rank < nodes.Length; rank++) keys[nodes[rank]] = rank;
        Work += 20L * nodes.Length;
    }

    private int Join(int root, int other)
    {
        var (kept, absorbed) = sets.Union(root, other);
        if (firstArc[absorbed] == None) return kept;
        Link(kept, lastArc[kept], firstArc[absorbed]);
        lastArc[kept] = lastArc[absorbed];
        return kept;
    }

    private void ListArcsAround(int node)
    {
        ListArcsFrom(node);
        foreach (var tail in graph.Arcs.Predecessors(node))
        {
            if (!isGone[tail]) Append(sets.Find(tail), graph.Arcs.LinkBetween(tail, node));
        }
    }

    private void ListArcsFrom(int node)
    {
        var root = sets.Find(node);
        for (var arc = graph.Arcs.Offsets[node]; arc < graph.Arcs.Offsets[node + 1]; arc++)
        {
            if (!isGone[graph.ElementAt(arc)]) Append(root, arc);
        }
    }

    private int After(int root, int previous) => previous == None ? firstArc[root] : nextArc[previous];

    private void Append(int root, int arc)
    {
        Link(root, lastArc[root], arc);
        Link(root, arc, None);
    }

    private void Link(int root, int previous, int arc)
    {
        if (previous == None) firstArc[root] = arc;
        else nextArc[previous] = arc;
        if (arc == None) lastArc[root] = previous;
    }
}
