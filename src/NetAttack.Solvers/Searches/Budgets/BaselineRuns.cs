using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Methods.CollectiveInfluence;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Runs the other algorithms with the same budget and seed and their default options, so that the portfolio's set is no
/// worse than theirs. CI and betweenness run only on small graphs. On the others a sampled betweenness stands in.
/// </summary>
internal sealed class BaselineRuns(NodeProblem problem, long seed, BudgetSearch search, BudgetParameters parameters)
{
    // A multiple of the budget. Cost does not rise evenly as the limit falls, so a nearer miss may still lead to a win.
    private const double NearMiss = 1.03;
    private const int SampledRounds = 6;
    private const int SampledSources = 8;

    private readonly double budget = search.Budget;
    private readonly double size = (double)problem.Graph.NodeCount + problem.Graph.EdgeCount;

    public bool IsLarge => size > parameters.LargeGraph;

    /// <summary>Bisects as the algorithm does alone, and offers each probe at once in case time runs out.</summary>
    public BudgetSearch Bisect(Func<NodeProblem, RunContext, Attack> solve, RunContext run)
    {
        Attack SolveAndOffer(NodeProblem probe, RunContext part)
        {
            var attack = solve(probe, part);
            search.Offer(attack, part);
            return attack;
        }

        // An algorithm that cannot pay for a limit just below the best is taken not to pay for any lower one.
        var own = new BudgetSearch(problem, budget, run);
        var justBelow = problem with { Limit = Math.Max(search.Floor, search.Largest - 1) };
        var isBehind = IsLarge && search.Largest < own.Largest
            && SolveAndOffer(justBelow, run.Part(0, 0.1)).Cost > NearMiss * budget;
        if (!isBehind) own.Bisect<NodeProblem>(SolveAndOffer, run.Part(0.1, 1));
        return own;
    }

    public void RunLinear(RunContext run)
    {
        int[] ByDegree(NodeProblem probe, RunContext part) => Baseline.HighestDegree(probe, adaptive: true, seed, part);
        Bisect(Baseline.CoreHd(new SolveOptions { Seed = seed }).Solve, run.Part(0, 0.4));
        BisectDrafts(ByDegree, reinsert: true, run.Part(0.4, 0.8));
        BisectDrafts((probe, part) => Baseline.AtRandom(probe, seed, part), reinsert: false, run.Part(0.8, 1));
    }

    public void RunExpensive(IteratedGreedy exchanges, RunContext run)
    {
        if (problem.Graph.NodeCount * size > parameters.SmallGraph)
        {
            exchanges.Fit(BySampledBetweenness(run));
            return;
        }
        int[] ByInfluence(NodeProblem probe, RunContext part) =>
            InfluenceAttack.Draft(probe, SolveOptions.DefaultRadius, InfluenceAttack.DefaultFraction, seed, part);
        BisectDrafts(ByInfluence, reinsert: true, run.Part(0, 0.5));
        var betweenness = new NodeBetweenness(problem.Graph, NodeBetweenness.DefaultFraction, seed);
        BisectDrafts(betweenness.Draft, reinsert: true, run.Part(0.5, 1));
    }

    private void BisectDrafts(Func<NodeProblem, RunContext, int[]> draft, bool reinsert, RunContext run) =>
        Bisect((probe, part) => Drafting.Solve(probe, own => draft(probe, own), reinsert, part), run);

    // The rounds together take twice what the budget buys, and the caller puts back the least useful half.
    private int[] BySampledBetweenness(RunContext run)
    {
        var taken = new List<int>();
        var rng = new Rng(seed);
        for (var round = 0; round < SampledRounds; round++)
        {
            run.Report((double)round / SampledRounds);
            var loads = new List<(double Load, int Node)>();
            foreach (var piece in problem.Graph.Split([.. taken], members => members.Count >= search.Largest, run))
            {
                int[] sources = [.. rng.Permutation(piece.Nodes.Length).Take(SampledSources)];
                loads.AddRange(PathLoads.OfNodes(piece.Graph, sources, run).Zip(piece.Nodes));
            }
            var money = 2 * budget / SampledRounds;
            foreach (var (_, node) in loads.OrderDescending())
            {
                if (problem.IsProtected(node) || problem.Cost(node) > budget) continue;
                taken.Add(node);
                money -= problem.Cost(node);
                if (money <= 0) break;
            }
        }
        return [.. taken];
    }
}
