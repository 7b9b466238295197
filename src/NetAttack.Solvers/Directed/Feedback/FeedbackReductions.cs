using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Feedback;

/// <summary>
/// Reduces a directed feedback vertex set problem to a kernel with the same optimum, by the rules of Levy and Low
/// (1988), Lin and Jou (2000) and Lemaic (2008), and two from vertex cover. Each holds for any prices.
/// </summary>
internal sealed class FeedbackReductions(PricedDigraph whole, WorkBudget budget, RunContext run)
{
    // A look-up in a hash set, in edge visits.
    private const int WorkPerLookUp = 4;
    private const int MostVisitsForArc = 60;
    private const int LargestClique = 64;

    private readonly ReducibleDigraph graph = new(whole.Arcs);
    private readonly double[] price = whole.Price;
    private readonly List<int> taken = [];
    private readonly Stack<(int Middle, int Absorbed, int Merged)> folds = new();
    private readonly List<int> reached = [];
    private readonly bool[] isReached = new bool[whole.NodeCount];
    private long lookUps;

    /// <summary>What the reductions add to the cost of any set of the kernel.</summary>
    public double Cost => taken.Sum(node => price[node]) + folds.Sum(fold => price[fold.Middle]);

    /// <summary>The kernel, on the same nodes. It may be reduced only in part if the budget runs out.</summary>
    public PricedDigraph Reduce()
    {
        for (var before = long.MaxValue; !IsExhausted();)
        {
            ReduceNodes();
            RemoveArcsBetweenComponents();
            ReduceNodes();
            var size = Enumerable.Range(0, graph.NodeCount).Sum(node => (long)graph.Degree(node));
            if (size == before) break;
            before = size;
            RemoveArcsOnNoInducedCycle();
            for (var node = 0; node < graph.NodeCount; node++) graph.Queue(node);
        }
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (graph.HasSelfLoop[node]) Take(node);
        }
        return whole with { Arcs = graph.ToDigraph(withTwoWayArcs: true) };
    }

    /// <summary>The set of the whole graph that a set of the kernel stands for.</summary>
    public int[] Expand(IEnumerable<int> kernelSet)
    {
        var isTaken = whole.Mark([.. taken, .. kernelSet]);
        foreach (var (middle, absorbed, merged) in folds) isTaken[isTaken[merged] ? absorbed : middle] = true;
        return [.. Enumerable.Range(0, isTaken.Length).Where(node => isTaken[node])];
    }

    private bool IsExhausted()
    {
        run.Cancellation.ThrowIfCancellationRequested();
        budget.Spend(WorkPerLookUp * lookUps);
        lookUps = 0;
        return budget.IsExhausted();
    }

    private void ReduceNodes()
    {
        while (!IsExhausted() && graph.TryDequeue(out var node))
        {
            lookUps++;
            if (graph.HasSelfLoop[node] || (price[node] == 0 && graph.Degree(node) > 0)) Take(node);
            else if (graph.Degree(node) > 0 && !TryBypass(node) && !TryFold(node)) TakeDominatingNeighbour(node);
        }
    }

    private void Take(int node)
    {
        lookUps += graph.Degree(node);
        taken.Add(node);
        graph.Isolate(node);
    }

    // If a node's predecessors form a clique of two-way arcs, at most one of them stays, and it can fail in the node's
    // place. The same holds for successors. A node that stays is replaced by arcs from each predecessor to each
    // successor.
    private bool TryBypass(int node)
    {
        var newArcs = (long)graph.In[node].Count * graph.Out[node].Count;
        if (newArcs > 2L * graph.Degree(node)) return false;
        var canStay = double.IsInfinity(price[node])
            || IsCheapClique(node, graph.In[node])
            || IsCheapClique(node, graph.Out[node]);
        if (!canStay) return false;

        foreach (var other in graph.TwoWay[node].ToArray()) Take(other);
        foreach (var tail in graph.In[node])
        {
            foreach (var head in graph.Out[node]) graph.AddArc(tail, head);
        }
        lookUps += (4 * newArcs) + graph.Degree(node);
        graph.Isolate(node);
        return true;
    }

    private bool IsCheapClique(int node, HashSet<int> oneWay)
    {
        var count = oneWay.Count + graph.TwoWay[node].Count;
        if (count > LargestClique) return false;
        int[] members = [.. oneWay, .. graph.TwoWay[node]];
        lookUps += count;
        for (var at = 0; at < count; at++)
        {
            if (price[members[at]] > price[node]) return false;
            for (var earlier = 0; earlier < at; earlier++)
            {
                lookUps++;
                if (!graph.TwoWay[members[at]].Contains(members[earlier])) return false;
            }
        }
        return true;
    }

    // Of a node with only two two-way neighbours, either it fails or both of them do. They can be merged if one of them
    // has no one-way arc, since the merged node then lies on no new path.
    private bool TryFold(int node)
    {
        if (graph.Degree(node) != 2 || graph.TwoWay[node].Count != 2) return false;
        int[] ends = [.. graph.TwoWay[node].OrderBy(end => graph.Degree(end) - graph.TwoWay[end].Count)];
        var absorbed = ends[0];
        var merged = ends[1];
        if (graph.Degree(absorbed) > graph.TwoWay[absorbed].Count || graph.HasArc(absorbed, merged)) return false;
        if (ends.Any(end => price[end] != price[node] || graph.HasSelfLoop[end])) return false;

        graph.Isolate(node);
        foreach (var other in graph.TwoWay[absorbed])
        {
            graph.AddArc(merged, other);
            graph.AddArc(other, merged);
        }
        lookUps += 8L * graph.Degree(absorbed);
        graph.Isolate(absorbed);
        folds.Push((node, absorbed, merged));
        return true;
    }

    // One end of a two-way pair must fail. It may as well be the neighbour, if the node can always stay in its place.
    private void TakeDominatingNeighbour(int node)
    {
        var twoWay = graph.TwoWay[node];
        foreach (var other in twoWay)
        {
            lookUps++;
            var rivals = graph.TwoWay[other];
            if (price[other] > price[node] || rivals.Count < twoWay.Count) continue;
            if (!All(twoWay, third => third == other || rivals.Contains(third))) continue;
            var isDominated = All(graph.In[node], rivals.Contains)
                || All(graph.Out[node], rivals.Contains)
                || (All(graph.In[node], tail => graph.HasArc(tail, other))
                    && All(graph.Out[node], head => graph.HasArc(other, head)));
            if (!isDominated) continue;
            Take(other);
            return;
        }
    }

    private bool All(HashSet<int> nodes, Func<int, bool> test)
    {
        foreach (var node in nodes)
        {
            lookUps++;
            if (!test(node)) return false;
        }
        return true;
    }

    // A longer cycle that takes a two-way arc is broken with that pair, so only cycles of one-way arcs need them.
    private void RemoveArcsBetweenComponents()
    {
        var oneWay = graph.ToDigraph(withTwoWayArcs: false);
        var components = new StrongComponents(oneWay, run);
        lookUps += 2 * oneWay.Size;
        for (var tail = 0; tail < oneWay.NodeCount; tail++)
        {
            foreach (var head in oneWay.Successors(tail))
            {
                if (!components.AreTogether(tail, head)) graph.RemoveOneWayArc(tail, head);
            }
        }
    }

    private void RemoveArcsOnNoInducedCycle()
    {
        for (var tail = 0; tail < graph.NodeCount && !IsExhausted(); tail++)
        {
            foreach (var head in graph.Out[tail].ToArray())
            {
                var isNeeded = MayCloseInducedCycle(tail, head, graph.Out, graph.In)
                    && MayCloseInducedCycle(head, tail, graph.In, graph.Out);
                if (!isNeeded) graph.RemoveOneWayArc(tail, head);
            }
        }
    }

    // A cycle through another successor of the tail, or another predecessor of the head, has a shorter one among its
    // nodes. This searches for a way back that avoids them, and gives up early. Swapped sets search backwards.
    private bool MayCloseInducedCycle(int tail, int head, HashSet<int>[] onward, HashSet<int>[] backward)
    {
        foreach (var node in reached) isReached[node] = false;
        reached.Clear();
        reached.Add(head);
        var visits = 0;
        for (var next = 0; next < reached.Count; next++)
        {
            foreach (var node in onward[reached[next]])
            {
                lookUps += 2;
                if (node == tail || ++visits > MostVisitsForArc) return true;
                if (isReached[node] || onward[tail].Contains(node) || backward[head].Contains(node)) continue;
                if (graph.TwoWay[tail].Contains(node) || graph.TwoWay[head].Contains(node)) continue;
                isReached[node] = true;
                reached.Add(node);
            }
        }
        return false;
    }
}
