using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Starts;

/// <summary>
/// A maximum flow from every node into a core, with the links' costs as capacities. When each node has been given λ,
/// those that no longer drain are the set with the most λ·size − cost of its border. More can be poured without
/// starting again (Gallo, Grigoriadis and Tarjan 1989).
/// </summary>
internal sealed class Drainage
{
    private const int Blocked = -1;

    private readonly int[] offsets, adjacency, core, arcAt, depth, queue;
    private readonly double[] room, held;
    private int reached;

    public Drainage(LinkProblem problem, int[] core)
    {
        var nodes = problem.Graph.NodeCount;
        offsets = problem.Graph.Offsets;
        adjacency = problem.Graph.Adjacency;
        this.core = core;
        arcAt = problem.Links.ByPlace();
        depth = new int[nodes];
        queue = new int[nodes];
        held = new double[nodes];
        room = new double[arcAt.Length];
        for (var node = 0; node < nodes; node++)
        {
            // A link's two directions differ in their last bit.
            for (var at = offsets[node]; at < offsets[node + 1]; at++)
            {
                var link = arcAt[at];
                room[arcAt[at] = (2 * link) + (adjacency[at] > node ? 0 : 1)] = problem.Cost(link);
            }
        }
    }

    public long Work { get; private set; }

    public bool Drains(int node) => depth[node] != Blocked;

    /// <summary>
    /// Gives each node more, and moves all that can be moved, unless <see cref="Work"/> passes a bound first.
    /// </summary>
    public void Pour(double amount, long mostWork, RunContext run)
    {
        foreach (ref var own in held.AsSpan()) own += amount;
        do
        {
            Work += 2L * (held.Length + room.Length);
            MeasureDepths(run);
        }
        while (Work < mostWork && PushDown(run));
    }

    private void MeasureDepths(RunContext run)
    {
        Array.Fill(depth, Blocked);
        reached = 0;
        foreach (var node in core) depth[queue[reached++] = node] = 0;
        for (var next = 0; next < reached; next++)
        {
            run.Poll(next);
            var node = queue[next];
            for (var at = offsets[node]; at < offsets[node + 1]; at++)
            {
                if (!Drains(adjacency[at]) && room[arcAt[at] ^ 1] > 0)
                {
                    depth[queue[reached++] = adjacency[at]] = depth[node] + 1;
                }
            }
        }
    }

    private bool PushDown(RunContext run)
    {
        var isAnyMoved = false;
        for (var next = reached - 1; next >= core.Length; next--)
        {
            run.Poll(next);
            var node = queue[next];
            for (var at = offsets[node]; held[node] > 0 && at < offsets[node + 1]; at++)
            {
                if (depth[adjacency[at]] != depth[node] - 1) continue;
                var flow = Math.Min(held[node], room[arcAt[at]]);
                held[node] -= flow;
                room[arcAt[at]] -= flow;
                held[adjacency[at]] += flow;
                room[arcAt[at] ^ 1] += flow;
                isAnyMoved = true;
            }
        }
        return isAnyMoved;
    }
}
