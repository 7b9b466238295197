using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Simulated annealing of the set and its order together. Each sweep builds an <see cref="EliminationTree"/>, and
/// offers every target to <see cref="OrderMoves"/>. Any number of threads may use one instance.
/// </summary>
internal sealed class OrderAnnealer(NodeProblem problem, RunContext setUp)
{
    private const int WorkPerTarget = 80;

    private readonly FoldedGraph folded = new(problem, setUp);

    /// <summary>The work of one pass over the nodes that need a decision.</summary>
    public long Size => folded.Size;

    /// <param name="schedule">Its temperatures are shares of the mean time until a node is cut off.</param>
    public RemovalOrder Anneal(RemovalOrder start, Schedule schedule, Rng rng, RunContext run)
    {
        var work = 0L;
        var order = folded.Fold(start.Targets);
        var tree = new EliminationTree(folded);
        var moves = new OrderMoves(folded, tree, rng);
        foreach (var fraction in schedule.Sweeps(() => work, run))
        {
            tree.Build(order, run);
            var temperature = start.Area / start.Largest[0] * schedule.Cooling.Geometric(fraction);
            for (var slot = 0; slot < order.Length; slot++)
            {
                run.Poll(slot);
                moves.Move(tree.Targets[slot], temperature);
                work += WorkPerTarget + (3 * folded.Graph.Degree(tree.Targets[slot]));
            }
            work += (3L * folded.Graph.NodeCount) + (2L * folded.Graph.EdgeCount);
            order = SortBySlot(tree.Targets, moves.Evicted, tree.Components.Places);
            moves.Evicted.Clear();
        }
        return RemovalOrder.Interleaved(problem, folded.Unfold(order), run);
    }

    // A counting sort that fills each slot from its end, so a slot's owner comes after the nodes that moved into it.
    private static int[] SortBySlot(int[] owners, List<int> evicted, int[] places)
    {
        var ends = new int[owners.Length];
        var targets = new List<(int Node, int Slot)>(owners.Length + evicted.Count);
        void Take(int node)
        {
            if (places[node] < 0) return;
            targets.Add((node, places[node]));
            ends[places[node]]++;
            places[node] = EliminationTree.None;
        }

        for (var slot = 0; slot < owners.Length; slot++)
        {
            if (places[owners[slot]] == slot) Take(owners[slot]);
        }
        foreach (var node in owners) Take(node);
        foreach (var node in evicted) Take(node);
        for (var slot = 1; slot < ends.Length; slot++) ends[slot] += ends[slot - 1];
        var order = new int[targets.Count];
        foreach (var (node, slot) in targets) order[--ends[slot]] = node;
        return order;
    }
}
