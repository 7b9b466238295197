using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>Shortens, trims and sorts lists of links. A list has no repeats.</summary>
internal static class LinkOrder
{
    /// <summary>The shortest start of an order that meets the limit, or null if all of it does not.</summary>
    public static int[]? ShortestPrefix(LinkProblem problem, ReadOnlySpan<int> order, RunContext run)
    {
        var components = problem.Links.ComponentsWithout(order, run);
        if (components.Largest > problem.Limit) return null;
        for (var length = order.Length; length > 0; length--)
        {
            run.Poll(length);
            problem.Links.Join(components, order[length - 1]);
            if (components.Largest > problem.Limit) return [.. order[..length]];
        }
        return [];
    }

    /// <summary>Reinserts links until no other can return within the limit. The rest keep their order.</summary>
    public static int[] PutBack(LinkProblem problem, int[] order, RunContext run)
    {
        var parts = problem.Links.ComponentsWithout(order, run).Roots();
        var groups = Agglomeration.From(problem.Level, parts, problem.Limit, run);
        return Array.FindAll(order, link => problem.Links.Crosses(link, groups));
    }

    /// <summary>
    /// Orders a cut so that one split is finished before the next begins, and the large components fall early.
    /// It merges the parts again, a pair at a time, and reads that dendrogram from the top.
    /// </summary>
    public static int[] BySplits(LinkProblem problem, int[] cut, RunContext run)
    {
        var parts = problem.Links.ComponentsWithout(cut, run).Roots();
        var quotient = problem.Level.Contract(parts, run);
        var absorber = new int[quotient.Mass.Length];
        var absorbedAt = LargeArray.Filled(quotient.Mass.Length, int.MaxValue);
        var merges = 0;
        Agglomeration.UpTo(quotient, int.MaxValue, run, (kept, absorbed) =>
        {
            merges++;
            absorber[absorbed] = kept;
            absorbedAt[absorbed] = merges;
        });
        return [.. cut.OrderByDescending(JoinedAt)];

        // The heavier group absorbs the lighter, so the path to the common ancestor is short.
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
    }
}
