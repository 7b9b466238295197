using System.Diagnostics;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Anneals pairs + price × cost over sets of targets. A move returns a target, in O(degree). Labels do not see that a
/// removal would split a part, so between sweeps a low-link pass finds the cut nodes.
/// </summary>
internal sealed class PieceAnnealer
{
    private const int WorkPerMove = 12;

    // A node whose return would cost more than this many temperatures rests, half a sweep for each one beyond.
    private const double RestFrom = 6;
    private const int LongestRest = 30;

    // Sweeps get this much work for each unit that relabelling takes.
    private const double SweepsPerRelabelling = 1.5;
    private const int TargetsPerRandomEviction = 32;

    // A cut that parts less than this share of a component's pairs is a chip.
    private const double ChipShare = 0.1;

    private readonly FoldedGraph folded;
    private readonly Purse purse;
    private readonly Rng rng;
    private readonly RunContext run;
    private readonly PartLabels parts;
    private readonly Homecoming homecoming;
    private readonly CutGains gains;
    private readonly BestSeen best;
    private readonly long[] splits;
    private readonly int[] removed;

    // Parallel to removed: how many sweeps each node sits out.
    private readonly byte[] rest;
    private int removedCount;
    private long work;

    public PieceAnnealer(FoldedGraph folded, Purse purse, Rng rng, RunContext run)
    {
        var nodes = folded.Graph.NodeCount;
        this.folded = folded;
        this.purse = purse;
        this.rng = rng;
        this.run = run;
        parts = new PartLabels(folded.Graph, folded.Mass);
        gains = new CutGains(folded.Graph, folded.Mass, run);
        splits = new long[nodes];
        homecoming = new Homecoming(folded, parts, splits, purse, rng);
        best = new BestSeen(nodes);
        removed = new int[nodes];
        rest = new byte[nodes];
    }

    /// <summary>The best set of the run's second half: the start would often win, and teach nothing.</summary>
    public int[] Run(int[] start, Schedule schedule)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var relabelAt = 0L;
        foreach (var node in start) MarkRemoved(node);
        for (double fraction; removed.Length > 0 && (fraction = schedule.Fraction(work, startedAt)) < 1;)
        {
            run.Report(fraction);
            purse.Steer(schedule, fraction);
            if (work >= relabelAt || parts.IsRunningOut)
            {
                gains.Survey(removed.AsSpan(0, removedCount), Cut);
                var visits = parts.Relabel(removed.AsSpan(0, removedCount), run);
                work += visits + CutGains.WorkFor(folded.Graph);
                relabelAt = work + (long)(SweepsPerRelabelling * visits);
                if (fraction > 0.5) Record();
            }
            Sweep(isLate: fraction > 0.5);
            EvictAtRandom();
        }
        return best.Members();
    }

    private void Record()
    {
        if (purse.IsWithinBudget) best.Offer(parts.Pairs);
    }

    // Backwards, so that a node just evicted waits for the next sweep and does not undo its own eviction.
    private void Sweep(bool isLate)
    {
        work += WorkPerMove + (removedCount / 4);
        for (var at = removedCount - 1; at >= 0; at--)
        {
            run.Poll(at);
            if (rest[at] > 0)
            {
                rest[at]--;
                continue;
            }
            work += WorkPerMove + folded.Graph.Degree(removed[at]);
            var rise = homecoming.Plan(removed[at]) / purse.Temperature;
            if (rise < Noise.Draw(rng))
            {
                Return(at);
                if (isLate) Record();
            }
            else if (rise > RestFrom)
            {
                rest[at] = (byte)Math.Min(LongestRest, (rise - RestFrom) / 2);
            }
        }
    }

    private void Return(int at)
    {
        var node = removed[at];
        var home = homecoming.Merge();
        removedCount--;
        removed[at] = removed[removedCount];
        rest[at] = rest[removedCount];
        purse.Spent -= folded.Price[node];
        best.Toggle(node);
        splits[node] = 0;
        foreach (var other in folded.Graph.Neighbours(node))
        {
            var label = parts.Of(other);
            if (label != PartLabels.Removed && label != home) Evict(other);
        }
        parts.Add(node, home);
        work += folded.Graph.Degree(node);
    }

    // This is how a new border starts, deep within a part.
    private void EvictAtRandom()
    {
        for (var tries = 1 + (removedCount / TargetsPerRandomEviction); tries > 0; tries--, work += 3)
        {
            var node = rng.Next(removed.Length);
            if (parts.Of(node) == PartLabels.Removed) continue;
            var size = parts[parts.Of(node)].Size;
            if (Profit(node, Outcome.PairsLost(size, folded.Mass[node])) > 0) Evict(node);
        }
    }

    // Small chips hardly affect each other, so all that pay are taken. Of the other cuts only the best is.
    private void Cut(ReadOnlySpan<CutGains.Cut> component, int size)
    {
        var chosen = -1;
        var most = 0.0;
        foreach (var cut in component)
        {
            var split = splits[cut.Node] = cut.Gain - Outcome.PairsLost(size, folded.Mass[cut.Node]);
            var profit = Profit(cut.Node, cut.Gain);
            if (profit > 0 && split > 0 && cut.Gain < ChipShare * Outcome.PairsAmong(size))
            {
                MarkRemoved(cut.Node);
            }
            else if (profit > most)
            {
                chosen = cut.Node;
                most = profit;
            }
        }
        if (chosen >= 0) MarkRemoved(chosen);
    }

    private double Profit(int node, long gain) =>
        gain - purse.Charge(folded.Price[node]) + (purse.Temperature * Noise.Draw(rng));

    private void Evict(int node)
    {
        work += parts.Remove(node);
        MarkRemoved(node);
    }

    private void MarkRemoved(int node)
    {
        removed[removedCount] = node;
        rest[removedCount] = 0;
        removedCount++;
        purse.Spent += folded.Price[node];
        best.Toggle(node);
    }
}
