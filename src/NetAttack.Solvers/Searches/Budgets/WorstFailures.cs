using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// The most that a budget can do to the largest component. It is proved where the work allows. Otherwise it is the best
/// of chipping pieces off, of single separators, of the other algorithms, and of the portfolio at the limits in reach.
/// </summary>
internal sealed class WorstFailures
{
    // A budget that buys no more nodes than this is tried exactly before anything else.
    private const int Few = 12;
    private const int SeparatorsToFit = 4;

    private readonly NodeProblem problem;
    private readonly SolveOptions options;
    private readonly double budget;
    private readonly BudgetSearch search;
    private readonly Rng rng;

    // In edge visits: one pass over the graph, and about what each of the searches here may take.
    private readonly long pass;
    private readonly long work;
    private bool isProved;

    private WorstFailures(NodeProblem problem, SolveOptions options, RunContext run)
    {
        this.problem = problem;
        this.options = options;
        budget = options.Budget!.Value;
        rng = new Rng(options.Seed);
        search = new BudgetSearch(problem, budget, run);
        pass = problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount);
        var normal = Math.Max(30 * pass, Math.Min(5_000 * pass, 60_000_000));
        work = 100_000 + options.Effort switch { Effort.Fast => normal / 10, Effort.Normal => normal, _ => 8 * normal };
    }

    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run) =>
        new WorstFailures(problem, options, run).Find(new Deadline(options.TimeLimit), run);

    private Finding Find(Deadline deadline, RunContext run)
    {
        var portfolio = new PortfolioSolver(options.Seed, deadline);
        var rivals = new Rivals(problem, budget, options.Seed, search);
        var buysFew = BuysFew();
        var byBpd = search;

        // Short of time, a large budget does better to start with BPD.
        var startsGreedily = buysFew || options.TimeLimit is null;
        deadline.Run(run.Part(0, 0.15, "cutting"), timed =>
        {
            if (startsGreedily) CutGreedily(timed);
            if (buysFew) Prove(work / 2, timed.Part(0.2, 0.4, "proving"));
            if (!isProved) byBpd = rivals.Run(portfolio.Bpd.Solve, timed.Part(0.4, 1));
        }, PortfolioSolver.Grace);
        if (isProved) return search.Finding with { IsOptimal = true };

        deadline.Run(run.Part(0.15, 1, "cutting"), timed =>
        {
            rivals.RunLinear(timed.Part(0, 0.1));
            if (!startsGreedily) CutGreedily(timed);
            var exchange = ChipAway(timed.Part(0.1, 0.3));
            rivals.RunDear(exchange, timed.Part(0.3, 0.35));
            new LimitSearch(problem, options, portfolio, search, exchange).Run(byBpd, timed.Part(0.35, 0.8));
            Finish(exchange, timed.Part(0.8, 1));
        });
        search.OfferDraft(search.Best.Targets, search.Largest, run);
        return search.Finding with { IsOptimal = isProved || search.Largest <= search.Floor };
    }

    private bool BuysFew()
    {
        var costs = Enumerable.Range(0, problem.Graph.NodeCount)
            .Where(node => !problem.IsProtected(node))
            .Select(problem.Cost);
        var cheapest = costs.Where(cost => cost > 0).Order().Take(Few + 1).ToArray();
        return cheapest.Length <= Few || cheapest.Sum() > budget;
    }

    private void Prove(long allowed, RunContext run) =>
        isProved = new ExactSearch(problem, budget, search, run).Run(allowed);

    private void CutGreedily(RunContext run)
    {
        foreach (var weighsCosts in problem.IsWeighted ? [true, false] : new[] { true })
        {
            var greedy = new CutGreedy(problem, run) { WeighsCosts = weighsCosts };
            var (targets, largest) = greedy.Spend([], budget, Math.Max(200_000_000, 30 * pass));
            search.OfferDraft(targets, largest, run);
        }
    }

    private Exchange ChipAway(RunContext run)
    {
        var greedy = new CutGreedy(problem, run) { Chips = new ChipGrowth(problem, budget, run).Find(2 * work, rng) };
        var exchange = new Exchange(problem, budget, search, greedy, run);
        var (targets, largest) = greedy.Spend([], budget, work);
        search.OfferDraft(targets, largest, run);
        run.Report(0.4);

        var separators = NarrowPlaces.Of(problem, budget, work, rng, run);
        greedy.Chips =
            [.. Chip.Best([.. separators.BestValue, .. separators.Largest], problem, 2 * pass), .. greedy.Chips];
        exchange.Fit([]);
        foreach (var separator in separators.Largest.Take(SeparatorsToFit)) exchange.Fit(separator.Border);
        run.Report(0.7);
        exchange.Improve(work / 2, rng);
        return exchange;
    }

    private void Finish(Exchange exchange, RunContext run)
    {
        var isBrokenUp = search.Largest < 0.75 * search.Intact;
        if (isBrokenUp) new Recutting(problem, budget, search, rng, run.Part(0, 0.5)).Run(2 * work);
        exchange.Improve(work / 2, rng);

        // A better set rules out more branches, so a second try may end where the first did not.
        var count = search.Best.Targets.Length;
        var isTiny = pass < 2_000;
        if (count <= Few / 2 || isTiny || (count <= Few && work > 5_000 * pass))
        {
            Prove(2 * work, run.Part(0.7, 1, "proving"));
        }
    }
}
