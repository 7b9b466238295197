using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Methods.CollectiveInfluence;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Runs the other algorithms under the same budget and seed, with their default options, so that the best set is no
/// worse than any of theirs. The two dear ones run only on small graphs, and rough versions stand in for them on the
/// others.
/// </summary>
internal sealed class Rivals(NodeProblem problem, double budget, long seed, BudgetSearch search)
{
    // The most nodes × size at which CI and the shortest-path baseline themselves are run.
    private const double SmallGraph = 4e6;

    // The size up to which every probe of the others is run.
    private const double LargeGraph = 250_000;

    // In budgets. A rival's cost does not rise evenly as the limit falls, so one that misses by less may still win.
    private const double NearMiss = 1.03;
    private const int RoughRounds = 6;
    private const int RoughSources = 8;

    /// <summary>Whether a probe takes so long that those unlikely to gain are left out.</summary>
    public static bool IsLarge(NodeProblem problem) => Size(problem.Graph) > LargeGraph;

    /// <summary>Bisects as that algorithm does alone. Each probe is offered at once, in case time runs out.</summary>
    public BudgetSearch Run(Func<NodeProblem, RunContext, Attack> solve, RunContext run)
    {
        Attack Offered(NodeProblem probe, RunContext part)
        {
            var attack = solve(probe, part);
            search.Offer(attack, part);
            return attack;
        }

        // A rival that cannot pay for a limit just below ours is taken not to pay for any lower one.
        var own = new BudgetSearch(problem, budget, run);
        var isBehind = IsLarge(problem) && search.Largest < own.Largest
            && Offered(problem with { Limit = Math.Max(search.Floor, search.Largest - 1) }, run.Part(0, 0.1)).Cost
                > NearMiss * budget;
        if (!isBehind) own.Bisect(Offered, run.Part(0.1, 1));
        return own;
    }

    public void RunLinear(RunContext run)
    {
        Run(Baseline.CoreHd(new SolveOptions { Seed = seed }).Solve, run.Part(0, 0.4));
        RunDrafts((probe, part) =>
            Baseline.HighestDegree(probe, adaptive: true, seed, part), reinsert: true, run.Part(0.4, 0.8));
        RunDrafts((probe, part) => Baseline.AtRandom(probe, seed, part), reinsert: false, run.Part(0.8, 1));
    }

    public void RunDear(Exchange exchange, RunContext run)
    {
        var graph = problem.Graph;
        if (graph.NodeCount * Size(graph) <= SmallGraph)
        {
            RunDrafts(
                (probe, part) =>
                    InfluenceAttack.Draft(
                        probe, SolveOptions.DefaultRadius, InfluenceAttack.DefaultFraction, seed, part),
                reinsert: true, run.Part(0, 0.5));
            RunDrafts(
                new BusiestFirst(graph, BusiestFirst.DefaultFraction, seed).Draft, reinsert: true, run.Part(0.5, 1));
            return;
        }
        var probe = problem with { Limit = Math.Max(search.Floor, search.Largest - 1) };
        var influential = InfluenceAttack.Draft(probe, radius: 2, fraction: 0.01, seed, run.Part(0, 0.4));
        exchange.Fit(Attack.Trimmed(probe, influential, run.Part(0.4, 0.5)).Targets);
        exchange.Fit(RoughlyBusiest(run.Part(0.5, 1)));
    }

    private static double Size(Graph graph) => (double)graph.NodeCount + graph.EdgeCount;

    private void RunDrafts(Func<NodeProblem, RunContext, int[]> draft, bool reinsert, RunContext run) =>
        Run((probe, part) => Drafting.Solve(probe, own => draft(probe, own), reinsert, part), run);

    // A few rounds from a few sources, which together take twice what the budget buys.
    private int[] RoughlyBusiest(RunContext run)
    {
        var taken = new List<int>();
        var rng = new Rng(seed);
        for (var round = 0; round < RoughRounds; round++)
        {
            run.Report((double)round / RoughRounds);
            var loads = new List<(double Load, int Node)>();
            foreach (var (piece, nodes) in problem.Graph.Split(
                [.. taken], members => members.Count >= search.Largest, run))
            {
                var sources = rng.Permutation(nodes.Length)[..Math.Min(nodes.Length, RoughSources)];
                loads.AddRange(PathLoads.OfNodes(piece, sources, run).Zip(nodes));
            }
            var money = 2 * budget / RoughRounds;
            foreach (var (_, node) in loads.OrderDescending())
            {
                if (problem.IsProtected(node) || problem.Cost(node) > budget) continue;
                taken.Add(node);
                if ((money -= problem.Cost(node)) <= 0) break;
            }
        }
        return [.. taken];
    }
}
