using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Collective Influence (Morone and Makse 2015; section II A of Mugisha and Zhou 2016): each step removes the nodes of
/// highest CI(i) = (d_i − 1)·Σ(d_j − 1), over the j at exactly the radius from i.
/// The choice is exact, yet few balls are searched: only those of nodes whose upper bound could still win, and only
/// if something within reach has been removed since the last search.
/// </summary>
internal sealed class InfluenceAttack(Problem problem, int radius, double fraction, long seed)
{
    private readonly ulong salt = (ulong)new Rng(seed).NextBits();
    private readonly List<Standing> unsearched = [];

    public int[] Draft(RunContext run)
    {
        var count = Math.Max(1, (int)(fraction * problem.Graph.NodeCount));
        var open = new OpenGraph(problem, run);
        var bounds = new InfluenceBounds(open.Graph.NodeCount, radius);
        var shells = new ShellSums(open.Graph.NodeCount, radius, run);
        var attack = new List<int>();
        var startEdges = open.Graph.EdgeCount;
        while (open.Graph.NodeCount > 0)
        {
            run.Report(1 - Math.Pow((double)open.Graph.EdgeCount / startEdges, 2));
            var batch = Best(open, bounds.Compute(open, run), shells, count);
            attack.AddRange(batch.Select(open.Original));
            open.Remove(batch, radius + 1);
        }
        return [.. attack];
    }

    private int[] Best(OpenGraph open, double[] bounds, ShellSums shells, int count)
    {
        var leaders = new Leaders(count);
        unsearched.Clear();
        for (var node = 0; node < open.Graph.NodeCount; node++)
        {
            if (problem.IsProtected(open.Original(node))) continue;
            var known = bounds[node] == 0 ? 0 : open.Shell[node];
            if (known != OpenGraph.Unknown && leaders.MayAdmit(Influence(open, node, known)))
            {
                leaders.Offer(StandingOf(open, node, known));
            }
        }
        for (var node = 0; node < open.Graph.NodeCount; node++)
        {
            if (bounds[node] == 0 || open.Shell[node] != OpenGraph.Unknown || problem.IsProtected(open.Original(node))) continue;
            if (leaders.MayAdmit(Influence(open, node, (int)bounds[node]))) unsearched.Add(StandingOf(open, node, (int)bounds[node]));
        }

        // The most promising go first, so that the bar rises and rules out most of the rest unsearched.
        for (var round = Math.Max(count, 64); unsearched.Count > 0; round = (int)Math.Min(4L * round, int.MaxValue))
        {
            var promising = new Leaders(Math.Min(unsearched.Count, shells.RoundUp(round)));
            foreach (var standing in unsearched) promising.Offer(standing);
            var nodes = promising.Nodes();
            shells.Search(open.Graph, nodes, open.Shell);
            foreach (var node in nodes) leaders.Offer(StandingOf(open, node, open.Shell[node]));
            unsearched.RemoveAll(standing => open.Shell[standing.Node] != OpenGraph.Unknown || !leaders.Admits(standing));
        }
        return leaders.Nodes();
    }

    private static long Influence(OpenGraph open, int node, int shell) => (open.Graph.Degree(node) - 1L) * shell;

    // Ties go by the intact degree. A hub with nothing at the radius scores zero while its neighbours are taken
    // one by one, and only if it is drafted too can the put-back return them.
    private Standing StandingOf(OpenGraph open, int node, int shell)
    {
        var original = open.Original(node);
        return new(Influence(open, node, shell), problem.Graph.Degree(original), (long)Rng.Mix(salt + (ulong)original), node);
    }
}
