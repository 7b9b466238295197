using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Push-relabel maximum flow (Goldberg and Tarjan 1988) from the vertices with an excess to those with a deficit. It
/// finds the set with the most weight less the capacity of the arcs that leave it. Any flow within the capacities is a
/// valid start, so each solve goes on from the last one's flow. All amounts are integers, so there is no rounding.
/// </summary>
internal sealed class MinimumCut(CutNetwork network, RunContext run)
{
    private const long Unbounded = 1L << 61;
    private const int Unreached = int.MaxValue - 1;

    private readonly int[] offsets = network.Offsets;
    private readonly int[] heads = network.Heads;
    private readonly int[] reverse = network.Reverse;
    private readonly long[] capacity = new long[network.Heads.Length];
    private readonly long[] residual = new long[network.Heads.Length];
    private readonly long[] excess = [.. network.Weights];

    // A lower bound on the number of residual arcs from a vertex to a deficit.
    private readonly int[] distance = new int[network.VertexCount];
    private readonly int[] nearestFirst = new int[network.VertexCount];
    private readonly Queue<int> active = new();

    /// <summary>The excess that cannot reach a deficit. No set's weight exceeds its capacity by more.</summary>
    public Int128 Stranded
    {
        get
        {
            Int128 sum = 0;
            foreach (var amount in excess)
            {
                if (amount > 0) sum += amount;
            }
            return sum;
        }
    }

    public bool IsCutOff(int vertex) => distance[vertex] == Unreached;

    public void AddWeight(int vertex, long amount) => excess[vertex] += amount;

    /// <summary>Gives each arc its cost times a price, rounded down. An arc above the limit cannot be cut.</summary>
    public void SetCapacities(double price, double costLimit)
    {
        var costs = network.Costs;
        for (var arc = 0; arc < costs.Length; arc++)
        {
            var isAffordable = costs[arc] <= costLimit;
            var wanted = isAffordable ? (long)Math.Min(costs[arc] * price, Unbounded) : Unbounded;
            residual[arc] += wanted - capacity[arc];
            capacity[arc] = wanted;

            // Flow that no longer fits goes back to the tail.
            if (residual[arc] < 0) Push(heads[arc], reverse[arc], -residual[arc]);
        }
    }

    /// <returns>False if the budget ran out first.</returns>
    public bool Solve(WorkBudget budget)
    {
        while (!budget.IsExhausted())
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var work = Sweep(MeasureDistances());
            budget.Spend(network.Size + work);
            if (work == 0) return true;
        }
        return false;
    }

    // Global relabelling: a breadth-first search backwards from the deficits.
    private int MeasureDistances()
    {
        var reached = 0;
        for (var vertex = 0; vertex < excess.Length; vertex++)
        {
            distance[vertex] = excess[vertex] < 0 ? 0 : Unreached;
            if (excess[vertex] < 0) nearestFirst[reached++] = vertex;
        }
        for (var next = 0; next < reached; next++)
        {
            var vertex = nearestFirst[next];
            var end = offsets[vertex + 1];
            for (var arc = offsets[vertex]; arc < end; arc++)
            {
                var head = heads[arc];
                if (distance[head] != Unreached || residual[reverse[arc]] == 0) continue;
                distance[head] = distance[vertex] + 1;
                nearestFirst[reached++] = head;
            }
        }
        return reached;
    }

    // The farthest excess moves first, so that it gathers the rest on its way. Excess that is trapped would climb for
    // long, so the sweep ends after about as much work as measuring the distances afresh takes.
    private long Sweep(int reached)
    {
        var work = 0L;
        active.Clear();
        for (var at = reached - 1; at >= 0; at--)
        {
            if (excess[nearestFirst[at]] > 0) work += Discharge(nearestFirst[at]);
        }
        var mostWork = work + network.Size;
        while (work < mostWork && active.TryDequeue(out var vertex))
        {
            if (excess[vertex] > 0) work += Discharge(vertex);
        }
        return work;
    }

    // Pushes along the admissible arcs. If some excess is left, the vertex is relabelled and waits for another turn.
    private int Discharge(int vertex)
    {
        var first = offsets[vertex];
        var end = offsets[vertex + 1];
        var nearest = Unreached;
        for (var arc = first; arc < end; arc++)
        {
            if (residual[arc] == 0) continue;
            var head = heads[arc];
            if (distance[head] >= distance[vertex])
            {
                nearest = Math.Min(nearest, distance[head]);
                continue;
            }
            var wasActive = excess[head] > 0;
            Push(vertex, arc, Math.Min(excess[vertex], residual[arc]));
            if (!wasActive && excess[head] > 0) active.Enqueue(head);
            if (excess[vertex] == 0) return 2 + arc - first;
        }
        distance[vertex] = nearest < distance.Length ? nearest + 1 : Unreached;
        if (distance[vertex] != Unreached) active.Enqueue(vertex);
        return 2 + end - first;
    }

    private void Push(int tail, int arc, long amount)
    {
        residual[arc] -= amount;
        residual[reverse[arc]] += amount;
        excess[tail] -= amount;
        excess[heads[arc]] += amount;
    }
}
