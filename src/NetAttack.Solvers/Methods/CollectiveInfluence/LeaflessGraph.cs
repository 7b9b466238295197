using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// The unsolved graph without its leaves, which add nothing to a sum and lead nowhere. A node that drops out stays in
/// the adjacency lists, marked dead, until enough have died to pay for compacting them. The lists are not sorted.
/// </summary>
internal sealed class LeaflessGraph
{
    private const double PackBelow = 0.8;
    private const int SortedTogether = 4096;
    private const int SortedDegrees = 32;
    private const int PrefetchDistance = 16;
    private const int NodesPerTask = 2048;
    private const int FewestEdgesToShare = 100_000;

    private readonly UnsolvedGraph unsolved;
    private readonly RunContext run;

    // Each original node's number here. It is outdated once the node has been packed away.
    private readonly int[] numbers;
    private int liveEdges;

    public LeaflessGraph(Graph whole, UnsolvedGraph unsolved, RunContext run)
    {
        Graph = whole;
        this.unsolved = unsolved;
        this.run = run;
        liveEdges = whole.EdgeCount;
        Originals = [.. Enumerable.Range(0, whole.NodeCount)];
        numbers = [.. Originals];
        Weights = Array.ConvertAll(Originals, _ => 1);
        Degrees = Array.ConvertAll(Originals, whole.Degree);
        for (var node = 0; node < whole.NodeCount; node++) Weigh(node);
        unsolved.Changed.Clear();
        Pack();
    }

    public Graph Graph { get; private set; }

    public int[] Originals { get; private set; }

    /// <summary>Each node's d − 1 in the unsolved graph, or 0 if it is dead.</summary>
    public int[] Weights { get; private set; }

    /// <summary>Each live node's live neighbours.</summary>
    public int[] Degrees { get; private set; }

    /// <summary>Catches up with the unsolved graph. The nodes may get new numbers.</summary>
    public void Update()
    {
        var changed = numbers.At(CollectionsMarshal.AsSpan(unsolved.Changed));
        for (var at = 0; at < changed.Length; at++)
        {
            if (at + PrefetchDistance < changed.Length)
            {
                Originals.Prefetch(changed[at + PrefetchDistance]);
                Weights.Prefetch(changed[at + PrefetchDistance]);
            }
            if (changed[at] < Originals.Length && Originals[changed[at]] == unsolved.Changed[at]) Weigh(changed[at]);
        }
        unsolved.Changed.Clear();
        if (liveEdges < PackBelow * Graph.EdgeCount) Pack();
    }

    /// <summary>Calls <c>body(start, end)</c> on ranges that cover the nodes.</summary>
    public void InTasks(Action<int, int> body)
    {
        var team = Graph.EdgeCount >= FewestEdgesToShare ? run.Team : WorkerTeam.Solo;
        team.For((Graph.NodeCount + NodesPerTask - 1) / NodesPerTask, (task, _) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            body(task * NodesPerTask, Math.Min(Graph.NodeCount, (task + 1) * NodesPerTask));
        });
    }

    private void Weigh(int node)
    {
        run.Poll(node);
        if (Weights[node] == 0) return;
        Weights[node] = Math.Max(0, unsolved.Degree(Originals[node]) - 1);
        if (Weights[node] > 0) return;
        liveEdges -= Degrees[node];
        foreach (var other in Graph.Neighbours(node)) Degrees[other]--;
    }

    private void Pack()
    {
        var live = LiveByDegree();
        Graph = Graph.Among(live, run);
        Originals = Originals.At(live);
        Weights = Weights.At(live);
        Degrees = Degrees.At(live);
        for (var node = 0; node < live.Length; node++) numbers[Originals[node]] = node;
        run.Reclaim(Graph.EdgeCount);
    }

    // A counting sort by degree makes the loops over lists predictable. Sorting only within stretches keeps locality.
    private int[] LiveByDegree()
    {
        var live = new int[Weights.Length - Weights.AsSpan().Count(0)];
        Span<int> next = stackalloc int[SortedDegrees + 1];
        var placed = 0;
        for (var start = 0; start < Weights.Length; start += SortedTogether)
        {
            var end = Math.Min(Weights.Length, start + SortedTogether);
            next.Clear();
            for (var node = start; node < end; node++)
            {
                if (Weights[node] > 0) next[Math.Min(Degrees[node], SortedDegrees)]++;
            }
            foreach (ref var place in next)
            {
                var count = place;
                place = placed;
                placed += count;
            }
            for (var node = start; node < end; node++)
            {
                if (Weights[node] > 0) live[next[Math.Min(Degrees[node], SortedDegrees)]++] = node;
            }
        }
        return live;
    }
}
