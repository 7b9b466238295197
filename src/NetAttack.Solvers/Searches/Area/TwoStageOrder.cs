using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>One try at a better order: a set for a looser limit comes first, and then one for the real limit.</summary>
internal sealed class TwoStageOrder(NodeProblem problem, OrderAnnealer annealer, Rng rng, RunContext run)
{
    private const double GoldenRatio = 1.618034;
    private const int BucketBits = 4;

    // The work of each step, in passes over the graph.
    private const int SetPasses = 30;
    private const int MostSetPasses = 180;
    private const int GreedyOrderPasses = 25;
    private const int SettlingPasses = 70;

    // Further work seldom rescues an order that is this much worse than the best.
    private const double Hopeless = 1.25;

    private static readonly Cooling SetCooling = new(0.45, 0.1);
    private static readonly Cooling OrderCooling = new(0.3, 0.02);

    private long plannedWork;

    private enum Start { Bisection, BestSoFar, Communities, Dissection }

    /// <param name="turn">The number of the try, which chooses its start and its looser limit.</param>
    public (RemovalOrder Order, long Work) Make(RemovalOrder best, int turn)
    {
        var start = (Start)(turn % Enum.GetValues<Start>().Length);

        // Steps of the golden ratio spread the limits evenly, also where a large graph allows only a few tries.
        var place = (0.45 + (0.1 * rng.NextDouble()) + (turn * GoldenRatio)) % 1;
        var share = start == Start.Bisection ? 0.5 + (0.45 * place * place) : 0.9 * Math.Pow(0.2, place);
        var looser = problem with { Limit = Math.Max(problem.Limit, (int)(share * best.Largest[0])) };

        // Where there is work for many tries, the later ones are more thorough.
        var passes = Math.Min(MostSetPasses, SetPasses * (1 + (turn / 2)));
        var first = GreedyOrder([], Dismantle(looser, start, best, passes));
        RemovalOrder Then(int[] rest) => RemovalOrder.Interleaved(problem, [.. first, .. rest], run);

        Spend(GreedyOrderPasses * (problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount)));
        int[] old = [.. best.Targets.Except(first)];
        var found = Then(old).OrBetter(Then(GreedyOrder(first, old)));
        if (found.Area > Hopeless * best.Area) return (found, plannedWork);

        var restart = start == Start.Communities ? start : Start.Dissection;
        var fresh = new List<int>();
        foreach (var (graph, nodes) in problem.Graph.Split(first, members => members.Count > problem.Limit, run))
        {
            fresh.AddRange(nodes.At(Dismantle(problem.Within(graph, nodes), restart, best, SetPasses)));
        }
        found = Settle(found.OrBetter(Then(GreedyOrder(first, [.. fresh]))));
        return (found, plannedWork);
    }

    private int[] Dismantle(NodeProblem stage, Start start, RemovalOrder best, int passes)
    {
        var operators = new DismantlingOperators(stage, run);
        var schedule = new Schedule(SetCooling, 1 + (passes * operators.Size));
        Spend(schedule.Work + (start == Start.BestSoFar ? 0 : operators.DissectionWork));
        var attack = start switch
        {
            Start.BestSoFar => Attack.Of(stage, best.Until(stage.Limit)),
            Start.Communities => operators.FromCommunities(rng, run),
            _ => operators.FromSeparators(rng, run),
        };
        return operators.Anneal(attack, schedule, rng, run).Targets;
    }

    // The reverse of a greedy reinsertion, in the graph without the nodes that are gone.
    private int[] GreedyOrder(int[] gone, int[] targets)
    {
        var components = IncrementalComponents.Without(problem.Graph, [.. gone, .. targets], run);
        var reinserted = new Rebuild(components, targets, int.MaxValue, null, BucketBits).Run(run);
        return targets.At([.. Enumerable.Reverse(reinserted)]);
    }

    // A greedy order is too rough a guide to which try will end up best, so each gets a short local search.
    private RemovalOrder Settle(RemovalOrder found)
    {
        if (found.Area == 0) return found;
        var schedule = new Schedule(OrderCooling, SettlingPasses * annealer.Size);

        // Reordering finishes its last round. That overrun is not charged, or it would starve the later searches.
        var reordering = new BlockReordering(problem, new WorkBudget(schedule.Work, run), rng, run);
        plannedWork += schedule.Work;
        reordering.Improve(found, next => found = found.OrBetter(next));
        Spend(schedule.Work);
        return found.OrBetter(annealer.Anneal(found, schedule, rng, run));
    }

    private void Spend(long work)
    {
        plannedWork += work;
        run.Meter.Add(work);
    }
}
