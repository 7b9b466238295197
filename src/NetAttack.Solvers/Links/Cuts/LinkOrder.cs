using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>Shortens, trims and sorts lists of links. A list has no repeats.</summary>
internal static class LinkOrder
{
    /// <summary>The shortest start of an order that meets the limit, or null if all of it does not.</summary>
    public static int[]? ShortestPrefix(LinkProblem problem, ReadOnlySpan<int> order, RunContext run)
    {
        var pieces = Pieces.Without(problem.Links, order, run);
        if (pieces.Largest > problem.Limit) return null;
        for (var length = order.Length; length > 0; length--)
        {
            run.Poll(length);
            pieces.Join(problem.Links.Ends(order[length - 1]));
            if (pieces.Largest > problem.Limit) return [.. order[..length]];
        }
        return [];
    }

    /// <summary>
    /// The order, less what the limit does not need. No link of what is left can return within the limit.
    /// </summary>
    public static int[] PutBack(LinkProblem problem, int[] order, RunContext run)
    {
        var groups = Merging.From(
            problem.Level, Pieces.Without(problem.Links, order, run).Labels(), problem.Limit, run);
        return Array.FindAll(
            order, link => groups[problem.Links.Ends(link).Low] != groups[problem.Links.Ends(link).High]);
    }

    /// <summary>
    /// Orders a cut so that one split is finished before the next begins, and the large components fall early.
    /// It rebuilds the graph, a pair of parts at a time, and reads that backwards.
    /// </summary>
    public static int[] BySplits(LinkProblem problem, int[] cut, RunContext run)
    {
        var parts = Pieces.Without(problem.Links, cut, run).Labels();
        var quotient = problem.Level.Contract(parts, run);
        var absorber = new int[quotient.Mass.Length];
        var absorbedAt = LargeArray.Filled(quotient.Mass.Length, int.MaxValue);
        var merges = 0;
        Merging.UpTo(quotient, int.MaxValue, run, (kept, absorbed) =>
            (absorber[absorbed], absorbedAt[absorbed]) = (kept, ++merges));

        // The heavier group absorbs the lighter, so the climb is short.
        int JoinedAt(int link)
        {
            var one = parts[problem.Links.Ends(link).Low];
            var other = parts[problem.Links.Ends(link).High];
            var time = 0;
            while (one != other)
            {
                if (absorbedAt[one] > absorbedAt[other]) (one, other) = (other, one);
                time = absorbedAt[one];
                one = absorber[one];
            }
            return time;
        }
        return [.. cut.OrderByDescending(JoinedAt)];
    }
}
