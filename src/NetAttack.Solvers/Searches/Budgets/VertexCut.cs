using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>A vertex separator, and the nodes of one side, which its removal cuts off.</summary>
internal sealed record VertexCut(int[] Separator, int[] Side)
{
    public int Size => Separator.Length + Side.Length;

    /// <summary>The cuts that cost the least for their size, without repeats, up to a total size.</summary>
    public static IEnumerable<VertexCut> Best(IEnumerable<VertexCut> cuts, NodeProblem problem, long mostNodes)
    {
        var ranked = cuts.OrderBy(cut => problem.Cost(cut.Separator) / cut.Size);
        foreach (var cut in ranked.DistinctBy(cut => string.Join(' ', cut.Separator.Order())))
        {
            mostNodes -= cut.Size;
            if (mostNodes < 0) yield break;
            yield return cut;
        }
    }
}
