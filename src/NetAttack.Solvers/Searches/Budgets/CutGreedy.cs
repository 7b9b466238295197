using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Greedy removal of articulation points and of given cuts. Each step takes whatever cuts the most off the largest
/// component for its cost. Ties go to the higher degree, and free nodes are all taken first. A step costs a depth-first
/// search of that component, so where the work would not last, it takes a batch of several choices.
/// </summary>
internal sealed class CutGreedy(NodeProblem problem, RunContext run)
{
    private readonly LowLinks links = new(problem.Graph, run);
    private readonly int[] everyNode = [.. Enumerable.Range(0, problem.Graph.NodeCount)];
    private readonly PriorityQueue<int, int> largestFirst = new();

    // The best choices of a step. Each is a node, or the complement of an index into the cuts.
    private readonly PriorityQueue<int, double> choices = new();
    private readonly List<int> removed = [];
    private double spent;
    private long cutWork;

    /// <summary>Edge visits so far.</summary>
    public long Work => links.Work + cutWork;

    public VertexCut[] Cuts { get; set; } = [];

    /// <summary>False takes the most damaging choice that is affordable, whatever it costs.</summary>
    public bool WeighsCosts { get; init; } = true;

    /// <summary>Once this has passed, each component gets its share of the rest of the budget in one batch.</summary>
    public Deadline? HurryAfter { get; init; }

    /// <summary>Returns the start and what the rest of the budget adds to it. Some of that may be of no use.</summary>
    /// <param name="tabu">A node that it may not take.</param>
    public (int[] Targets, int Largest) Spend(int[] start, double budget, long work, int tabu = -1)
    {
        var workAtStart = Work;
        Reset(start);
        var batch = 1;
        while (largestFirst.TryPeek(out var root, out var negatedSize) && -negatedSize > 1)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var before = (removed.Count, Spent: spent, Work);
            Rank(root, batch, budget, tabu);
            TakeChoices(root, budget);
            if (removed.Count == before.Count) break;
            largestFirst.Dequeue();
            for (var at = before.Count; at < removed.Count; at++) AddComponents(problem.Graph.Neighbours(removed[at]));

            var affordable = (budget - spent) / (spent - before.Spent) * (removed.Count - before.Count);
            var stepsLeft = Math.Min(-negatedSize, double.IsNaN(affordable) ? 1 : affordable);
            var walksLeft = Math.Max(2, (double)(workAtStart + work - Work) / (1 + Work - before.Work));
            batch = HurryAfter?.Used >= 1
                ? (int)Math.Max(1, Math.Ceiling(stepsLeft * Largest() / everyNode.Length))
                : (int)Math.Clamp(Math.Ceiling(stepsLeft / walksLeft), 1, 2.0 * batch);
        }
        run.Meter.Add(Work - workAtStart);
        return ([.. removed], Largest());
    }

    private int Largest() => largestFirst.TryPeek(out _, out var negatedSize) ? -negatedSize : 0;

    private void Reset(int[] start)
    {
        foreach (var node in removed) links.SetAbsent(node, false);
        removed.Clear();
        largestFirst.Clear();
        links.Forget();
        spent = 0;
        foreach (var node in start) Remove(node);
        foreach (var node in everyNode)
        {
            if (problem.Cost(node) == 0 && !problem.IsProtected(node)) Remove(node);
        }
        AddComponents(everyNode);
    }

    private void Remove(int node)
    {
        if (links.IsAbsent(node)) return;
        links.SetAbsent(node, true);
        removed.Add(node);
        spent += problem.Cost(node);
    }

    private void AddComponents(ReadOnlySpan<int> nodes)
    {
        foreach (var node in nodes)
        {
            if (links.IsFresh(node)) largestFirst.Enqueue(node, -links.Walk(node).Length);
        }
    }

    private void Rank(int root, int batch, double budget, int tabu)
    {
        void Offer(int choice, double gain, double cost)
        {
            if (!Costs.Fit(spent + cost, budget)) return;
            var value = WeighsCosts ? gain / cost : gain;
            if (choices.Count < batch) choices.Enqueue(choice, value);
            else choices.EnqueueDequeue(choice, value);
        }

        var component = links.Component(root);
        var tieBreak = 1e-3 / component.Length;
        foreach (var node in component)
        {
            if (problem.IsProtected(node) || node == tabu) continue;
            var cutOff = component.Length - links.LargestPiece(node, component.Length);
            Offer(node, cutOff + (tieBreak * problem.Graph.Degree(node)), problem.Cost(node));
        }
        for (var index = 0; index < Cuts.Length; index++)
        {
            if (Estimate(Cuts[index], root, tabu) is var (gain, cost)) Offer(~index, gain, cost);
        }
    }

    // The gain is what the component still has of the cut's side, plus what each node of the separator cuts off alone.
    private (int Gain, double Cost)? Estimate(VertexCut cut, int root, int tabu)
    {
        var whole = links.Below(root);
        (int Count, int CutOff, double Cost) separator = default;
        cutWork += cut.Separator.Length;
        foreach (var node in cut.Separator)
        {
            if (node == tabu) return null;
            if (!links.IsInSubtree(node, root)) continue;
            separator.Count++;
            separator.CutOff += whole - links.LargestPiece(node, whole);
            separator.Cost += problem.Cost(node);
        }
        if (separator.Count < 2) return null;
        cutWork += cut.Side.Length / 2;
        var side = 0;
        foreach (var node in cut.Side) side += links.IsInSubtree(node, root) ? 1 : 0;
        return side == 0 ? null : (Math.Min(side + separator.CutOff, whole - side), separator.Cost);
    }

    private void TakeChoices(int root, double budget)
    {
        // All are read before any is removed, since a removal forgets the depth-first search.
        bool IsInComponent(int node) => links.IsInSubtree(node, root);
        var bestFirst = new Stack<int[]>();
        while (choices.TryDequeue(out var choice, out _))
        {
            bestFirst.Push(choice >= 0 ? [choice] : Array.FindAll(Cuts[~choice].Separator, IsInComponent));
        }
        foreach (var nodes in bestFirst)
        {
            if (Costs.Fit(spent + problem.Cost(nodes), budget)) Array.ForEach(nodes, Remove);
        }
    }
}
