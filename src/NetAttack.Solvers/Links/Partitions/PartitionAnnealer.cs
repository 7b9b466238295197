using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// Heat-bath annealing of a partition: in each sweep, every node on a border draws one of the parts around it. Its
/// length is a count of sweeps, so that each level of a multilevel scheme gets the same.
/// </summary>
/// <param name="parts">Are changed in place.</param>
/// <param name="weightTo">Has room for every label.</param>
internal sealed class PartitionAnnealer(
    Level level, int[] parts, PartLoads loads, ClusterWeights weightTo, Rng rng, RunContext run)
{
    private const int WorkForVisit = 6;

    // The factors by which the lowest penalty grows over an annealing, and a part's own changes in a sweep.
    private const double PenaltyGrowth = 4;
    private const float PenaltyStep = 1.07f;

    // Adding Gumbel noise to each option and taking the best is a draw from the heat bath, with no exponentials.
    private static readonly float[] Noise =
        [.. Enumerable.Range(0, 1024).Select(at => (float)-Math.Log(-Math.Log((at + 0.5) / 1024)))];

    // A sweep visits only the active nodes: those on a border, or beside a node that has just moved.
    private readonly bool[] isActive = new bool[parts.Length];
    private readonly float[] strengths = Strengths(level);
    private int[] current = new int[parts.Length];
    private int[] next = new int[parts.Length];
    private int nextCount;

    public long Work { get; private set; }

    /// <param name="penalty">The lowest penalty for a unit of overload, at the start.</param>
    public void Anneal(Cooling cooling, double penalty, int sweeps)
    {
        for (var node = 0; node < parts.Length; node++)
        {
            foreach (var other in level.Graph.Neighbours(node))
            {
                if (parts[other] != parts[node]) Activate(node);
            }
        }
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            var done = (sweep + 1.0) / sweeps;
            var isAnyOver = loads.Adapt((float)(penalty * Math.Pow(PenaltyGrowth, done)), PenaltyStep, PenaltyStep);
            if (isAnyOver && sweep % 8 == 0) ActivateThoseBetterAlone();
            Sweep((float)cooling.Linear(done));
        }
    }

    /// <summary>Raises penalties until no part is over the limit. At some penalty any node leaves its part.</summary>
    public void EnforceLimit(double temperature, double penalty)
    {
        for (var rise = 1.2f; loads.Adapt((float)penalty, rise, fall: 1); rise = Math.Min(4, rise * 1.02f))
        {
            ActivateThoseBetterAlone();
            Sweep((float)temperature);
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
        (current, next) = (next, current);
        var count = nextCount;
        nextCount = 0;
        Work += 20 + (loads.Count / 2);
        for (var at = 0; at < count; at++)
        {
            run.Poll(at + 1);
            Visit(current[at], temperature);
        }
    }

    private void Visit(int node, float temperature)
    {
        var own = parts[node];
        var mass = level.Mass[node];
        Work += WorkForVisit + level.Graph.Degree(node);
        weightTo.Add(level, node, parts);
        var bits = (ulong)rng.NextBits();
        var relief = loads.ReliefOnLeaving(own, mass);
        var best = own;
        var bestGain = weightTo[own] - relief + (temperature * Noise[bits & 1023]);
        var isOnBorder = false;
        foreach (var part in weightTo.Clusters)
        {
            if (part == own) continue;
            isOnBorder = true;

            // One multiplication gives ten more random bits, which is cheaper than another draw.
            bits *= 0x9E3779B97F4A7C15;
            var gain = weightTo[part] - loads.PenaltyOnEntering(part, mass) + (temperature * Noise[bits >> 54]);
            if (gain <= bestGain) continue;
            best = part;
            bestGain = gain;
        }
        weightTo.Clear();
        if (bestGain < 0 && relief > 0) best = loads.Empty;

        isActive[node] = false;
        if (isOnBorder || best != own) Activate(node);
        if (best == own) return;
        parts[node] = best;
        loads.Move(mass, own, best);
        foreach (var other in level.Graph.Neighbours(node)) Activate(other);
    }

    // A node inside an overloaded part may gain by leaving, though it is on no border.
    private void ActivateThoseBetterAlone()
    {
        Work += parts.Length / 4;
        for (var node = 0; node < parts.Length; node++)
        {
            if (loads.ReliefOnLeaving(parts[node], level.Mass[node]) >= strengths[node]) Activate(node);
        }
    }

    private void Activate(int node)
    {
        if (isActive[node]) return;
        isActive[node] = true;
        next[nextCount++] = node;
    }
}
