using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Collective Influence (Morone and Makse 2015; section II A of Mugisha and Zhou 2016): each step removes the nodes of
/// highest CI(i) = (d_i − 1)·Σ(d_j − 1), over the j at exactly the radius from i.
/// The choice is exact, yet few balls are searched: only those of nodes whose upper bound could still win.
/// </summary>
internal sealed class InfluenceAttack
{
    public const double DefaultFraction = 0.001;

    private readonly NodeProblem problem;
    private readonly RunContext run;
    private readonly ulong salt;
    private readonly UnsolvedGraph unsolved;
    private readonly LeaflessGraph leafless;
    private readonly InfluenceBounds bounds;
    private readonly BallSearch search;
    private readonly CandidateQueue candidates = new();
    private long lastThreshold;

    private InfluenceAttack(NodeProblem problem, int radius, long seed, RunContext run)
    {
        this.problem = problem;
        this.run = run;
        salt = (ulong)new Rng(seed).NextBits();
        unsolved = new UnsolvedGraph(problem, run);
        leafless = new LeaflessGraph(problem.Graph, unsolved, run);
        bounds = new InfluenceBounds(leafless, problem.Graph.NodeCount, radius);
        search = new BallSearch(leafless, radius, run);
    }

    public static int[] Draft(NodeProblem problem, int radius, double fraction, long seed, RunContext run) =>
        new InfluenceAttack(problem, radius, seed, run).Draft(Math.Max(1, (int)(fraction * problem.Graph.NodeCount)));

    private int[] Draft(int count)
    {
        var attack = new List<int>();
        var startEnds = Math.Max(1, unsolved.EdgeEnds);
        while (Best(count) is [_, ..] batch)
        {
            attack.AddRange(batch);
            unsolved.Remove(batch);
            leafless.Update();
            search.Forget();
            run.Report(1 - Math.Pow((double)unsolved.EdgeEnds / startEnds, 2));
        }
        run.Meter.Add(search.Work);
        return [.. attack];
    }

    // The most promising go first, so that the threshold rises and rules out most of the rest unsearched.
    private int[] Best(int count)
    {
        var top = new TopNodes(count);
        candidates.Start(bounds.Compute(search.Work), lastThreshold);
        var round = Math.Max(count + (count / 8), candidates.LastNeeded - (candidates.LastNeeded / 10));
        var more = Math.Max(count, round / 4);
        while (candidates.Next(search.RoundUp(round), top.Threshold, MayWin) is [_, ..] nodes)
        {
            Evaluate(top, nodes);
            round = more;
            more = (int)Math.Min(2L * more, leafless.Graph.NodeCount);
        }
        lastThreshold = Math.Max(0, top.Threshold);
        return FilledUp(top.Nodes(), count);

        bool MayWin(int node, long bound)
        {
            var original = leafless.Originals[node];
            if (!unsolved.Contains(original) || problem.IsProtected(original)) return false;
            return bound > top.Threshold || top.Admits(PriorityOf(original, bound));
        }
    }

    private void Evaluate(TopNodes top, int[] nodes)
    {
        var balls = search.Search(nodes);
        var admitted = new List<Priority>();
        for (var at = 0; at < nodes.Length; at++)
        {
            bounds.Learn(nodes[at], balls[at]);
            var influence = (long)leafless.Weights[nodes[at]] * balls[at].Shell;
            if (influence > 0 && influence >= top.Threshold)
            {
                admitted.Add(PriorityOf(leafless.Originals[nodes[at]], influence));
            }
        }
        unsolved.DropSmallComponents(admitted.Select(priority => priority.Node));
        foreach (var priority in admitted)
        {
            if (unsolved.Contains(priority.Node)) top.Offer(priority);
        }
    }

    // If too few nodes have any influence, nodes without influence fill the batch.
    private int[] FilledUp(int[] influential, int count)
    {
        if (influential.Length == count) return influential;
        var others = Enumerable.Range(0, problem.Graph.NodeCount)
            .Where(node => unsolved.Contains(node) && !problem.IsProtected(node));
        unsolved.DropSmallComponents(others);
        var top = new TopNodes(count - influential.Length);
        var taken = influential.ToHashSet();
        foreach (var node in others)
        {
            if (!taken.Contains(node)) top.Offer(PriorityOf(node, 0));
        }
        return [.. influential, .. top.Nodes()];
    }

    // Ties go by the intact degree. A hub with nothing at the radius scores zero while its neighbours are removed one
    // by one. Reinsertion can return those neighbours only if the hub is removed too.
    private Priority PriorityOf(int node, long influence) =>
        new(influence, problem.Graph.Degree(node), (long)Rng.Mix(salt + (ulong)node), node);
}
