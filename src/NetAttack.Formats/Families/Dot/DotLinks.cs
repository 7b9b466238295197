using NetAttack.Formats.Building;

namespace NetAttack.Formats.Families.Dot;

/// <summary>
/// Adds DOT's edges. In a strict graph a repeated edge is the same edge, so it has one cost: the last.
/// </summary>
internal sealed class DotLinks(NetworkDraft draft, bool isStrict)
{
    private readonly Dictionary<(int, int), byte[]?> costs = [];

    /// <param name="usual">The cost of a new edge that has none of its own.</param>
    public void Add(int source, int target, byte[]? own, byte[]? usual)
    {
        if (!isStrict || draft.Costs is null)
        {
            draft.Link(source, target, (own ?? usual).AsSpan());
            return;
        }
        draft.Link(source, target);
        var pair = draft.IsDirected || source < target ? (source, target) : (target, source);
        costs[pair] = own ?? costs.GetValueOrDefault(pair, usual);
    }

    public void Finish()
    {
        foreach (var ((source, target), cost) in costs) draft.Costs!.Add(source, target, cost.AsSpan());
    }
}
