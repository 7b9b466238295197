using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>A piece that hangs by a few nodes: removing the border cuts off the inner nodes.</summary>
internal sealed record Chip(int[] Border, int[] Inner)
{
    public int Size => Border.Length + Inner.Length;

    /// <summary>What it costs for each node that the rest loses.</summary>
    public double Price(NodeProblem problem) => problem.Cost(Border) / Size;

    /// <summary>
    /// The best value first, without repeats, for as long as they hold no more than so many nodes together.
    /// </summary>
    public static Chip[] Best(IEnumerable<Chip> chips, NodeProblem problem, long mostNodes) =>
    [
        .. chips.OrderBy(chip => chip.Price(problem)).DistinctBy(chip => string.Join(' ', chip.Border.Order()))
            .TakeWhile(chip => (mostNodes -= chip.Size) >= 0),
    ];
}
