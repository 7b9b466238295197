using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Toolkit;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) over sets of removed nodes. A sweep offers each removed
/// node to an <see cref="IReinsertionMove"/>. An instance serves one run.
/// </summary>
/// <param name="price">Each node's price, which is infinite for one that must stay.</param>
internal sealed class ReinsertionAnnealer(Graph graph, double[] price)
{
    /// <summary>A move's fixed cost, in edge visits.</summary>
    public const int WorkPerMove = 12;

    // The Metropolis rule never takes a rise of this many temperatures, which saves the exponential.
    private const double HopelessRise = 20;

    private readonly int[] removed = new int[graph.NodeCount];

    // Parallel to removed: how many more sweeps skip each node.
    private readonly byte[] skips = new byte[graph.NodeCount];
    private int count;

    /// <summary>
    /// A node whose reinsertion would cost more than this many temperatures is skipped, for half a sweep for each one
    /// beyond. Such nodes are hubs, which are the dearest to look at and the least likely to move.
    /// </summary>
    public double SkipFrom { get; init; } = 7;

    /// <summary>The most sweeps that skip a node in a row.</summary>
    public byte MostSkips { get; init; } = 60;

    /// <summary>The edge visits so far. Moves add what they do beyond one look at the node's neighbours.</summary>
    public long Work { get; set; }

    /// <summary>The price of the removed nodes.</summary>
    public double Cost { get; private set; }

    public ReadOnlySpan<int> Removed => removed.AsSpan(0, count);

    /// <summary>
    /// The Metropolis rule, except that one free move in eight is refused. Otherwise all borders would swing in step.
    /// </summary>
    public static bool Metropolis(double rise, Rng rng) =>
        rise <= 0 ? rng.Next(8) > 0 : rise < HopelessRise && rng.NextDouble() < Math.Exp(-rise);

    public void MarkRemoved(int node)
    {
        removed[count] = node;
        skips[count] = 0;
        count++;
        Cost += price[node];
    }

    /// <summary>Anneals with a move that keeps the set valid, and returns the cheapest set seen.</summary>
    /// <param name="unit">A target's typical price, which is the unit of temperature.</param>
    /// <param name="keepsBest">False returns the last set, for an annealing that is to go on from there.</param>
    public int[] Run<TMove>(
        TMove move, int[] start, Schedule schedule, double unit, RunContext run, bool keepsBest = true)
        where TMove : struct, IReinsertionMove
    {
        foreach (var node in start) MarkRemoved(node);
        var best = new List<int>(start);
        var bestCost = Cost;
        foreach (var fraction in schedule.Sweeps(() => Work, run))
        {
            if (count == 0) break;
            move.Prepare(run);
            Sweep(ref move, unit * schedule.Cooling.Linear(fraction), run);
            if (!keepsBest || Cost > bestCost) continue;
            best.Clear();
            best.AddRange(Removed);
            bestCost = Cost;
        }
        return keepsBest ? [.. best] : [.. Removed];
    }

    /// <summary>Offers each removed node to the move once.</summary>
    public void Sweep<TMove>(ref TMove move, double temperature, RunContext run)
        where TMove : struct, IReinsertionMove
    {
        Work += 1 + (count / 4);

        // Backwards, so that a node just removed waits for the next sweep and does not undo the move that removed it.
        for (var at = count - 1; at >= 0; at--)
        {
            run.Poll(at);
            if (skips[at] > 0)
            {
                skips[at]--;
                continue;
            }
            var node = removed[at];
            Work += WorkPerMove + graph.Degree(node);
            var rise = move.Plan(node) / temperature;
            if (move.Accepts(rise))
            {
                count--;
                removed[at] = removed[count];
                skips[at] = skips[count];
                Cost -= price[node];
                move.Apply(node);
            }
            else if (rise > SkipFrom)
            {
                skips[at] = (byte)Math.Min(MostSkips, (rise - SkipFrom) / 2);
            }
        }
    }
}
