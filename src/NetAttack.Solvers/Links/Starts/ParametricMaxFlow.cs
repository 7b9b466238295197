using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links.Starts;

/// <summary>
/// Parametric maximum flow (Gallo, Grigoriadis and Tarjan 1989) from every node to some sinks, with the links' costs as
/// capacities. When each node supplies λ, the nodes that no longer reach a sink are the set with the greatest
/// λ·size − cost of its boundary. λ can be raised without starting again.
/// </summary>
internal sealed class ParametricMaxFlow(LinkProblem problem, int[] sinks)
{
    private const int Unreached = -1;

    private readonly int[] offsets = problem.Graph.Offsets;
    private readonly int[] adjacency = problem.Graph.Adjacency;
    private readonly int[] linkAt = problem.Links.ByPlace();
    private readonly int[] distance = new int[problem.Graph.NodeCount];
    private readonly int[] queue = new int[problem.Graph.NodeCount];
    private readonly double[] excess = new double[problem.Graph.NodeCount];

    // By arc. A link's two arcs differ in their last bit.
    private readonly double[] residual =
        [.. Enumerable.Range(0, 2 * problem.Count).Select(arc => problem.CostToCut(arc / 2))];

    public bool ReachesSink(int node) => distance[node] != Unreached;

    /// <summary>Raises each node's supply, and pushes flow until none can move or the work is spent.</summary>
    public void Raise(double amount, WorkBudget work, RunContext run)
    {
        foreach (ref var own in excess.AsSpan()) own += amount;
        while (true)
        {
            work.Spend(2L * (excess.Length + residual.Length));
            var reached = Relabel(run);
            if (work.IsExhausted() || !Push(reached, run)) return;
        }
    }

    private int Arc(int node, int place) => (2 * linkAt[place]) + (adjacency[place] > node ? 0 : 1);

    // Global relabelling: a breadth-first search back from the sinks. It returns how many nodes it reached.
    private int Relabel(RunContext run)
    {
        Array.Fill(distance, Unreached);
        foreach (var sink in sinks) distance[sink] = 0;
        sinks.CopyTo(queue, 0);
        var reached = sinks.Length;
        for (var next = 0; next < reached; next++)
        {
            run.Poll(next);
            var node = queue[next];
            for (var at = offsets[node]; at < offsets[node + 1]; at++)
            {
                var other = adjacency[at];
                if (ReachesSink(other) || residual[Arc(node, at) ^ 1] <= 0) continue;
                distance[other] = distance[node] + 1;
                queue[reached++] = other;
            }
        }
        return reached;
    }

    // One wave of pushes, from the furthest node to the nearest. It returns whether any node had flow to push.
    private bool Push(int reached, RunContext run)
    {
        var hasPushed = false;
        for (var next = reached - 1; next >= sinks.Length; next--)
        {
            run.Poll(next);
            var node = queue[next];
            for (var at = offsets[node]; excess[node] > 0 && at < offsets[node + 1]; at++)
            {
                if (distance[adjacency[at]] != distance[node] - 1) continue;
                var arc = Arc(node, at);
                var flow = Math.Min(excess[node], residual[arc]);
                excess[node] -= flow;
                excess[adjacency[at]] += flow;
                residual[arc] -= flow;
                residual[arc ^ 1] += flow;
                hasPushed = true;
            }
        }
        return hasPushed;
    }
}
