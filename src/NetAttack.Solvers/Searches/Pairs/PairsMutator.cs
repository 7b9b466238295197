using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>An annealed set, which may miss the budget a little.</summary>
/// <param name="Multiplier">The pairs that a weight of 1 was worth in the end.</param>
internal sealed record Offspring(int[] Targets, double Multiplier);

/// <summary>
/// Makes a child of one parent. Each mutation draws its settings, since no one setting suits all graphs.
/// </summary>
/// <param name="multiplier">The pairs that a weight of 1 is thought to be worth.</param>
/// <param name="work">The work, and with the next the time, for one child.</param>
internal sealed class PairsMutator(
    BudgetRepair repair, PairsSolution parent, double multiplier, long work, TimeSpan? time, Rng rng, RunContext run)
{
    private const double LastTemperature = 0.04;

    private readonly NodeProblem problem = repair.Problem;

    /// <param name="mate">The other set of <see cref="Mutation.Backbone"/>.</param>
    public Offspring Mutate(Mutation mutation, PairsSolution mate) => mutation switch
    {
        Mutation.Shore => AnnealShore(DrawSchedule(0.14, 0.3)),
        Mutation.Warm => Anneal(problem, repair.Budget, parent.Targets, DrawSchedule(0.12, 0.25)),
        Mutation.Hot => Anneal(problem, repair.Budget, parent.Targets, DrawSchedule(0.25, 0.55)),
        Mutation.Hottest => Anneal(problem, repair.Budget, parent.Targets, DrawSchedule(0.6, 1)),
        Mutation.Restart => Restart(problem, repair.Budget),
        Mutation.AnnealRegions => Within(DrawBorder(), restarts: false),
        Mutation.RestartRegions => Within(DrawBorder(), restarts: true),
        _ => Within([.. parent.Targets.Intersect(mate.Targets).Where(_ => rng.Next(8) > 0)], restarts: false),
    };

    // The first temperature is drawn from the range.
    private Schedule DrawSchedule(double lowest, double highest, double share = 1) =>
        new(new Cooling(rng.LogUniform(lowest, highest), LastTemperature), 1 + (long)(share * work), time * share);

    private int[] DrawBorder() =>
        DismantlingRegions.DrawBorder(problem, parent.Targets, parent.Largest, (1.3, 5), rng, run);

    private Offspring Anneal(NodeProblem piece, double budget, int[] start, Schedule schedule)
    {
        // At a limit of 1 only leaves are folded, and those leave no pair when their neighbour goes.
        var folded = new FoldedGraph(piece with { Limit = 1 }, run);
        var weight = BudgetPenalty.AsWeight(piece, budget);
        var penalty = new BudgetPenalty(weight, piece.TypicalWeight(start), multiplier, rng.LogUniform(0.08, 0.5));
        var targets = new PairsAnnealer(folded, penalty, rng, run).Run(folded.Fold(start), schedule, run);
        return new Offspring(folded.Unfold(targets), penalty.Multiplier);
    }

    private Offspring AnnealShore(Schedule schedule)
    {
        var left = IncrementalComponents.Without(problem.Graph, parent.Targets, run);
        var giant = Enumerable.Range(0, problem.Graph.NodeCount)
            .First(node => left.IsRoot(node) && left.Size(node) == parent.Largest);
        var weight = BudgetPenalty.AsWeight(problem, repair.Budget);
        var graph = new ShoreGraph(problem, parent.Largest, mostPrice: 2 * weight, run);
        var lost = Math.Max(1.0 + parent.Targets.Length, graph.Mass.Sum() - parent.Largest);
        var guess = parent.Largest * lost / weight;
        var penalty = new BudgetPenalty(
            weight, problem.TypicalWeight(parent.Targets), guess, rng.LogUniform(0.05, 0.5));
        var targets = new ShoreAnnealer(graph, penalty, rng).Run(graph.Shore(left, giant), schedule, run);
        return new Offspring(targets, penalty.Multiplier);
    }

    // Annealing moves borders, but seldom changes how many large parts there are. A dismantling at another limit does.
    private Offspring Restart(NodeProblem piece, double budget) =>
        Anneal(piece, budget, Dismantle(piece), DrawSchedule(0.1, 0.35, share: 0.5));

    private int[] Dismantle(NodeProblem piece)
    {
        var limit = Math.Max(piece.ProtectedAlone().Largest(), 1 + (int)(parent.Largest * rng.LogUniform(0.5, 1.3)));
        var operators = new DismantlingOperators(piece with { Limit = limit }, run);
        if (operators.Size == 0) return [];
        var mayDissect = rng.Next(3) > 0 && operators.DissectionWork < work;
        var draft = mayDissect ? operators.FromSeparators(rng, run) : operators.FromCommunities(rng, run);
        return operators.Anneal(draft, new Schedule(new Cooling(0.6, 0.1), 1 + (work / 2), time / 2), rng, run).Targets;
    }

    // With the border fixed the regions stay apart, so the crossover can keep just those that improved. They share the
    // budget, so they are annealed together and not one by one.
    private Offspring Within(int[] border, bool restarts)
    {
        var regions = IncrementalComponents.Without(problem.Graph, border, run);
        var free = Array.FindAll(parent.Targets, regions.Contains);
        if (free.Length == 0) return Mutate(Mutation.Hot, parent);
        var open = free.Select(regions.Root).ToHashSet();
        int[] nodes = [.. Enumerable.Range(0, problem.Graph.NodeCount)
            .Where(node => regions.Contains(node) && open.Contains(regions.Root(node)))];
        var piece = problem.Within(problem.Graph.Among(nodes, run), nodes);
        var start = Array.ConvertAll(free, node => Array.BinarySearch(nodes, node));
        var child = restarts
            ? Restart(piece, problem.Cost(free))
            : Anneal(piece, problem.Cost(free), start, DrawSchedule(0.2, 0.8));
        return child with { Targets = [.. border, .. nodes.At(child.Targets)] };
    }
}
