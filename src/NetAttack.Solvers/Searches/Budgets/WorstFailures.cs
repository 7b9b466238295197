using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Finds the affordable set of nodes that leaves the smallest largest component. The result is proved where
/// <see cref="BranchAndBound"/> ends within its work. Otherwise it is the best of several heuristics.
/// </summary>
internal sealed class WorstFailures(NodeProblem problem, SolveOptions options, BudgetSearch search)
{
    private readonly BudgetParameters parameters = new();
    private readonly Deadline deadline = new(options.TimeLimit);
    private readonly double budget = search.Budget;
    private readonly Rng rng = new(options.Seed);
    private readonly long pass = problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount);
    private bool isProved;

    private long StageWork => Preset.Of(options.Effort).CutWork(pass);

    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run) =>
        new WorstFailures(problem, options, new BudgetSearch(problem, options.Budget!.Value, run)).Run(run);

    private Finding Run(RunContext run)
    {
        var portfolio = new PortfolioSolver(options.Seed, deadline);
        var baselines = new BaselineRuns(problem, options.Seed, search, parameters);

        // The time limit never cancels this greedy, so there is always a set to return.
        var greedyTime = new Deadline(deadline.Share(parameters.GreedyTimeShare));
        CutGreedily(greedyTime, run.Part(0, 0.03, "cutting"));
        var wasHurried = greedyTime.Used >= 1;

        var bpdSearch = search;
        void ProveOrRunBpd(RunContext timed)
        {
            if (BuysFew()) Prove(StageWork / 2, timed.Part(0, 0.25, "proving"));
            if (!isProved) bpdSearch = baselines.Bisect(portfolio.Bpd.Solve, timed.Part(0.25, 1));
        }

        deadline.Run(run.Part(0.03, 0.15, "cutting"), ProveOrRunBpd, PortfolioSolver.Grace);
        if (isProved) return search.Finding with { IsOptimal = true };

        deadline.Run(run.Part(0.15, 1, "cutting"), timed =>
        {
            baselines.RunLinear(timed.Part(0, 0.1));
            if (wasHurried) CutGreedily(new Deadline(null), timed);
            var exchanges = CutBySeparators(timed.Part(0.1, 0.3));
            baselines.RunExpensive(exchanges, timed.Part(0.3, 0.35));
            var probes = new LimitProbes(problem, options, portfolio, search, exchanges, parameters);
            probes.Run(bpdSearch, baselines.IsLarge, timed.Part(0.35, 0.8));
            Finish(exchanges, timed.Part(0.8, 1));
        });
        search.OfferDraft(search.Best.Targets, search.Largest, run);
        return search.Finding with { IsOptimal = isProved || search.Largest <= search.Floor };
    }

    private bool BuysFew()
    {
        var costs = problem.Removable().Select(problem.Cost).Where(cost => cost > 0);
        var cheapest = costs.Order().Take(parameters.FewTargets + 1).ToArray();
        return cheapest.Length <= parameters.FewTargets || !Costs.Fit(cheapest.Sum(), budget);
    }

    private void Prove(long work, RunContext run) => isProved = new BranchAndBound(problem, search, run).Run(work);

    private void CutGreedily(Deadline hurryAfter, RunContext run)
    {
        foreach (var weighsCosts in problem.IsWeighted ? [true, false] : new[] { true })
        {
            var greedy = new CutGreedy(problem, run) { WeighsCosts = weighsCosts, HurryAfter = hurryAfter };
            var (targets, largest) = greedy.Spend([], budget, Math.Max(parameters.GreedyWork, 30 * pass));
            search.OfferDraft(targets, largest, run);
            if (hurryAfter.Used >= 1) return;
        }
    }

    private IteratedGreedy CutBySeparators(RunContext run)
    {
        var smallCuts = new SeedExpansion(problem, budget, new WorkBudget(2 * StageWork, run), run).Find(rng);
        var greedy = new CutGreedy(problem, run) { Cuts = smallCuts };
        var (targets, largest) = greedy.Spend([], budget, StageWork);
        search.OfferDraft(targets, largest, run);
        run.Report(0.4);

        var (mostEven, bestValue) = new FlowCutter(problem, budget, new WorkBudget(StageWork, run), run).Sample(rng);
        greedy.Cuts = [.. VertexCut.Best([.. bestValue, .. mostEven], problem, 2 * pass), .. smallCuts];
        var exchanges = new IteratedGreedy(problem, search, greedy, run);
        exchanges.Fit([]);
        foreach (var cut in mostEven.Take(parameters.SeparatorStarts)) exchanges.Fit(cut.Separator);
        run.Report(0.7);
        exchanges.Improve(StageWork / 2, rng);
        return exchanges;
    }

    private void Finish(IteratedGreedy exchanges, RunContext run)
    {
        if (search.Largest < parameters.RefineBelow * search.Intact)
        {
            var work = new WorkBudget(2 * StageWork, run);
            new PairwiseRefinement(problem, search, work, rng, run.Part(0, 0.5)).Run();
        }
        exchanges.Improve(StageWork / 2, rng);

        // A better set prunes more branches, so a second exact search may end where the first did not.
        var mostTargets = StageWork > 5_000 * pass ? parameters.FewTargets : parameters.FewTargets / 2;
        var isTiny = pass < 2_000;
        if (isTiny || search.Best.Targets.Length <= mostTargets) Prove(2 * StageWork, run.Part(0.7, 1, "proving"));
    }
}
