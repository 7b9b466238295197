using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Simulated annealing of a vertex separator's smaller shore, for a budget that cannot break the giant component. The
/// state is the set of nodes that are cut off, the targets are their other neighbours, and the gain is all that the
/// giant loses. One move thus buys a node's whole neighbourhood, where moving targets would climb a step for each. Most
/// moves are refused on that alone, in O(1). The pairs within the shore are a second test, which keeps the balance
/// exact (delayed acceptance; Christen and Fox 2005).
/// </summary>
internal sealed class ShoreAnnealer(ShoreGraph folded, BudgetPenalty penalty, Rng rng)
{
    private readonly Graph graph = folded.Graph;
    private readonly double[] price = folded.Price;
    private readonly bool[] isInShore = new bool[folded.Graph.NodeCount];

    // Of the shore's nodes among a node and its neighbours: how many, and their numbers' XOR, which names a sole one.
    private readonly (int Count, int Xor)[] covers = new (int, int)[folded.Graph.NodeCount];

    // What each node costs and takes from the giant by being in the shore, the others being as they are.
    private readonly (double Cost, double Mass)[] margins = new (double, double)[folded.Graph.NodeCount];
    private readonly BestSetTracker best = new(folded.Graph.NodeCount);
    private readonly PartLabels parts = new(folded.Graph, folded.Mass);
    private readonly int[] outside = new int[folded.Graph.NodeCount];
    private readonly List<int> touched = [];
    private long giant = folded.Mass.Sum();
    private double spent;
    private long work;

    /// <summary>Returns the targets of the best state in the run's second half.</summary>
    public int[] Run(int[] shore, Schedule schedule, RunContext run)
    {
        for (var node = 0; node < graph.NodeCount; node++)
        {
            run.Poll(node);
            margins[node].Cost -= price[node];
            AddToMarginsAround(node, 1);
        }
        foreach (var node in shore) Flip(node);
        foreach (var fraction in schedule.Sweeps(() => work, run))
        {
            penalty.Steer(spent, schedule.Cooling, fraction);
            Relabel(run);
            if (fraction > 0.5) Record();
            Sweep(isRecording: fraction > 0.5, run);
        }
        return folded.Separator(best.Members());
    }

    private void Sweep(bool isRecording, RunContext run)
    {
        work += 20 + (graph.NodeCount / 2);
        var temperature = penalty.Temperature;
        for (var node = 0; node < margins.Length; node++)
        {
            var sign = isInShore[node] ? -1.0 : 1.0;
            var rise = penalty.Charge(spent, sign * margins[node].Cost) - (sign * margins[node].Mass * giant);
            if (rise >= temperature * LogisticNoise.Draw(rng)) continue;
            run.Poll(node);
            if (isInShore[node]) parts.Remove(node);
            else if (!TryJoinParts(node)) continue;
            Flip(node);
            if (isRecording) Record();
        }
    }

    private void Record()
    {
        if (penalty.Allows(spent)) best.Offer(PairsSolution.PairsAmong(giant) + parts.Pairs);
    }

    private void Relabel(RunContext run)
    {
        var count = 0;
        for (var node = 0; node < outside.Length; node++)
        {
            outside[count] = node;
            count += isInShore[node] ? 0 : 1;
        }
        work += parts.Relabel(outside.AsSpan(0, count), run) - (3L * outside.Length);
    }

    // The second test: the node joins the parts of the shore beside it, unless that connects too many pairs.
    private bool TryJoinParts(int node)
    {
        long size = folded.Mass[node];
        var joined = 0L;
        touched.Clear();
        foreach (var other in graph.Neighbours(node))
        {
            var label = parts.Of(other);
            if (label == PartLabels.Removed) continue;
            ref var part = ref parts[label];
            if (part.Slot < touched.Count && touched[part.Slot] == label) continue;
            part.Slot = touched.Count;
            touched.Add(label);
            joined += size * part.Size;
            size += part.Size;
        }
        work += 4 + graph.Degree(node);
        if (joined > 0 && rng.NextDouble() > Math.Exp(-joined / penalty.Temperature)) return false;
        var home = touched.Count > 0 ? touched[0] : parts.New();
        for (var at = 1; at < touched.Count; at++) parts.Merge(touched[at], home);
        parts.Add(node, home);
        return true;
    }

    private void Flip(int node)
    {
        var margin = margins[node];
        var sign = isInShore[node] ? -1 : 1;
        isInShore[node] = sign > 0;
        best.Toggle(node);
        spent += sign * margin.Cost;
        giant -= sign * (long)margin.Mass;
        Cover(node, node, sign);
        foreach (var other in graph.Neighbours(node)) Cover(other, node, sign);
        margins[node] = margin;
        work += 4 + graph.Degree(node);
    }

    // A node counts in all the margins around it while nothing covers it, and in its cover's margin while one does.
    private void Cover(int node, int flipped, int sign)
    {
        var before = covers[node];
        covers[node] = (before.Count + sign, before.Xor ^ flipped);
        var others = sign > 0 ? before : covers[node];
        if (others.Count == 0) AddToMarginsAround(node, -sign);
        else if (others.Count == 1) AddToMargin(others.Xor, -sign * price[node], -sign * folded.Mass[node]);
    }

    private void AddToMarginsAround(int node, int sign)
    {
        var cost = sign * price[node];
        var mass = (double)sign * folded.Mass[node];
        AddToMargin(node, cost, mass);
        foreach (var other in graph.Neighbours(node)) AddToMargin(other, cost, mass);
        work += 1 + (graph.Degree(node) / 2);
    }

    private void AddToMargin(int node, double cost, double mass)
    {
        ref var margin = ref margins[node];
        margin.Cost += cost;
        margin.Mass += mass;
    }
}
