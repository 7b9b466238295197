using System.Diagnostics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Simulated annealing over valid sets. A move returns one removed node and evicts the neighbours that stand in its
/// way; a subclass says which those are. The best set seen is kept.
/// </summary>
/// <param name="price">Each node's; infinite for one that must stay.</param>
internal abstract class Annealer(Graph graph, double[] price, Rng rng)
{
    // A move's fixed cost, in edge visits.
    private const int WorkPerMove = 12;

    // A node whose return would cost more than this many temperatures rests, half a sweep for each one beyond.
    private const double RestFrom = 7;
    private const int LongestRest = 60;

    // Beyond this many temperatures a move is never taken.
    private const double Hopeless = 20;

    private readonly int[] removed = new int[graph.NodeCount];

    // Parallel to removed: how many sweeps each node sits out.
    private readonly byte[] rest = new byte[graph.NodeCount];
    private int removedCount;
    private double cost;

    protected Graph Graph { get; } = graph;

    protected double[] Price { get; } = price;

    protected Rng Rng { get; } = rng;

    protected long Work { get; set; }

    /// <param name="unit">A target's typical price.</param>
    /// <param name="keepsBest">False gives the last set, for an annealing that is to go on from there.</param>
    public int[] Run(int[] start, Schedule schedule, double unit, RunContext run, bool keepsBest = true)
    {
        var startedAt = Stopwatch.GetTimestamp();
        foreach (var node in start) MarkRemoved(node);
        var best = new List<int>(start);
        var bestCost = cost;
        for (double fraction; removedCount > 0 && (fraction = schedule.Fraction(Work, startedAt)) < 1;)
        {
            run.Report(fraction);
            BeforeSweep(removed.AsSpan(0, removedCount), run);
            Sweep(unit * schedule.Temperature(fraction), run);
            if (!keepsBest || cost > bestCost) continue;
            best.Clear();
            best.AddRange(removed.AsSpan(0, removedCount));
            bestCost = cost;
        }
        return keepsBest ? [.. best] : removed[..removedCount];
    }

    /// <summary>Builds the state before the first sweep, and refreshes it when that is due.</summary>
    protected abstract void BeforeSweep(ReadOnlySpan<int> removed, RunContext run);

    /// <summary>Plans the node's return, and gives the price of what it would evict.</summary>
    protected abstract double Plan(int node);

    /// <summary>Carries out the last plan, calling <see cref="MarkRemoved"/> for each node evicted.</summary>
    protected abstract void Apply(int node);

    protected void MarkRemoved(int node)
    {
        removed[removedCount] = node;
        rest[removedCount] = 0;
        removedCount++;
        cost += Price[node];
    }

    // Metropolis, except that a free move is sometimes passed up, or all the borders would swing in step.
    private bool Accepts(double rise) =>
        rise <= 0 ? Rng.Next(8) > 0 : rise < Hopeless && Rng.NextDouble() < Math.Exp(-rise);

    // Backwards, so that a node just evicted waits for the next sweep and does not undo its own eviction.
    private void Sweep(double temperature, RunContext run)
    {
        Work += 1 + (removedCount / 4);
        for (var at = removedCount - 1; at >= 0; at--)
        {
            run.Poll(at);
            if (rest[at] > 0)
            {
                rest[at]--;
                continue;
            }
            var node = removed[at];
            Work += WorkPerMove + Graph.Degree(node);
            var rise = (Plan(node) - Price[node]) / temperature;
            if (Accepts(rise))
            {
                removedCount--;
                removed[at] = removed[removedCount];
                rest[at] = rest[removedCount];
                cost -= Price[node];
                Apply(node);
            }
            else if (rise > RestFrom)
            {
                // Hubs are the dearest nodes to look at and the least likely to move, so they are looked at seldom.
                rest[at] = (byte)Math.Min(LongestRest, (rise - RestFrom) / 2);
            }
        }
    }
}
