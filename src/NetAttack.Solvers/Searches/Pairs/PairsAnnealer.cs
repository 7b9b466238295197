using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Simulated annealing of pairs + price × cost over sets of targets. A move reinserts a target in O(degree): with each
/// part beside it, it either merges or removes its neighbours there. Labels do not see that a removal would split a
/// part, so between sweeps a low-link pass finds the cut nodes.
/// </summary>
internal sealed class PairsAnnealer
{
    // A sweep's fixed cost in edge visits, beyond what the driver counts.
    private const int WorkPerSweep = 11;

    // The components are relabelled once the sweeps have done this many times the work of a relabelling.
    private const double SweepsPerRelabelling = 1.5;
    private const int TargetsPerRandomRemoval = 32;

    // A cut is small if it parts less than this share of its component's pairs.
    private const double SmallCutShare = 0.1;

    private readonly FoldedGraph folded;
    private readonly BudgetPenalty penalty;
    private readonly Rng rng;
    private readonly ReinsertionAnnealer annealer;
    private readonly PartLabels parts;
    private readonly AdjacentParts adjacent;
    private readonly CutNodeGains gains;
    private readonly BestSetTracker best;

    // The pairs that each node's removal would part by splitting its component, as of the last low-link pass.
    private readonly long[] splits;
    private long relabelAt;
    private bool isRecording;

    public PairsAnnealer(FoldedGraph folded, BudgetPenalty penalty, Rng rng, RunContext setUp)
    {
        this.folded = folded;
        this.penalty = penalty;
        this.rng = rng;
        annealer = new ReinsertionAnnealer(folded.Graph, folded.Price) { SkipFrom = 6, MostSkips = 30 };
        parts = new PartLabels(folded.Graph, folded.Mass);
        splits = new long[folded.Graph.NodeCount];
        adjacent = new AdjacentParts(folded.Graph, folded.Mass, folded.Price, parts, splits);
        gains = new CutNodeGains(folded.Graph, folded.Mass, setUp);
        best = new BestSetTracker(folded.Graph.NodeCount);
    }

    /// <summary>
    /// Returns the best set of the run's second half. The start would often beat it, and add nothing.
    /// </summary>
    public int[] Run(int[] start, Schedule schedule, RunContext run)
    {
        if (folded.Graph.NodeCount == 0) return [];
        var move = new Move(this);
        foreach (var node in start) MarkRemoved(node);
        foreach (var fraction in schedule.Sweeps(() => annealer.Work, run))
        {
            isRecording = fraction > 0.5;
            penalty.Steer(annealer.Cost, schedule.Cooling, fraction);
            move.Prepare(run);
            annealer.Sweep(ref move, penalty.Temperature, run);
            RemoveAtRandom();
            annealer.Work += WorkPerSweep;
        }
        return best.Members();
    }

    private void RelabelIfDue(RunContext run)
    {
        if (annealer.Work < relabelAt && !parts.IsRunningOut) return;
        gains.Survey(annealer.Removed, RemoveCutNodes);
        var visits = parts.Relabel(annealer.Removed, run);
        annealer.Work += visits + CutNodeGains.WorkFor(folded.Graph);
        relabelAt = annealer.Work + (long)(SweepsPerRelabelling * visits);
        Record();
    }

    // Returns the rise in pairs, plus the charge for the change in spending.
    private double Plan(int node)
    {
        var beside = adjacent.Survey(node);
        MoveDearestToFront(beside);
        var price = penalty.PriceAt(annealer.Cost);
        var temperature = penalty.Temperature;
        long size = folded.Mass[node];
        var pairs = PairsSolution.PairsAmong(size);
        var spending = -folded.Price[node];
        foreach (ref var part in beside)
        {
            var joined = size * part.Size;
            var parted = PairsSolution.PairsLost(part.Size, part.Mass) + part.Split;
            part.IsJoined = joined + parted - (price * part.Price) < temperature * LogisticNoise.Draw(rng);
            pairs += part.IsJoined ? joined : -parted;
            if (part.IsJoined) size += part.Size;
            else spending += part.Price;
        }
        return pairs + penalty.Charge(annealer.Cost, spending);
    }

    // The first part is the cheapest to join, so it should be the dearest to cut off. A random start breaks ties.
    private void MoveDearestToFront(Span<AdjacentParts.Entry> beside)
    {
        if (beside.Length < 2) return;
        var dearest = rng.Next(beside.Length);
        for (var at = 0; at < beside.Length; at++)
        {
            if (beside[at].Price > beside[dearest].Price) dearest = at;
        }
        (beside[0], beside[dearest]) = (beside[dearest], beside[0]);
    }

    private void Reinsert(int node)
    {
        var before = annealer.Removed.Length;
        adjacent.Reinsert(node, annealer);
        splits[node] = 0;
        best.Toggle(node);
        foreach (var other in annealer.Removed[before..]) best.Toggle(other);
        Record();
    }

    // This is how a new border starts, deep within a part.
    private void RemoveAtRandom()
    {
        for (var tries = 1 + (annealer.Removed.Length / TargetsPerRandomRemoval); tries > 0; tries--)
        {
            annealer.Work += 3;
            var node = rng.Next(folded.Graph.NodeCount);
            if (parts.Of(node) == PartLabels.Removed) continue;
            var gain = PairsSolution.PairsLost(parts[parts.Of(node)].Size, folded.Mass[node]);
            if (Profit(node, gain) > 0)
            {
                annealer.Work += parts.Remove(node);
                MarkRemoved(node);
            }
        }
    }

    // Small cuts hardly affect each other, so all that pay are made. Of the others only the best is.
    private void RemoveCutNodes(ReadOnlySpan<CutNodeGains.Cut> component, int size)
    {
        var chosen = (Node: -1, Profit: 0.0);
        foreach (var (node, gain) in component)
        {
            splits[node] = gain - PairsSolution.PairsLost(size, folded.Mass[node]);
            var profit = Profit(node, gain);
            var isSmallCut = splits[node] > 0 && gain < SmallCutShare * PairsSolution.PairsAmong(size);
            if (profit > 0 && isSmallCut) MarkRemoved(node);
            else if (profit > chosen.Profit) chosen = (node, profit);
        }
        if (chosen.Node >= 0) MarkRemoved(chosen.Node);
    }

    private double Profit(int node, long gain) =>
        gain - penalty.Charge(annealer.Cost, folded.Price[node]) + (penalty.Temperature * LogisticNoise.Draw(rng));

    private void MarkRemoved(int node)
    {
        annealer.MarkRemoved(node);
        best.Toggle(node);
    }

    private void Record()
    {
        if (isRecording && penalty.Allows(annealer.Cost)) best.Offer(parts.Pairs);
    }

    private readonly struct Move(PairsAnnealer owner) : IReinsertionMove
    {
        public void Prepare(RunContext run) => owner.RelabelIfDue(run);

        public double Plan(int node) => owner.Plan(node);

        public bool Accepts(double rise) => rise < LogisticNoise.Draw(owner.rng);

        public void Apply(int node) => owner.Reinsert(node);
    }
}
