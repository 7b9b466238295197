using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Budgets;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// The critical node problem (Arulselvan, Commander, Elefteriadou and Pardalos 2009): the set within a budget that
/// leaves the fewest pairs of nodes connected. It enumerates where the work allows, and searches otherwise.
/// </summary>
internal static class FewestPairs
{
    // Of the time and the progress bar, for the portfolio's set that the search starts from.
    private const double StartShare = 0.35;

    // The last generation aims to end a little before the time limit, or its children would be lost.
    private const double SearchShare = 0.9;

    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var deadline = new Deadline(options.TimeLimit);
        var graph = problem.Graph;
        var work = Preset.Of(options.Effort).PairsWork(graph.NodeCount + (2L * graph.EdgeCount));
        var floor = PairsSolution.Of([], problem.ProtectedAlone()).Pairs;

        // A removal never joins a pair, so free nodes all go, and the search is over the others.
        int[] free = [.. Enumerable.Range(0, graph.NodeCount).Where(IsFree)];
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount).Where(node => !IsFree(node))];
        var rest = free.Length == 0 ? problem : problem.Within(graph.Among(nodes, run), nodes);
        var repair = new BudgetRepair(rest, options.Budget!.Value);
        var enumeration = new PairsEnumeration(repair);
        var isEnumerated = false;
        var best = enumeration.Fits(work / 2) ? Enumerate() : Search();

        var needed = new BudgetRepair(problem, repair.Budget).Trim([.. free, .. nodes.At(best.Targets)], run);
        var isOptimal = needed.Pairs == floor || (isEnumerated && needed.Pairs <= best.Pairs);
        return new Finding(Attack.Of(problem, needed.Targets), Limit: null) { IsOptimal = isOptimal };

        bool IsFree(int node) => problem.Cost(node) == 0 && !problem.IsProtected(node);

        // Both ways first repair a set, which the time limit does not stop, so there is always one to return.
        PairsSolution Enumerate()
        {
            var greedy = repair.Repair([], run);
            isEnumerated = deadline.Run(run, enumeration.Run);
            return greedy.OrBetter(PairsSolution.Of(rest.Graph, enumeration.Best, run));
        }

        PairsSolution Search()
        {
            var shorter = options with { TimeLimit = deadline.Share(StartShare) };
            var start = WorstFailures.Find(problem, shorter, run.Part(0, StartShare)).Attack.Targets;
            int[] targets = [.. start.Select(node => Array.BinarySearch(nodes, node)).Where(node => node >= 0)];
            var search = new PairsSearch(repair, repair.Repair(targets, run), new(), new Rng(options.Seed));
            deadline.Run(run.Part(StartShare, 1), timed =>
                search.Run(new WorkBudget(work, deadline.Share(SearchShare), timed), floor, timed));
            return search.Best;
        }
    }
}
