using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>
/// Offline incremental strong connectivity, in O(M log K) for K targets. The order is played backwards, so time 0 is
/// its last step. Divide and conquer finds the time at which each arc's ends first share a component, and union-find
/// then gives the sizes.
/// </summary>
internal sealed class StrongReplay
{
    private readonly RunContext run;
    private readonly DisjointSets components;

    // In the order of time, with the sizes of the two components that merge.
    private readonly List<(int Time, int Size, int OtherSize)> merges = [];

    // For each time, how many links come to lie within a component.
    private readonly int[] enclosed;

    private StrongReplay(int nodeCount, int lastTime, RunContext run)
    {
        this.run = run;
        components = new DisjointSets(nodeCount);
        enclosed = new int[lastTime + 1];
    }

    /// <summary>The work of one replay, roughly.</summary>
    public static long Work(Digraph graph, int targets) => (long)(graph.Size * (4 + (2 * Math.Log2(targets + 1.0))));

    /// <param name="targets">Nodes, or links if <paramref name="linksFail"/>.</param>
    public static Trajectory Run(Digraph graph, bool linksFail, int[] targets, double[] targetCosts, RunContext run)
    {
        var returnTimes = LargeArray.Zeroed<int>(linksFail ? graph.LinkCount : graph.NodeCount);
        for (var at = 0; at < targets.Length; at++)
        {
            if (returnTimes[targets[at]] > 0) throw new InvalidOperationException("A target is listed twice.");
            returnTimes[targets[at]] = targets.Length - at;
        }

        var replay = new StrongReplay(graph.NodeCount, targets.Length, run);
        for (var at = 0; at < graph.SelfLoops.Length; at++)
        {
            replay.enclosed[returnTimes[linksFail ? graph.ArcCount + at : graph.SelfLoops[at]]]++;
        }
        var arcs = ArcsOnCycles(graph, linksFail, returnTimes, run);
        replay.Divide(0, targets.Length, arcs, [.. Enumerable.Range(0, graph.NodeCount)]);
        return replay.Record(graph.NodeCount, linksFail, targetCosts);
    }

    private static Span<TimedArc> ArcsOnCycles(Digraph graph, bool linksFail, int[] returnTimes, RunContext run)
    {
        var intact = new StrongComponents(graph, run);
        var arcs = LargeArray.Uninitialized<TimedArc>(graph.ArcCount);
        var count = 0;
        for (var tail = 0; tail < graph.NodeCount; tail++)
        {
            for (var arc = graph.Offsets[tail]; arc < graph.Offsets[tail + 1]; arc++)
            {
                var head = graph.Heads[arc];
                if (!intact.AreTogether(tail, head)) continue;
                var time = linksFail ? returnTimes[arc] : Math.Max(returnTimes[tail], returnTimes[head]);
                arcs[count++] = new TimedArc(tail, head, time);
            }
        }
        return arcs.AsSpan(0, count);
    }

    // Numbers the arcs' ends afresh, so that the work of a range depends on its arcs alone.
    private static int[] Renumber(Span<TimedArc> arcs, int[] nodes)
    {
        var numbers = new int[nodes.Length];
        var used = new List<int>();
        foreach (ref var arc in arcs) arc = new TimedArc(NumberOf(arc.Tail), NumberOf(arc.Head), arc.Time);
        return [.. used];

        int NumberOf(int end)
        {
            if (numbers[end] > 0) return numbers[end] - 1;
            used.Add(nodes[end]);
            numbers[end] = used.Count;
            return used.Count - 1;
        }
    }

    private static Digraph GraphAt(int time, ReadOnlySpan<TimedArc> arcs, int nodeCount)
    {
        var offsets = new int[nodeCount + 1];
        foreach (var arc in arcs)
        {
            if (arc.Time <= time) offsets[arc.Tail]++;
        }
        for (var node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
        var heads = LargeArray.Uninitialized<int>(offsets[nodeCount]);
        foreach (var arc in arcs)
        {
            if (arc.Time <= time) heads[--offsets[arc.Tail]] = arc.Head;
        }
        return new Digraph(offsets, heads, []);
    }

    /// <param name="arcs">Those that become enclosed within the range, between the components before it.</param>
    /// <param name="nodes">A node of each of those components.</param>
    private void Divide(int first, int last, Span<TimedArc> arcs, int[] nodes)
    {
        if (arcs.IsEmpty) return;
        run.Cancellation.ThrowIfCancellationRequested();
        if (first == last)
        {
            Merge(first, arcs, nodes);
            return;
        }

        var middle = (first + last) >>> 1;
        var strong = new StrongComponents(GraphAt(middle, arcs, nodes.Length), run);
        var labels = strong.Labels;
        var earlyCount = 0;
        var count = 0;
        foreach (var arc in arcs)
        {
            if (labels[arc.Tail] != labels[arc.Head])
            {
                arcs[count++] = new TimedArc(labels[arc.Tail], labels[arc.Head], arc.Time);
            }
            else if (arc.Time > middle)
            {
                enclosed[arc.Time]++;
            }
            else
            {
                arcs[count++] = arcs[earlyCount];
                arcs[earlyCount++] = arc;
            }
        }
        var laterNodes = new int[strong.Sizes.Count];
        for (var end = 0; end < nodes.Length; end++) laterNodes[labels[end]] = nodes[end];

        var early = arcs[..earlyCount];
        var late = arcs[earlyCount..count];
        Divide(first, middle, early, Renumber(early, nodes));
        Divide(middle + 1, last, late, Renumber(late, laterNodes));
    }

    private void Merge(int time, ReadOnlySpan<TimedArc> arcs, int[] nodes)
    {
        enclosed[time] += arcs.Length;
        foreach (var arc in arcs)
        {
            var one = components.Find(nodes[arc.Tail]);
            var other = components.Find(nodes[arc.Head]);
            if (one == other) continue;
            merges.Add((time, components.SizeOf(one), components.SizeOf(other)));
            components.Union(one, other);
        }
    }

    // A strong component's directed cycles span a space of dimension links − nodes + 1.
    private Trajectory Record(int nodeCount, bool linksFail, double[] targetCosts)
    {
        var steps = targetCosts.Length;
        var trajectory = Trajectory.Blank(nodeCount, targetCosts);
        var sizes = new ComponentSizes(nodeCount);
        for (var left = linksFail ? nodeCount : nodeCount - steps; left > 0; left--) sizes.Add(1);
        var links = 0;
        var merged = 0;
        for (var time = 0; time <= steps; time++)
        {
            if (time > 0 && !linksFail) sizes.Add(1);
            for (; merged < merges.Count && merges[merged].Time == time; merged++)
            {
                var (_, size, otherSize) = merges[merged];
                sizes.Drop(size);
                sizes.Drop(otherSize);
                sizes.Add(size + otherSize);
            }
            links += enclosed[time];
            trajectory.Record(steps - time, sizes, links - merged);
        }
        return trajectory;
    }

    /// <param name="Time">When it returns.</param>
    private readonly record struct TimedArc(int Tail, int Head, int Time);
}
