using System.Numerics;
using System.Runtime.CompilerServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>
/// Incremental connected components: those of a graph from which some nodes are absent, as the nodes come back. It is a
/// union-find whose entries also mark the absent nodes, and which several threads can build at once.
/// </summary>
internal sealed class IncrementalComponents
{
    private const int Absent = int.MinValue;
    private const int Tallies = 1024;

    // Neighbours read at a time, so that a hub's probe can stop early.
    private const int ProbeBlock = 64;

    // A node's parent, or minus its component's size at a root.
    private readonly int[] links;
    private readonly ulong[] seen;
    private int[] touched = new int[64];
    private int touchedCount;

    private IncrementalComponents(Graph graph, int[] links)
    {
        Graph = graph;
        this.links = links;
        seen = new ulong[(graph.NodeCount >> 6) + 1];
    }

    public Graph Graph { get; }

    /// <summary>Independent cycles: edges − nodes + components.</summary>
    public int Cycles { get; private set; }

    /// <summary>The roots of the components beside the node last probed.</summary>
    public ReadOnlySpan<int> Touched => touched.AsSpan(0, touchedCount);

    public static IncrementalComponents Empty(Graph graph, WorkerTeam? team = null) =>
        Filled(graph, Absent, team ?? WorkerTeam.Solo);

    public static IncrementalComponents Without(Graph graph, ReadOnlySpan<int> removed, RunContext run)
    {
        var components = Filled(graph, -1, run.Team);
        foreach (var node in removed) components.links[node] = Absent;
        var cycles = 0;
        run.Team.ForRanges(graph.NodeCount, (start, end) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            Interlocked.Add(ref cycles, components.LinkRange(start, end));
        });
        components.Cycles = cycles;
        run.Team.ForRanges(graph.NodeCount, (start, end) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            components.FlattenAndCount(start, end);
        });
        return components;
    }

    /// <summary>The same components, for another thread to probe while no node is added.</summary>
    public IncrementalComponents Shared() => new(Graph, links);

    public IncrementalComponents Copy()
    {
        var copy = new IncrementalComponents(Graph, LargeArray.Uninitialized<int>(links.Length)) { Cycles = Cycles };
        links.CopyTo(copy.links, 0);
        return copy;
    }

    public bool Contains(int node) => links[node] != Absent;

    public bool IsRoot(int node) => links[node] is < 0 and not Absent;

    /// <summary>Not positive for a node that is no root.</summary>
    public int Size(int root) => -links[root];

    public int Largest()
    {
        var largest = 0;
        foreach (var link in links)
        {
            if (link != Absent) largest = Math.Max(largest, -link);
        }
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Root(int node) => DisjointSets.Find(links, node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ReadOnlySpan<int> queue, int at) => Graph.PrefetchQueue(queue, at, links);

    /// <summary>
    /// What an absent node's return would make. It stops early once the size passes <paramref name="limit"/>.
    /// </summary>
    public Return Probe(int node, int limit = int.MaxValue)
    {
        var neighbours = Graph.Neighbours(node);
        if (neighbours.Length > touched.Length) touched = new int[neighbours.Length];

        // Both inner cycles write always and count only sometimes, since a branch on either test is unpredictable.
        var found = touched;
        var marks = seen;
        var edges = 0;
        var count = 0;
        var size = 1;
        for (var start = 0; start < neighbours.Length && size <= limit; start += ProbeBlock)
        {
            var end = count;
            foreach (var other in neighbours.Slice(start, Math.Min(ProbeBlock, neighbours.Length - start)))
            {
                found[end] = other;
                end += Contains(other) ? 1 : 0;
            }
            edges += end - count;
            for (var at = count; at < end && size <= limit; at++)
            {
                var root = Root(found[at]);
                found[count] = root;
                var isNew = (int)(~marks[root >> 6] >> root) & 1;
                marks[root >> 6] |= 1UL << root;
                count += isNew;
                size += isNew * Size(root);
            }
        }
        touchedCount = count;
        foreach (var root in Touched) marks[root >> 6] = 0;
        return new Return(node, size, Cycles: edges - count);
    }

    /// <summary>Carries out the last probe, which must not have stopped early.</summary>
    public void Add(Return probed)
    {
        var top = probed.Node;
        links[top] = -1;
        foreach (var root in Touched)
        {
            if (Size(root) >= Size(top)) top = root;
        }
        foreach (var root in Touched) links[root] = top;
        links[probed.Node] = top;
        links[top] = -probed.Size;
        Cycles += probed.Cycles;
    }

    /// <summary>
    /// Adds a node of a tree whose root and final size the caller knows. Any number of threads may do so at once.
    /// </summary>
    public void Place(int node, int root, int size) => links[node] = node == root ? -size : root;

    private static IncrementalComponents Filled(Graph graph, int link, WorkerTeam team)
    {
        var links = LargeArray.Uninitialized<int>(graph.NodeCount);
        team.ForRanges(links.Length, (start, end) => links.AsSpan(start..end).Fill(link));
        return new(graph, links);
    }

    // Lock-free: a root only ever links to a lower node, so any interleaving ends with the same roots.
    private int LinkRange(int start, int end)
    {
        var cycles = 0;
        for (int node = start, fetched = 0; node < end; node++)
        {
            fetched = Graph.PrefetchScan(node, fetched, links);
            if (!Contains(node)) continue;
            foreach (var other in Graph.Neighbours(node))
            {
                if (other > node) break;
                if (Contains(other) && !Link(node, other)) cycles++;
            }
        }
        return cycles;
    }

    private bool Link(int first, int second)
    {
        while (true)
        {
            first = Root(first);
            second = Root(second);
            if (first == second) return false;
            if (Interlocked.CompareExchange(ref links[Math.Max(first, second)], Math.Min(first, second), -1) == -1)
            {
                return true;
            }
        }
    }

    // Sizes are tallied locally first, or the threads would fight over the roots of the large components.
    private void FlattenAndCount(int start, int end)
    {
        Span<(int Root, int Count)> tallies =
            stackalloc (int, int)[Math.Min(Tallies, (int)BitOperations.RoundUpToPowerOf2((uint)links.Length))];
        for (var node = start; node < end; node++)
        {
            if (node + 16 < end) links.Prefetch(Math.Max(0, links[node + 16]));
            var root = links[node];
            if (root < 0) continue;
            while (links[root] >= 0) root = links[root];
            links[node] = root;
            ref var tally = ref tallies[root & (tallies.Length - 1)];
            if (tally.Root != root)
            {
                if (tally.Count > 0) Interlocked.Add(ref links[tally.Root], -tally.Count);
                tally = (root, 0);
            }
            tally.Count++;
        }
        foreach (var (root, count) in tallies)
        {
            if (count > 0) Interlocked.Add(ref links[root], -count);
        }
    }

    /// <param name="Size">Of the component that the node would be in.</param>
    /// <param name="Cycles">How many it would close.</param>
    internal readonly record struct Return(int Node, int Size, int Cycles);
}
