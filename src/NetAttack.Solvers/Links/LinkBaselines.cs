using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links;

/// <summary>
/// The rules that the portfolio is compared with. Their order is their own, and takes no notice of costs.
/// </summary>
internal static class LinkBaselines
{
    private const double DefaultFraction = BusiestFirst.DefaultFraction;

    /// <summary>Bond percolation.</summary>
    public static Finding AtRandom(LinkProblem problem, SolveOptions options, RunContext run)
    {
        var order = RandomOrder(problem, options.Seed);
        return Follow(problem, options, (_, _) => order, run);
    }

    public static int[] RandomOrder(LinkProblem problem, long seed) => new Rng(seed).Permutation(problem.Links.Count);

    public static Finding Busiest(LinkProblem problem, SolveOptions options, RunContext run)
    {
        var busiest = new BusiestLinks(
            problem.Links, options.Adaptive ? options.Fraction ?? DefaultFraction : null, options.Seed);

        // With a put-back, a draft far over the budget may still come within it.
        var most = options is { Reinsert: false, Budget: { } budget } ? budget : double.PositiveInfinity;
        var finding = Follow(problem, options, (probe, part) => busiest.Order(probe, most, part), run);
        return busiest.Sampled ? finding with { Warnings = [SourceSample.Warning] } : finding;
    }

    // The start of an order that the budget pays for, less any links at its end that do not shrink the largest
    // component.
    private static int[] AsFarAsPaid(LinkProblem problem, int[] order, double budget, RunContext run)
    {
        var paid = OwnOrder.Affordable(order, problem.Cost, budget);
        return LinkOrder.ShortestPrefix(
            problem with { Limit = Pieces.Without(problem.Links, paid, run).Largest }, paid, run)!;
    }

    private static Finding Follow(
        LinkProblem problem, SolveOptions options, Func<LinkProblem, RunContext, int[]> order, RunContext run)
    {
        Attack Solve(LinkProblem probe, RunContext part)
        {
            var draft = LinkOrder.ShortestPrefix(probe, order(probe, Drafting.Draft(part)), part)!;
            var targets = options.Reinsert ? LinkOrder.PutBack(probe, draft, Drafting.Reinsertion(part)) : draft;
            return probe.AttackOf(targets) with { DraftCount = draft.Length };
        }

        if (options.Budget is not { } budget)
        {
            var limit = options.ComponentLimit ?? problem.Limit;
            return new(Solve(problem with { Limit = limit }, run), limit) { IsOrdered = true };
        }
        var best = new BestWithinBudget(problem, budget, run);
        if (options.Reinsert) best.Bisect(Solve, run);
        else best.Offer(problem.AttackOf(AsFarAsPaid(problem, order(problem with { Limit = 1 }, run), budget, run)));
        return new(best.Attack, best.Largest) { IsOrdered = true };
    }
}
