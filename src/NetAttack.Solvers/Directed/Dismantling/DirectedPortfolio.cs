using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Annealing;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Dismantling;

/// <summary>The portfolio's answers to the questions about directed cycles and strong components.</summary>
internal static class DirectedPortfolio
{
    // The limits, budgets and areas get this share of the work that a feedback set does.
    private const double DismantlingShare = 0.3;

    // Shares of the work within a budget.
    private const double GreedyShare = 0.1;
    private const double EnumerationShare = 0.8;
    private const double ProbeShare = 0.06;

    /// <summary>The cheapest set that leaves no directed cycle.</summary>
    public static Finding Decycle(DirectedProblem problem, SolveOptions options, RunContext run)
    {
        var forced = problem.SelfLoopElements;
        var budget = BudgetFor(problem, options, 1, run);
        var found = SearchFor(options, proves: true).Solve(problem.Priced, problem.PricedAmong(forced), 1, budget, run);
        var whole = new BoundedSet([.. found.Elements, .. forced], found.Bound + problem.Cost(forced), found.IsProved);
        return FindingOf(problem, whole, null, run);
    }

    /// <summary>The cheapest set that leaves no strong component over the limit.</summary>
    public static Finding AtLimit(DirectedProblem problem, SolveOptions options, RunContext run)
    {
        var budget = BudgetFor(problem, options, problem.Limit == 1 ? 1 : DismantlingShare, run);
        var found = SearchFor(options, proves: true).Solve(problem.Priced, [], problem.Limit, budget, run);
        return FindingOf(problem, found, problem.Limit, run);
    }

    /// <summary>The set within the budget that leaves the smallest largest strong component.</summary>
    public static Finding WithinBudget(DirectedProblem problem, SolveOptions options, RunContext run)
    {
        var search = new BudgetSearch(problem, options.Budget!.Value, run);
        var graph = problem.Priced;

        // With up to two failures a proof is often within reach, so they get more work.
        var areTwoTheMost = !Costs.Fit(3 * graph.Price.DefaultIfEmpty().Min(), search.Budget);
        var budget = BudgetFor(problem, options, areTwoTheMost ? 1 : DismantlingShare, run);
        var goal = new DismantlingGoal(
            () => search.Largest > search.Floor ? search.Largest - 1 : 0,
            cost => Costs.Fit(cost, search.Budget),
            (set, _) => search.Offer(Attack.Of(problem, set), run));
        new FailureEnumeration(graph, goal, budget.Part(GreedyShare), run).RunGreedily();
        var isProved = search.Largest == search.Floor
            || new FailureEnumeration(graph, goal, budget.Part(EnumerationShareFor(graph, search, budget)), run).Run();
        if (!isProved)
        {
            var probeShare = areTwoTheMost ? ProbeShare * DismantlingShare : ProbeShare;
            var limits = SearchFor(options, proves: false);
            search.Bisect<DirectedProblem>((probe, part) => Probe(probe, limits, probeShare, part), run);
        }
        search.OfferDraft(search.Best.Targets, search.Largest, run);
        return search.Finding with { IsOptimal = isProved || search.Largest == search.Floor };

        Attack? Probe(DirectedProblem probe, LimitSearch limits, double share, RunContext part)
        {
            if (budget.IsShortOfTime && budget.IsExhausted()) return null;
            var set = limits.Solve(graph, [], probe.Limit, budget.Part(share), part).Elements;
            return Attack.Of(probe, set);
        }
    }

    /// <summary>The order of nodes with the least area under the largest strong component.</summary>
    public static Finding LeastArea(DirectedProblem problem, SolveOptions options, RunContext run)
    {
        var budget = BudgetFor(problem, options, DismantlingShare, run);
        var (graph, nodes) = OnCycles(problem.Priced, run);
        var isTiny = graph.NodeCount <= ExactStrongArea.MostNodes;
        var chains = Preset.Of(options.Effort).Chains;
        var search = new StrongAreaSearch(graph, problem.Limit, chains, new Rng(options.Seed));
        var order = isTiny ? ExactStrongArea.Of(graph, problem.Limit, run) : search.Solve(budget, run);
        return new(Attack.Of(problem, nodes.At(order)), problem.Limit)
        {
            IsOrdered = true,
            IsOptimal = isTiny || order.Length == 0,
        };
    }

    // An enumeration that cannot finish gets only a little, to try the sets near the greedy one.
    private static double EnumerationShareFor(PricedDigraph graph, BudgetSearch search, WorkBudget budget) =>
        FailureEnumeration.MayFinish(graph, search.Budget, EnumerationShare * budget.Total)
            ? EnumerationShare
            : GreedyShare;

    // The strong components of more than one node, side by side. Nothing else changes the area.
    private static StrongPart OnCycles(PricedDigraph graph, RunContext run)
    {
        var offsets = new List<int> { 0 };
        var heads = new List<int>();
        var nodes = new List<int>();
        foreach (var (part, elements) in graph.Split([], limit: 1, run))
        {
            for (var node = 0; node < part.NodeCount; node++)
            {
                foreach (var head in part.Arcs.Successors(node)) heads.Add(nodes.Count + head);
                offsets.Add(heads.Count);
            }
            nodes.AddRange(elements);
        }
        var arcs = new Digraph([.. offsets], [.. heads], []);
        return new(new PricedDigraph(arcs, ArcsFail: false, graph.Price.At([.. nodes])), [.. nodes]);
    }

    private static LimitSearch SearchFor(SolveOptions options, bool proves) =>
        new(Preset.Of(options.Effort).Chains, new Rng(options.Seed), proves);

    private static WorkBudget BudgetFor(DirectedProblem problem, SolveOptions options, double share, RunContext run) =>
        new((long)(share * Preset.Of(options.Effort).DirectedWork(problem.Digraph.Size)), options.TimeLimit, run);

    private static Finding FindingOf(DirectedProblem problem, BoundedSet found, int? limit, RunContext run)
    {
        var attack = Attack.Trimmed(problem, found.Elements, run with { Progress = null });
        var isOptimal = found.IsProved || !Costs.IsBelow(found.Bound, attack.Cost);
        return new(attack, limit) { IsOptimal = isOptimal, LowerBound = isOptimal ? attack.Cost : found.Bound };
    }
}
