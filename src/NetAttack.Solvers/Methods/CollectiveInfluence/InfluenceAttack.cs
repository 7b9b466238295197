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
    private readonly OpenGraph open;
    private readonly Skeleton skeleton;
    private readonly InfluenceBounds bounds;
    private readonly BallSearch search;
    private readonly Candidates candidates = new();
    private long lastBar;

    private InfluenceAttack(NodeProblem problem, int radius, long seed, RunContext run)
    {
        this.problem = problem;
        this.run = run;
        salt = (ulong)new Rng(seed).NextBits();
        open = new OpenGraph(problem, run);
        skeleton = new Skeleton(problem.Graph, open, run);
        bounds = new InfluenceBounds(skeleton, problem.Graph.NodeCount, radius);
        search = new BallSearch(skeleton, radius, run);
    }

    public static int[] Draft(NodeProblem problem, int radius, double fraction, long seed, RunContext run) =>
        new InfluenceAttack(problem, radius, seed, run).Draft(Math.Max(1, (int)(fraction * problem.Graph.NodeCount)));

    private int[] Draft(int count)
    {
        var attack = new List<int>();
        var startEnds = Math.Max(1, open.EdgeEnds);
        while (Best(count) is [_, ..] batch)
        {
            attack.AddRange(batch);
            open.Remove(batch);
            skeleton.Update();
            search.Forget();
            run.Report(1 - Math.Pow((double)open.EdgeEnds / startEnds, 2));
        }
        return [.. attack];
    }

    // The most promising go first, so that the bar rises and rules out most of the rest unsearched.
    private int[] Best(int count)
    {
        var leaders = new Leaders(count);
        candidates.Start(bounds.Compute(search.Work), lastBar);
        var round = Math.Max(count + (count / 8), candidates.LastNeeded - (candidates.LastNeeded / 10));
        for (var more = Math.Max(count, round / 4); candidates.Next(
            search.RoundUp(round), leaders.Bar, MayWin) is [_, ..] nodes;)
        {
            Challenge(leaders, nodes);
            round = more;
            more = (int)Math.Min(2L * more, skeleton.Graph.NodeCount);
        }
        lastBar = Math.Max(0, leaders.Bar);
        return FilledUp(leaders.Nodes(), count);

        bool MayWin(int node, long bound) => skeleton.Originals[node] is var original
            && open.Contains(original) && !problem.IsProtected(original)
            && (bound > leaders.Bar || leaders.Admits(StandingOf(original, bound)));
    }

    private void Challenge(Leaders leaders, int[] nodes)
    {
        var balls = search.Search(nodes);
        var admitted = new List<Standing>();
        for (var at = 0; at < nodes.Length; at++)
        {
            bounds.Learn(nodes[at], balls[at]);
            var influence = (long)skeleton.Weights[nodes[at]] * balls[at].Shell;
            if (influence > 0 && influence >= leaders.Bar)
            {
                admitted.Add(StandingOf(skeleton.Originals[nodes[at]], influence));
            }
        }
        open.DropSmallComponents(admitted.Select(standing => standing.Node));
        foreach (var standing in admitted)
        {
            if (open.Contains(standing.Node)) leaders.Offer(standing);
        }
    }

    // With too few nodes of any influence, the rest of the batch is from those of none.
    private int[] FilledUp(int[] influential, int count)
    {
        if (influential.Length == count) return influential;
        var others = Enumerable.Range(0, problem.Graph.NodeCount)
            .Where(node => open.Contains(node) && !problem.IsProtected(node));
        open.DropSmallComponents(others);
        var leaders = new Leaders(count - influential.Length);
        var taken = influential.ToHashSet();
        foreach (var node in others)
        {
            if (!taken.Contains(node)) leaders.Offer(StandingOf(node, 0));
        }
        return [.. influential, .. leaders.Nodes()];
    }

    // Ties go by the intact degree. A hub with nothing at the radius scores zero while its neighbours are taken
    // one by one, and only if it is drafted too can the put-back return them.
    private Standing StandingOf(int node, long influence) =>
        new(influence, problem.Graph.Degree(node), (long)Rng.Mix(salt + (ulong)node), node);
}
