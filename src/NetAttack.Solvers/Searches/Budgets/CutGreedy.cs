using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Takes whatever cuts the most off the largest component for its cost, again and again: a node, or the border of a
/// chip. Ties go to the higher degree, and free nodes are all taken first. A step costs a walk of that component, so
/// where the work would not last, it takes several at once.
/// </summary>
internal sealed class CutGreedy(NodeProblem problem, RunContext run)
{
    private readonly LowLinks links = new(problem.Graph, run);
    private readonly int[] everyNode = [.. Enumerable.Range(0, problem.Graph.NodeCount)];
    private readonly PriorityQueue<int, int> largestFirst = new();

    // Nodes, and the complements of chips' indices.
    private readonly PriorityQueue<int, double> leaders = new();
    private readonly List<int> removed = [];
    private double spent;
    private long chipWork;

    /// <summary>Edge visits so far.</summary>
    public long Work => links.Work + chipWork;

    public Chip[] Chips { get; set; } = [];

    /// <summary>False takes the most damaging choice that is affordable, whatever it costs.</summary>
    public bool WeighsCosts { get; init; } = true;

    /// <summary>
    /// The start and what the rest of the budget adds to it, in the order taken. Not all of it need be of use.
    /// </summary>
    /// <param name="spared">A node that it may not take.</param>
    public (int[] Targets, int Largest) Spend(int[] start, double budget, long work, int spared = -1)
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
        var until = Work + work;
        var batch = 1;
        AddComponents(everyNode);
        while (largestFirst.TryPeek(out var root, out var size) && -size > 1)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var count = removed.Count;
            var spentBefore = spent;
            var workBefore = Work;
            Rank(root, batch, budget, spared);
            TakeLeaders(root, budget);
            if (removed.Count == count) break;
            largestFirst.Dequeue();
            for (var at = count; at < removed.Count; at++) AddComponents(problem.Graph.Neighbours(removed[at]));

            var stepsLeft = Math.Min(-size, (budget - spent) / (spent - spentBefore) * (removed.Count - count));
            var walksLeft = Math.Max(2, (double)(until - Work) / (1 + Work - workBefore));
            batch = (int)Math.Clamp(Math.Ceiling(stepsLeft / walksLeft), 1, 2.0 * batch);
        }
        return ([.. removed], largestFirst.TryPeek(out _, out var largest) ? -largest : 0);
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

    private void Rank(int root, int batch, double budget, int spared)
    {
        void Offer(int choice, double gain, double cost)
        {
            if (Costs.IsBelow(budget, spent + cost)) return;
            var value = WeighsCosts ? gain / cost : gain;
            if (leaders.Count < batch) leaders.Enqueue(choice, value);
            else leaders.EnqueueDequeue(choice, value);
        }

        var component = links.Component(root);
        var tieBreak = 1e-3 / component.Length;
        foreach (var node in component)
        {
            if (problem.IsProtected(node) || node == spared) continue;
            Offer(
                node,
                component.Length - links.LargestPiece(node, component.Length) + (tieBreak * problem.Graph.Degree(node)),
                problem.Cost(node));
        }
        for (var index = 0; index < Chips.Length; index++)
        {
            if (Appraise(Chips[index], root, spared) is var (gain, cost)) Offer(~index, gain, cost);
        }
    }

    // An estimate: what is left of the chip, and what hangs on each node of its border.
    private (int Gain, double Cost)? Appraise(Chip chip, int root, int spared)
    {
        var whole = links.Below(root);
        var border = 0;
        var hanging = 0;
        var inner = 0;
        var cost = 0.0;
        chipWork += chip.Border.Length;
        foreach (var node in chip.Border)
        {
            if (node == spared) return null;
            if (!links.IsInSubtree(node, root)) continue;
            border += 1;
            hanging = hanging + whole - links.LargestPiece(node, whole);
            cost += problem.Cost(node);
        }
        if (border < 2) return null;
        chipWork += chip.Inner.Length / 2;
        foreach (var node in chip.Inner) inner += links.IsInSubtree(node, root) ? 1 : 0;
        return inner == 0 ? null : (Math.Min(inner + hanging, whole - inner), cost);
    }

    private void TakeLeaders(int root, double budget)
    {
        // Chosen before any is removed, since that forgets the walk.
        var choices = new Stack<int[]>();
        while (leaders.TryDequeue(out var choice, out _))
        {
            choices.Push(
                choice >= 0 ? [choice] : Array.FindAll(Chips[~choice].Border, node => links.IsInSubtree(node, root)));
        }
        foreach (var nodes in choices.Where(nodes => !Costs.IsBelow(budget, spent + problem.Cost(nodes))))
        {
            foreach (var node in nodes) Remove(node);
        }
    }
}
