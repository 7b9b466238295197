using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links;

/// <summary>A user's own order of links, on the terms of <see cref="OwnOrder"/>.</summary>
internal static class OwnLinks
{
    public static Finding Follow(LinkProblem problem, SolveOptions options, RunContext run)
    {
        var order = OwnOrder.Affordable(options.Targets, problem.Cost, options.Budget);
        var reached = Pieces.Without(problem.Links, order, run).Largest;
        if (options.ComponentLimit is not null) order = LinkOrder.ShortestPrefix(problem, order, run) ?? order;

        var kept = options.Reinsert
            ? LinkOrder.PutBack(problem with { Limit = options.ComponentLimit ?? reached }, order, run)
            : order;
        return new(
            problem.AttackOf(kept) with { DraftCount = order.Length },
            options.Budget is null ? options.ComponentLimit : reached);
    }
}
