using System.Diagnostics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// For a budget that cannot break the giant component, and only chips pieces off it. The state is the set of chipped
/// nodes; the targets are their other neighbours, and the gain is all that the giant loses. So one move buys a node's
/// whole border, where moving targets would have to climb a step for each. Most moves are refused on that alone, in
/// O(1). The pairs within chips are a second test, which keeps the balance exact (delayed acceptance; Christen and Fox,
/// 2005).
/// </summary>
internal sealed class ChipAnnealer(ChipGraph folded, Purse purse, Rng rng)
{
    private readonly Graph graph = folded.Graph;
    private readonly double[] price = folded.Price;
    private readonly bool[] isChipped = new bool[folded.Graph.NodeCount];

    // Of the chipped nodes among a node and its neighbours: how many, and their numbers' XOR, which names a sole one.
    private readonly (int Count, int Xor)[] covers = new (int, int)[folded.Graph.NodeCount];

    // What chipping a node off costs and gains, the others being as they are.
    private readonly (double Cost, double Mass)[] stakes = new (double, double)[folded.Graph.NodeCount];
    private readonly BestSeen best = new(folded.Graph.NodeCount);
    private readonly PartLabels chips = new(folded.Graph, folded.Mass);
    private readonly int[] others = new int[folded.Graph.NodeCount];
    private readonly List<int> touched = [];
    private long giant = folded.Mass.Sum();
    private long work;

    /// <returns>The targets.</returns>
    public int[] Run(int[] chipped, Schedule schedule, RunContext run)
    {
        var startedAt = Stopwatch.GetTimestamp();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            run.Poll(node);
            stakes[node].Cost -= price[node];
            Restake(node, 1);
        }
        foreach (var node in chipped) Flip(node);
        for (double fraction; (fraction = schedule.Fraction(work, startedAt)) < 1;)
        {
            run.Report(fraction);
            purse.Steer(schedule, fraction);
            Relabel(run);
            if (fraction > 0.5) Record();
            Sweep(isLate: fraction > 0.5, run);
        }
        return folded.Border(best.Members());
    }

    private void Sweep(bool isLate, RunContext run)
    {
        work += 20 + (graph.NodeCount / 2);
        var temperature = purse.Temperature;
        for (var node = 0; node < stakes.Length; node++)
        {
            var sign = isChipped[node] ? -1.0 : 1.0;
            var rise = purse.Charge(sign * stakes[node].Cost) - (sign * stakes[node].Mass * giant);
            if (rise >= temperature * Noise.Draw(rng)) continue;
            run.Poll(node);
            if (isChipped[node]) chips.Remove(node);
            else if (!TryJoinChips(node)) continue;
            Flip(node);
            if (isLate) Record();
        }
    }

    private void Record()
    {
        if (purse.IsWithinBudget) best.Offer(Outcome.PairsAmong(giant) + chips.Pairs);
    }

    private void Relabel(RunContext run)
    {
        var count = 0;
        for (var node = 0; node < others.Length; node++)
        {
            others[count] = node;
            count += isChipped[node] ? 0 : 1;
        }
        work += chips.Relabel(others.AsSpan(0, count), run) - (3L * others.Length);
    }

    private bool TryJoinChips(int node)
    {
        long size = folded.Mass[node];
        long joined = 0;
        touched.Clear();
        foreach (var other in graph.Neighbours(node))
        {
            var label = chips.Of(other);
            if (label == PartLabels.Removed) continue;
            ref var chip = ref chips[label];
            if (chip.Slot < touched.Count && touched[chip.Slot] == label) continue;
            chip.Slot = touched.Count;
            touched.Add(label);
            joined += size * chip.Size;
            size += chip.Size;
        }
        work += 4 + graph.Degree(node);
        if (joined > 0 && rng.NextDouble() > Math.Exp(-joined / purse.Temperature)) return false;
        var home = touched.Count > 0 ? touched[0] : chips.New();
        for (var at = 1; at < touched.Count; at++) chips.Merge(touched[at], home);
        chips.Add(node, home);
        return true;
    }

    private void Flip(int node)
    {
        var stake = stakes[node];
        var sign = isChipped[node] ? -1 : 1;
        isChipped[node] = sign > 0;
        best.Toggle(node);
        purse.Spent += sign * stake.Cost;
        giant -= sign * (long)stake.Mass;
        Cover(node, node, sign);
        foreach (var other in graph.Neighbours(node)) Cover(other, node, sign);
        stakes[node] = stake;
        work += 4 + graph.Degree(node);
    }

    // A node counts in all the stakes around it while no chip covers it, and in that of its chip while just one does.
    private void Cover(int node, int chip, int sign)
    {
        ref var cover = ref covers[node];
        var (rivals, rival) = sign > 0 ? cover : (cover.Count - 1, cover.Xor ^ chip);
        cover = (cover.Count + sign, cover.Xor ^ chip);
        if (rivals == 0) Restake(node, -sign);
        else if (rivals == 1) Add(rival, -sign * price[node], -sign * folded.Mass[node]);
    }

    private void Restake(int node, int sign)
    {
        var cost = sign * price[node];
        var mass = (double)sign * folded.Mass[node];
        Add(node, cost, mass);
        foreach (var other in graph.Neighbours(node)) Add(other, cost, mass);
        work += 1 + (graph.Degree(node) / 2);
    }

    private void Add(int node, double cost, double mass)
    {
        ref var stake = ref stakes[node];
        stake.Cost += cost;
        stake.Mass += mass;
    }
}
