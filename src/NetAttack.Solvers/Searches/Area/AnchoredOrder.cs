using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>One try at a better order, in two stages: a set for an anchor, and then one for the limit.</summary>
internal sealed class AnchoredOrder(NodeProblem problem, Chipping chipping, Rng rng, RunContext run)
{
    private const double GoldenRatio = 1.618034;
    private const int BucketBits = 4;
    private const int AnnealingPasses = 30;
    private const int MostAnnealingPasses = 180;
    private const int OrderingPasses = 25;
    private const int RearrangingPasses = 70;
    private const int ChippingPasses = 70;

    // Further work seldom rescues an order that is this much worse than the best.
    private const double Hopeless = 1.25;

    private static readonly Cooling Melting = new(0.45, 0.1);
    private static readonly Cooling Settling = new(0.3, 0.02);

    private enum Start { Bisection, BestSoFar, Communities, Dissection }

    public long Work { get; private set; }

    /// <param name="turn">Each way to start has its turn.</param>
    public Ordering Make(Ordering best, int turn)
    {
        var start = (Start)(turn % Enum.GetValues<Start>().Length);

        // Steps of the golden ratio spread the anchors evenly, also where a large graph allows only a few.
        var place = (0.45 + (0.1 * rng.NextDouble()) + (turn * GoldenRatio)) % 1;
        var share = start == Start.Bisection ? 0.5 + (0.45 * place * place) : 0.9 * Math.Pow(0.2, place);
        var anchored = problem with { Limit = Math.Max(problem.Limit, (int)(share * best.Largest[0])) };

        // Where there is work for many tries, the later ones are more thorough.
        var first = Early(
            [], Solve(anchored, start, best, Math.Min(MostAnnealingPasses, AnnealingPasses * (1 + (turn / 2)))));
        Ordering Then(int[] rest) => Ordering.Tidied(problem, [.. first, .. rest], run);

        Work += OrderingPasses * (problem.Graph.NodeCount + (2L * problem.Graph.EdgeCount));
        int[] old = [.. best.Targets.Except(first)];
        var found = Then(old).Or(Then(Early(first, old)));
        if (found.Area > Hopeless * best.Area) return found;

        var again = start == Start.Communities ? start : Start.Dissection;
        var fresh = problem.Graph.Split(first, members => members.Count > problem.Limit, run)
            .SelectMany(
                piece => piece.Nodes.At(Solve(problem.Within(piece.Graph, piece.Nodes), again, best, AnnealingPasses)));
        return Settled(found.Or(Then(Early(first, [.. fresh]))));
    }

    private int[] Solve(NodeProblem stage, Start start, Ordering best, int passes)
    {
        var workshop = new DismantlingOperators(stage, run);
        var annealing = new Schedule(Melting, 1 + (passes * workshop.Size));
        Work += annealing.Work + (start == Start.BestSoFar ? 0 : workshop.DissectionWork);
        var attack = start switch
        {
            Start.BestSoFar => Attack.Of(stage, best.Until(stage.Limit)),
            Start.Communities => workshop.FromCommunities(rng, run),
            _ => workshop.FromSeparators(rng, run),
        };
        return workshop.Anneal(attack, annealing, rng, run).Targets;
    }

    // The reverse of a greedy rebuild.
    private int[] Early(int[] gone, int[] targets)
    {
        var components = IncrementalComponents.Without(problem.Graph, [.. gone, .. targets], run);
        return targets.At(
            [.. Enumerable.Reverse(new Rebuild(components, targets, int.MaxValue, null, BucketBits).Run(run))]);
    }

    // A greedy order is too rough a guide to which try will end up best.
    private Ordering Settled(Ordering found)
    {
        if (found.Area == 0) return found;
        var rearranging = new Allowance(RearrangingPasses * chipping.Size, null);
        new Windows(problem).Improve(found, rearranging, next => found = found.Or(next), rng, run);
        var schedule = new Schedule(Settling, ChippingPasses * chipping.Size);
        Work += rearranging.Work + schedule.Work;
        return found.Or(chipping.Anneal(found, schedule, rng, run));
    }
}
