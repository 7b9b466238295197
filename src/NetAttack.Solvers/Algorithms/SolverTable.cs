using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed;
using NetAttack.Solvers.Directed.Dismantling;
using NetAttack.Solvers.Harms;
using NetAttack.Solvers.Harms.Connectivity;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Links;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Area;
using NetAttack.Solvers.Searches.Budgets;
using NetAttack.Solvers.Searches.Feedback;
using NetAttack.Solvers.Searches.Pairs;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Algorithms;

/// <summary>A question that the portfolio can answer, and the search that serves it.</summary>
/// <param name="RelativeTime">About how long the search takes, where nodes at a limit take 1.</param>
internal sealed record SolverRow(
    Harm Harm,
    Removal Removal,
    Goal Goal,
    Func<Problem, SolveOptions, RunContext, Finding> Search,
    double RelativeTime,
    bool Directed = false);

/// <summary>
/// Every harm, and the search for each kind of failure and goal. The option rules, the API's description and the
/// pipeline read this table, and none of them knows a harm by name.
/// </summary>
internal static class SolverTable
{
    private static readonly Harm Largest = new LargestComponent(directed: false);
    private static readonly Harm AnyCycles = new Cycles(directed: false);
    private static readonly Harm Unserved = new UnservedDemand(directed: false);
    private static readonly Harm LargestStrong = new LargestComponent(directed: true);
    private static readonly Harm DirectedCycles = new Cycles(directed: true);
    private static readonly Harm Unreached = new UnservedDemand(directed: true);

    private static readonly SolverRow[] Rows =
    [
        ForNodes(Largest, Goal.Limit, Dismantle, relativeTime: 1),
        ForNodes(Largest, Goal.Budget, WorstFailures.Find, relativeTime: 4),
        ForLinks(Largest, Goal.Limit, LinkPortfolio.Find, relativeTime: 2.5),
        ForLinks(Largest, Goal.Budget, LinkPortfolio.Find, relativeTime: 4),
        ForNodes(AnyCycles, Goal.Limit, SmallestFeedbackSet.Find, relativeTime: 1),
        ForLinks(AnyCycles, Goal.Limit, (problem, _, run) => SpanningForest.Decycle(problem, run), relativeTime: 0),
        ForNodes(new AreaUnderCurve(directed: false), Goal.Limit, LeastArea.Find, relativeTime: 2.5),
        ForNodes(new ConnectedPairs(), Goal.Budget, FewestPairs.Find, relativeTime: 10),
        ForNodes(Unserved, Goal.Limit, SupplySolver.Find, relativeTime: 3),
        ForNodes(Unserved, Goal.Budget, SupplySolver.Find, relativeTime: 3),
        ForLinks(Unserved, Goal.Limit, SupplySolver.Find, relativeTime: 3),
        ForLinks(Unserved, Goal.Budget, SupplySolver.Find, relativeTime: 3),
        .. AlongArcs(LargestStrong, Goal.Limit, DirectedPortfolio.AtLimit, relativeTime: 4),
        .. AlongArcs(LargestStrong, Goal.Budget, DirectedPortfolio.WithinBudget, relativeTime: 5),
        .. AlongArcs(DirectedCycles, Goal.Limit, DirectedPortfolio.Decycle, relativeTime: 6),
        .. AlongArcs(new AreaUnderCurve(directed: true), Goal.Limit, DirectedPortfolio.LeastArea, relativeTime: 5)
            .Where(row => row.Removal == Removal.Nodes),
        .. AlongArcs(Unreached, Goal.Limit, SupplySolver.Find, relativeTime: 3),
        .. AlongArcs(Unreached, Goal.Budget, SupplySolver.Find, relativeTime: 3),
    ];

    public static IReadOnlyList<Harm> Harms { get; } = [.. RowsFor(directed: false).Select(row => row.Harm).Distinct()];

    public static Harm HarmOf(Objective objective, bool directed = false) =>
        RowsFor(directed).Select(row => row.Harm).Concat(Harms).First(harm => harm.Objective == objective);

    public static bool Serves(Objective objective, Removal removal, bool directed = false) =>
        RowsFor(directed).Any(row => row.Harm.Objective == objective && row.Removal == removal);

    public static bool Serves(Objective objective, Goal goal) =>
        Rows.Any(row => row.Harm.Objective == objective && row.Goal == goal);

    public static SolverRow RowFor(SolveOptions options) => RowsFor(options.Directed).First(
        row => row.Harm.Objective == options.Objective && row.Removal == options.Remove && row.Goal == options.Goal);

    private static IEnumerable<SolverRow> RowsFor(bool directed) => Rows.Where(row => row.Directed == directed);

    private static SolverRow ForNodes(
        Harm harm, Goal goal, Func<NodeProblem, SolveOptions, RunContext, Finding> search, double relativeTime) =>
        new(harm, Removal.Nodes, goal, Specialised(search), relativeTime);

    private static SolverRow ForLinks(
        Harm harm, Goal goal, Func<LinkProblem, SolveOptions, RunContext, Finding> search, double relativeTime) =>
        new(harm, Removal.Links, goal, Specialised(search), relativeTime);

    private static IEnumerable<SolverRow> AlongArcs(
        Harm harm, Goal goal, Func<DirectedProblem, SolveOptions, RunContext, Finding> search, double relativeTime) =>
        Enum.GetValues<Removal>()
            .Select(removal => new SolverRow(harm, removal, goal, Specialised(search), relativeTime, Directed: true));

    private static Func<Problem, SolveOptions, RunContext, Finding> Specialised<TProblem>(
        Func<TProblem, SolveOptions, RunContext, Finding> search) where TProblem : Problem =>
        (problem, options, run) => search((TProblem)problem, options, run);

    private static Finding Dismantle(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var portfolio = new PortfolioSolver(options.Seed, new Deadline(options.TimeLimit));
        return new(portfolio.Solve(problem, options.Effort, 1, run), options.ComponentLimit);
    }
}
