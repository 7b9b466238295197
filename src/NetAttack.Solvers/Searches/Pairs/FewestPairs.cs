using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Budgets;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// The set within a budget that leaves the fewest pairs of nodes connected: the critical node problem.
/// </summary>
internal static class FewestPairs
{
    // Of the time and the progress bar, for the portfolio's set that the search starts from.
    private const double StartShare = 0.35;

    // The last round aims to end a little before the time limit, or its children would be lost.
    private const double SearchShare = 0.9;

    // About half a second, which even a fast job may take.
    private const long QuickWork = 80_000_000;

    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var deadline = new Deadline(options.TimeLimit);
        var graph = problem.Graph;

        // A removal never joins a pair, so free nodes all go, and the search is over the others.
        int[] free = [.. Enumerable.Range(0, graph.NodeCount)
            .Where(node => problem.Cost(node) == 0 && !problem.IsProtected(node))];
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)
            .Where(node => problem.Cost(node) > 0 || problem.IsProtected(node))];
        var fitting = new Fitting(
            free.Length == 0 ? problem : problem.Within(graph.Among(nodes, run), nodes), options.Budget!.Value);
        var work = WorkFor(options.Effort, graph);
        var floor = Outcome.Of([], problem.ProtectedAlone()).Pairs;

        var (best, isExact) = new Enumeration(fitting) is var all && all.Fits(work / 2)
            ? Enumerate(all)
            : (Search(), false);
        var needed = new Fitting(problem, fitting.Budget).Shed([.. free, .. nodes.At(best.Targets)], run);
        return new Finding(Attack.Of(problem, needed.Targets), Limit: null)
        {
            IsOptimal = isExact || needed.Pairs == floor,
        };

        (Outcome, bool) Enumerate(Enumeration enumeration)
        {
            var greedy = fitting.Fit([], run);
            var isDone = false;
            deadline.Run(run, timed =>
            {
                enumeration.Run(timed);
                isDone = true;
            });
            return (greedy.OrBetter(Outcome.Of(fitting.Problem.Graph, enumeration.Best, run)), isDone);
        }

        Outcome Search()
        {
            var start = WorstFailures.Find(
                problem, options with { TimeLimit = deadline.Share(StartShare) }, run.Part(0, StartShare));
            int[] targets =
                [.. start.Attack.Targets.Select(node => Array.BinarySearch(nodes, node)).Where(node => node >= 0)];
            var search = new PairsSearch(fitting, fitting.Fit(targets, run), new Rng(options.Seed));
            deadline.Run(run.Part(StartShare, 1), timed => search.Run(work, deadline.Share(SearchShare), floor, timed));
            return search.Best;
        }
    }

    private static long WorkFor(Effort effort, Graph graph)
    {
        var size = graph.NodeCount + (2L * graph.EdgeCount);
        return effort == Effort.Fast
            ? Math.Min(Allowance.WorkFor(Effort.Normal, size) / 4, QuickWork + (4 * Allowance.WorkFor(effort, size)))
            : 2 * Allowance.WorkFor(effort, size);
    }
}
