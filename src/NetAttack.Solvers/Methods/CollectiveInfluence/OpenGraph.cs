using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// What still misses the goal: the components over the limit, or the 2-core. It is renumbered in breadth-first order after
/// each step, so searches test no "removed" flag and stay close in memory. The lists of its graph do not ascend.
/// </summary>
internal sealed class OpenGraph
{
    public const int Unknown = -1;

    private const int Unseen = -1;
    private const int Removed = -2;

    private readonly Problem problem;
    private readonly RunContext run;
    private readonly int[] numbers;
    private readonly int[] queue;
    private Buffers current;
    private Buffers spare;

    public OpenGraph(Problem problem, RunContext run)
    {
        (this.problem, this.run, Graph) = (problem, run, problem.Graph);
        numbers = LargeArray.Uninitialized<int>(Graph.NodeCount);
        queue = LargeArray.Uninitialized<int>(Graph.NodeCount);
        (current, spare) = (new Buffers(Graph), new Buffers(Graph));
        for (var node = 0; node < Graph.NodeCount; node++) (current.Originals[node], Shell[node]) = (node, Unknown);
        Remove([], 0);
    }

    public Graph Graph { get; private set; }

    /// <summary>Where each component's nodes end.</summary>
    public List<int> ComponentEnds { get; } = [];

    /// <summary>Each node's Σ(d_j − 1) at the radius, where that is known.</summary>
    public int[] Shell => current.Shell;

    public int Original(int node) => current.Originals[node];

    /// <summary>Removes the nodes, and forgets the sums of all within <paramref name="reach"/> of them.</summary>
    public void Remove(int[] nodes, int reach)
    {
        // A hanging tree holds no loop, and would lend its root an influence that cuts none.
        if (problem.Decycle) nodes = [.. nodes, .. new TwoCore(Graph, nodes, run).Peeled];
        numbers.AsSpan(0, Graph.NodeCount).Fill(Unseen);
        nodes.CopyTo(queue, 0);
        foreach (var node in nodes) numbers[node] = Removed;
        var tail = nodes.Length;
        for (int head = 0, distance = 0; distance < reach; distance++)
        {
            for (var end = tail; head < end; head++)
            {
                run.Poll(head);
                foreach (var other in Graph.Neighbours(queue[head]))
                {
                    if (numbers[other] == Unseen) (numbers[other], Shell[other], queue[tail++]) = (0, Unknown, other);
                }
            }
        }
        foreach (var node in queue.AsSpan(nodes.Length..tail)) numbers[node] = Unseen;
        KeepOpenComponents();
    }

    private void KeepOpenComponents()
    {
        ComponentEnds.Clear();
        var count = 0;
        for (var start = 0; start < Graph.NodeCount; start++)
        {
            if (numbers[start] != Unseen) continue;
            var end = CopyComponent(start, count);
            if (problem.Decycle || end - count > problem.Limit) ComponentEnds.Add(count = end);
        }
        (current, spare) = (spare, current);
        Graph = new Graph(current.Offsets, current.Adjacency, count);
    }

    private int CopyComponent(int start, int first)
    {
        var (graph, offsets, adjacency) = (Graph, spare.Offsets, spare.Adjacency);
        int tail = first, ends = offsets[first];
        queue[numbers[start] = tail++] = start;
        for (var head = first; head < tail; head++)
        {
            run.Poll(head);
            var node = queue[head];
            foreach (var other in graph.Neighbours(node))
            {
                if (numbers[other] == Unseen) queue[numbers[other] = tail++] = other;
                if (numbers[other] != Removed) adjacency[ends++] = numbers[other];
            }
            (offsets[head + 1], spare.Originals[head], spare.Shell[head]) = (ends, current.Originals[node], current.Shell[node]);
        }
        return tail;
    }

    private sealed class Buffers(Graph graph)
    {
        public int[] Offsets { get; } = LargeArray.Zeroed<int>(graph.NodeCount + 1);

        public int[] Adjacency { get; } = LargeArray.Uninitialized<int>(2 * graph.EdgeCount);

        public int[] Originals { get; } = LargeArray.Uninitialized<int>(graph.NodeCount);

        public int[] Shell { get; } = LargeArray.Uninitialized<int>(graph.NodeCount);
    }
}
