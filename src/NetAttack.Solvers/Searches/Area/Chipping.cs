using System.Diagnostics;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Anneals the set and its order together, in sweeps that each move every target. Safe on any thread.
/// </summary>
internal sealed class Chipping(NodeProblem problem, RunContext setUp)
{
    private const int WorkPerTarget = 80;

    private readonly FoldedGraph folded = new(problem, setUp);

    /// <summary>The work of one pass over what needs a decision.</summary>
    public long Size => folded.Graph.NodeCount + (2L * folded.Graph.EdgeCount);

    /// <param name="schedule">
    /// Its temperatures are shares of the mean time until a node falls off, and fall geometrically.
    /// </param>
    public Ordering Anneal(Ordering start, Schedule schedule, Rng rng, RunContext run)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var work = 0L;
        var unit = start.Area / start.Largest[0];
        var line = new Timeline(folded);
        var order = folded.Fold(start.Targets);
        var moves = new ChipMoves(folded, line, rng);
        for (double fraction; (fraction = schedule.Fraction(work, startedAt)) < 1;)
        {
            run.Report(fraction);
            line.Set(order, run);
            var temperature =
                unit * schedule.Cooling.From * Math.Pow(schedule.Cooling.To / schedule.Cooling.From, fraction);
            for (var slot = 0; slot < order.Length; slot++)
            {
                run.Poll(slot);
                moves.Move(line.Targets[slot], temperature);
                work += WorkPerTarget + (3 * folded.Graph.Degree(line.Targets[slot]));
            }
            work += (3L * folded.Graph.NodeCount) + (2L * folded.Graph.EdgeCount);
            order = BySlot(line.Targets, moves.Evicted, line.Pieces.Places);
            moves.Evicted.Clear();
        }
        return Ordering.Tidied(problem, folded.Unfold(order), run);
    }

    // A counting sort that fills each slot from its end, so that a slot's owner comes after those that moved in before
    // it.
    private static int[] BySlot(int[] owners, List<int> evicted, int[] places)
    {
        var ends = new int[owners.Length];
        var sorted = new List<(int Node, int Slot)>(owners.Length + evicted.Count);
        void Take(int node)
        {
            if (places[node] < 0) return;
            sorted.Add((node, places[node]));
            ends[places[node]]++;
            places[node] = Pieces.None;
        }

        for (var slot = 0; slot < owners.Length; slot++)
        {
            if (places[owners[slot]] == slot) Take(owners[slot]);
        }
        foreach (var node in owners) Take(node);
        foreach (var node in evicted) Take(node);
        for (var slot = 1; slot < ends.Length; slot++) ends[slot] += ends[slot - 1];
        var order = new int[sorted.Count];
        foreach (var (node, slot) in sorted) order[--ends[slot]] = node;
        return order;
    }
}
