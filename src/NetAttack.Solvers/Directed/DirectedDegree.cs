using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Baselines;

namespace NetAttack.Solvers.Directed;

/// <summary>The attack on hubs, where a node's degree is its arcs in and out.</summary>
internal static class DirectedDegree
{
    /// <param name="adaptive">False keeps to the degrees of the intact graph.</param>
    public static int[] Draft(DirectedProblem problem, bool adaptive, long seed, RunContext run)
    {
        var graph = problem.Digraph;
        int[] degrees = [.. Enumerable.Range(0, graph.NodeCount).Select(graph.InDegree)];
        for (var node = 0; node < degrees.Length; node++) degrees[node] += graph.OutDegree(node);
        foreach (var node in graph.SelfLoops) degrees[node] += problem.Decycle ? 2 : 0;

        var attack = new List<int>();
        Baseline.HighestFirst(problem, node => degrees[node], seed, run, node =>
        {
            attack.Add(node);
            if (!adaptive) return;
            foreach (var head in graph.Successors(node)) degrees[head]--;
            foreach (var tail in graph.Predecessors(node)) degrees[tail]--;
        });
        return problem.ShortestPrefix([.. attack], run);
    }
}
