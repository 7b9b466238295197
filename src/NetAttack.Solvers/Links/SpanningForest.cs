using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links;

/// <summary>
/// A maximum spanning forest (Kruskal 1956). The links that it leaves out are the cheapest that break every cycle.
/// </summary>
internal static class SpanningForest
{
    /// <summary>No cut splits a component, so every order does the same, and the links come cheapest first.</summary>
    public static Finding Decycle(LinkProblem problem, RunContext run)
    {
        var dearestFirst = Enumerable.Range(0, problem.Count).OrderByDescending(problem.CostToCut);
        var attack = problem.AttackOf([.. Enumerable.Reverse(LeftOut(problem, dearestFirst, run))]);
        return new(attack, Limit: null) { IsOptimal = true, IsOrdered = true, LowerBound = attack.Cost };
    }

    /// <summary>The links that close a cycle with earlier ones.</summary>
    public static List<int> LeftOut(LinkProblem problem, IEnumerable<int> links, RunContext run)
    {
        var trees = new DisjointSets(problem.Graph.NodeCount);
        var leftOut = new List<int>();
        foreach (var link in links)
        {
            run.Poll(link);
            var (low, high) = problem.Links.Ends(link);
            var (kept, absorbed) = trees.Union(low, high);
            if (kept == absorbed) leftOut.Add(link);
        }
        return leftOut;
    }
}
