using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Baselines;

/// <summary>
/// The simple rules that the other solvers are compared with. Each takes O(N + M), and breaks ties by seed.
/// </summary>
internal static class Baseline
{
    /// <summary>
    /// CoreHD (Zdeborová, Zhang and Zhou 2016): remove the 2-core's highest-degree node, peel, repeat.
    /// </summary>
    public static CyclesFirst CoreHd(SolveOptions options) =>
        new((problem, run) => DecycleByDegree(problem, options.Seed, run), options.Reinsert, triesFinerCut: false);

    /// <param name="adaptive">False keeps to the degrees of the intact graph.</param>
    public static int[] HighestDegree(NodeProblem problem, bool adaptive, long seed, RunContext run)
    {
        var graph = problem.Graph;
        var degrees = Enumerable.Range(0, graph.NodeCount).Select(graph.Degree).ToArray();
        var attack = new List<int>();
        HighestFirst(problem, adaptive ? node => degrees[node] : graph.Degree, seed, run, node =>
        {
            attack.Add(node);
            foreach (var other in graph.Neighbours(node)) degrees[other]--;
        });
        return Refill.ShortestPrefix(problem, CollectionsMarshal.AsSpan(attack), run);
    }

    public static int[] AtRandom(Problem problem, long seed, RunContext run) =>
        problem.ShortestPrefix(RandomOrder(problem, seed), run);

    /// <summary>Every element that may fail. Isolated nodes fail as often as any, since t counts them.</summary>
    public static int[] RandomOrder(Problem problem, long seed)
    {
        var order = problem.Removable();
        new Rng(seed).Shuffle(order);
        return order;
    }

    private static TwoCore DecycleByDegree(NodeProblem problem, long seed, RunContext run)
    {
        var core = new TwoCore(problem.Graph, [], run);
        HighestFirst(problem, node => core.Contains(node) ? core.Degree(node) : 0, seed, run, node =>
        {
            core.Remove(node);
            core.Peel();
        });
        return core;
    }

    /// <summary>
    /// Removes nodes by highest degree until no degree is above 0. Degrees only fall, so a node is filed under its old
    /// degree and moved down when that comes up.
    /// </summary>
    public static void HighestFirst(
        Problem problem, Func<int, int> degreeOf, long seed, RunContext run, Action<int> remove)
    {
        var rng = new Rng(seed);
        var byDegree = new List<List<int>?>();
        void File(int node, int degree)
        {
            while (byDegree.Count <= degree) byDegree.Add(null);
            if (degree > 0) (byDegree[degree] ??= []).Add(node);
        }

        for (var node = 0; node < problem.Graph.NodeCount; node++)
        {
            run.Poll(node);
            if (!problem.IsProtected(node)) File(node, degreeOf(node));
        }
        for (var degree = byDegree.Count - 1; degree > 0; degree--)
        {
            var nodes = CollectionsMarshal.AsSpan(byDegree[degree]);
            if (nodes.IsEmpty) continue;
            run.Report(1.0 / degree);
            rng.Shuffle(nodes);
            for (var at = 0; at < nodes.Length; at++)
            {
                run.Poll(at);
                var current = degreeOf(nodes[at]);
                if (current == degree) remove(nodes[at]);
                else File(nodes[at], current);
            }
            byDegree[degree] = null;
        }
    }
}
