using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Moves single nodes between parts by a heat bath: in each sweep, every node on a border draws one of the parts around
/// it.
/// </summary>
/// <param name="parts">Are changed in place.</param>
/// <param name="ties">Has room for every label.</param>
internal sealed class PartAnnealer(
    Level level, int[] parts, PartLoads loads, ClusterWeights ties, Rng rng, RunContext run)
{
    private const int WorkForVisit = 6;

    // What the lowest price grows by over an annealing, and what a part's own moves by in a sweep.
    private const double PriceGrowth = 4;
    private const float PriceStep = 1.07f;

    // Gumbel noise. Adding some to each option and taking the best is a draw from the heat bath, with no exponentials.
    private static readonly float[] Noise =
        [.. Enumerable.Range(0, 1024).Select(at => (float)-Math.Log(-Math.Log((at + 0.5) / 1024)))];

    private readonly bool[] isAwake = new bool[parts.Length];
    private readonly float[] strengths = Strengths(level);
    private int[] awake = new int[parts.Length];
    private int[] next = new int[parts.Length];
    private int waiting;

    public long Work { get; private set; }

    /// <param name="price">The lowest price of overload at the start.</param>
    public void Anneal(double hot, double cold, double price, int sweeps)
    {
        for (var node = 0; node < parts.Length; node++)
        {
            foreach (var other in level.Graph.Neighbours(node))
            {
                if (parts[other] != parts[node]) Wake(node);
            }
        }
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            var done = (sweep + 1.0) / sweeps;
            var isAnyOver = loads.Reprice((float)(price * Math.Pow(PriceGrowth, done)), PriceStep, PriceStep);
            if (isAnyOver && sweep % 8 == 0) WakeThoseWorthShedding();
            Sweep((float)(hot + ((cold - hot) * done)));
        }
    }

    /// <summary>
    /// Raises prices until no part is over the limit. At some price any node leaves to be on its own.
    /// </summary>
    public void Settle(double cold, double price)
    {
        for (var rise = 1.2f; loads.Reprice((float)price, rise, 1); rise = Math.Min(4, rise * 1.02f))
        {
            WakeThoseWorthShedding();
            Sweep((float)cold);
        }
    }

    private static float[] Strengths(Level level)
    {
        var sums = new float[level.Mass.Length];
        for (var node = 0; node < sums.Length; node++)
        {
            foreach (var weight in level.WeightsOf(node)) sums[node] += weight;
        }
        return sums;
    }

    private void Sweep(float temperature)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        (awake, next, var count, waiting) = (next, awake, waiting, 0);
        Work += 20 + (loads.Count / 2);
        for (var at = 0; at < count; at++)
        {
            run.Poll(at + 1);
            Visit(awake[at], temperature);
        }
    }

    // A node that is on no border falls asleep, until a neighbour moves.
    private void Visit(int node, float temperature)
    {
        var own = parts[node];
        var mass = level.Mass[node];
        Work += WorkForVisit + level.Graph.Degree(node);
        ties.Add(level, node, parts);
        var bits = (ulong)rng.NextBits();
        var refund = loads.RefundToLeave(own, mass);
        var best = own;
        var bestGain = ties[own] - refund + (temperature * Noise[bits & 1023]);
        var isOnBorder = false;
        foreach (var part in ties.Clusters)
        {
            if (part == own) continue;
            isOnBorder = true;
            bits *= 0x9E3779B97F4A7C15;
            var gain = ties[part] - loads.ChargeToEnter(part, mass) + (temperature * Noise[bits >> 54]);
            if (gain > bestGain)
            {
                best = part;
                bestGain = gain;
            }
        }
        ties.Clear();
        if (bestGain < 0 && refund > 0) best = loads.Empty;

        isAwake[node] = false;
        if (isOnBorder || best != own) Wake(node);
        if (best == own) return;
        loads.Move(mass, own, parts[node] = best);
        foreach (var other in level.Graph.Neighbours(node)) Wake(other);
    }

    private void WakeThoseWorthShedding()
    {
        Work += parts.Length / 4;
        for (var node = 0; node < parts.Length; node++)
        {
            if (loads.RefundToLeave(parts[node], level.Mass[node]) >= strengths[node]) Wake(node);
        }
    }

    private void Wake(int node)
    {
        if (!isAwake[node]) isAwake[next[waiting++] = node] = true;
    }
}
