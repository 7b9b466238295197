using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>
/// The strongly connected components (Tarjan 1972), without recursion. They are numbered in reverse topological order:
/// an arc never leads to a component with a higher number.
/// </summary>
internal sealed class StrongComponents
{
    /// <summary>The label of a node that is absent.</summary>
    public const int Absent = -1;

    private const int Unvisited = 0;
    private const int Finished = int.MaxValue;

    /// <param name="graph">Its lists may be in any order, and may hold repeats.</param>
    /// <param name="isNodeAbsent">Null keeps every node.</param>
    /// <param name="isArcAbsent">Null keeps every arc.</param>
    public StrongComponents(Digraph graph, RunContext run, bool[]? isNodeAbsent = null, bool[]? isArcAbsent = null)
    {
        Labels = LargeArray.Filled(graph.NodeCount, Absent);
        var low = LargeArray.Zeroed<int>(graph.NodeCount);
        for (var node = 0; isNodeAbsent is not null && node < low.Length; node++)
        {
            if (isNodeAbsent[node]) low[node] = Finished;
        }
        Search(graph, low, isArcAbsent, run);
    }

    /// <summary>Each node's component.</summary>
    public int[] Labels { get; }

    /// <summary>Each component's number of nodes.</summary>
    public List<int> Sizes { get; } = [];

    /// <summary>The size of the largest component.</summary>
    public int Largest { get; private set; }

    /// <summary>Each node's component, numbered from 1 with the largest first; 0 for a removed node.</summary>
    public static int[] Label(Digraph graph, ReadOnlySpan<int> removed)
    {
        var isRemoved = new bool[graph.NodeCount];
        foreach (var node in removed) isRemoved[node] = true;
        return new StrongComponents(graph, RunContext.Default, isRemoved).LabelsBySize();
    }

    /// <summary>Whether two nodes are present and reach each other.</summary>
    public bool AreTogether(int node, int other) => Labels[node] == Labels[other] && Labels[node] != Absent;

    /// <summary>Each node's component, numbered from 1 with the largest first; 0 for an absent node.</summary>
    public int[] LabelsBySize()
    {
        var numbers = new int[Sizes.Count];
        var count = 0;
        var byFirstNode = Labels.Where(label => label != Absent).Distinct();
        foreach (var label in byFirstNode.OrderByDescending(label => Sizes[label])) numbers[label] = ++count;
        return Array.ConvertAll(Labels, label => label == Absent ? 0 : numbers[label]);
    }

    // A node's index is its place on the stack of open nodes, counted from 1.
    private void Search(Digraph graph, int[] low, bool[]? isArcAbsent, RunContext run)
    {
        var offsets = graph.Offsets;
        var heads = graph.Heads;
        var open = LargeArray.Uninitialized<int>(low.Length);
        var path = new Stack<(int Index, int Arc)>();
        var openCount = 0;
        for (var root = 0; root < low.Length; root++)
        {
            if (low[root] != Unvisited) continue;
            open[openCount++] = root;
            low[root] = openCount;
            path.Push((openCount, offsets[root]));
            while (path.TryPop(out var frame))
            {
                var node = open[frame.Index - 1];
                var lowest = low[node];
                var end = offsets[node + 1];
                var arc = frame.Arc;
                for (; arc < end; arc++)
                {
                    if (isArcAbsent is not null && isArcAbsent[arc]) continue;
                    var reached = low[heads[arc]];
                    if (reached == Unvisited) break;
                    lowest = Math.Min(lowest, reached);
                }
                low[node] = lowest;
                if (arc < end)
                {
                    // The same arc is looked at again on the way back, to take over its head's low link.
                    var head = heads[arc];
                    run.Poll(head + 1);
                    path.Push((frame.Index, arc));
                    open[openCount++] = head;
                    low[head] = openCount;
                    path.Push((openCount, offsets[head]));
                }
                else if (lowest == frame.Index)
                {
                    Close(open.AsSpan((frame.Index - 1)..openCount), low);
                    openCount = frame.Index - 1;
                }
            }
        }
    }

    private void Close(ReadOnlySpan<int> members, int[] low)
    {
        foreach (var member in members)
        {
            low[member] = Finished;
            Labels[member] = Sizes.Count;
        }
        Sizes.Add(members.Length);
        Largest = Math.Max(Largest, members.Length);
    }
}
