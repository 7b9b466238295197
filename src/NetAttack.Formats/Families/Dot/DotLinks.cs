using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Dot;

/// <summary>Adds DOT's edges. In a strict graph a repeated edge is the same edge, and changes its attributes.</summary>
internal sealed class DotLinks(NetworkDraft draft, bool isStrict, ReadOptions options, ReadLimits limits)
{
    private const int BytesPerCost = 40;
    private const int BytesPerHeldEdge = 64;
    private const int EdgesBetweenChecks = 1 << 14;

    private readonly LinkAttributes attributes = new(draft);

    /// <summary>The edges of a strict graph whose attributes a later statement may change.</summary>
    private readonly Dictionary<(int Source, int Target), DotAttributes> held = [];

    /// <summary>Whether a repeat would change the result even where no edge has attributes.</summary>
    private readonly bool holdsAll = isStrict && (draft.Costs is not null || options.Parallel == ParallelLinks.Keep);

    public bool HasUse(byte[] name) => attributes.FieldOf(name) != LinkField.None;

    /// <summary>Refuses this many edges before any is added.</summary>
    public void Admit(long edges)
    {
        limits.Admit(0, edges);
        limits.Admit(0, edges, edges * ((holdsAll ? BytesPerHeldEdge : 0) + (draft.Costs is null ? 0 : BytesPerCost)));
    }

    /// <param name="defaults">They apply only to an edge that is new.</param>
    public void Add(int source, int target, DotAttributes defaults, DotAttributes own)
    {
        var pair = draft.IsDirected || source < target ? (source, target) : (target, source);
        if (held.Count > 0 && held.TryGetValue(pair, out var earlier))
        {
            held[pair] = earlier.With(own);
        }
        else if (holdsAll || (isStrict && defaults.Pairs.Length + own.Pairs.Length > 0))
        {
            held[pair] = defaults.With(own);
            if (held.Count % EdgesBetweenChecks == 0) limits.Admit(0, held.Count, (long)held.Count * BytesPerHeldEdge);
        }
        else
        {
            Link(source, target, defaults.With(own));
        }
    }

    public void Finish()
    {
        draft.MarkLinks(areTwoWay: !draft.IsDirected);
        foreach (var ((source, target), values) in held) Link(source, target, values);
    }

    private void Link(int source, int target, DotAttributes values)
    {
        foreach (var (name, value) in values.Pairs) attributes.NoteUnlessGenerated(name, value);
        attributes.Link(source, target);
    }
}
