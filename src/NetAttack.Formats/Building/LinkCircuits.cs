using System.Runtime.InteropServices;
using System.Text;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Building;

/// <summary>
/// Counts the circuits between each pair of nodes: one for each row of the file, or as many as a column says.
/// </summary>
internal sealed class LinkCircuits
{
    public const int MostInRow = 1_000_000;

    private readonly List<(int Source, int Target, int Count)> further = [];
    private readonly TwoWayRows twoWay = new();
    private string? firstBadCell;
    private bool sawCount;

    /// <summary>The column or attribute that counts circuits, if the file has one.</summary>
    public string? Column { get; set; }

    /// <summary>Whether the file has such a column and every value in it is a count.</summary>
    public bool HasCounts => sawCount && firstBadCell is null;

    /// <summary>The circuits that the column adds to the one of each row.</summary>
    public long Further => HasCounts ? further.Sum(row => (long)row.Count) : 0;

    public long MemoryBytes => 24L * further.Count;

    /// <inheritdoc cref="NetworkDraft.MarkLinks"/>
    public void MarkLinks(bool areTwoWay) => twoWay.SetFrom(further.Count, areTwoWay);

    /// <summary>Notes how many circuits a link stands for. The link itself is added apart from this.</summary>
    public void Add(int source, int target, ReadOnlySpan<byte> cell)
    {
        if (cell.IsEmpty) return;
        if (Numerals.Value(cell.Trim(" \t\r\n"u8)) is { } count and >= 1 and <= MostInRow && double.IsInteger(count))
        {
            Add(source, target, (int)count);
        }
        else if (!CostColumn.IsMissingOrNaN(Encoding.UTF8.GetString(cell).Trim()))
        {
            firstBadCell ??= Faults.Quote(cell);
        }
    }

    /// <param name="count">From 1 to <see cref="MostInRow"/>.</param>
    public void Add(int source, int target, int count)
    {
        sawCount = true;
        if (count > 1) further.Add((source, target, count - 1));
    }

    public void Renumber(int[] map)
    {
        foreach (ref var row in CollectionsMarshal.AsSpan(further))
        {
            row.Source = map[row.Source];
            row.Target = map[row.Target];
        }
    }

    /// <summary>Set if the column could not be counted.</summary>
    public Warning? Warning() => firstBadCell is null ? null : new Warning(
        "circuits_unused",
        $"The links have {Faults.Quote(Column ?? "circuits")}, but {firstBadCell} in it is not a whole number from 1, "
        + "so it was not used. A double circuit may thus count as one failure. Correct the value to count them.");

    /// <summary>The circuits of each link, for keys that are now nodes.</summary>
    /// <param name="rows">The ends of the links as the file lists them, in pairs.</param>
    /// <param name="hasDirections">Whether a link and its reverse are the two directions of one circuit.</param>
    public int[] Count(IEnumerable<Memory<int>> rows, LinkNumbers links, int linkCount, bool hasDirections)
    {
        var upward = LargeArray.Zeroed<int>(linkCount);
        var downward = hasDirections ? LargeArray.Zeroed<int>(linkCount) : upward;
        void Tally(int source, int target, int count)
        {
            if (source == target) return;
            ref var sum = ref (source < target ? upward : downward)[links.Of(source, target)];
            sum = (int)Math.Min(int.MaxValue, (long)sum + count);
        }

        foreach (var chunk in rows)
        {
            var ends = chunk.Span;
            for (var at = 0; at < ends.Length; at += 2) Tally(ends[at], ends[at + 1], 1);
        }
        if (HasCounts) further.ForEach(row => Tally(row.Source, row.Target, row.Count));
        for (var link = 0; link < linkCount; link++) upward[link] = Math.Max(upward[link], downward[link]);
        return upward;
    }

    /// <summary>The circuits of each arc and self-loop, or null if each has one.</summary>
    /// <param name="tails">With <paramref name="heads"/>, the arcs as the file lists them.</param>
    public int[]? CountForArcs(int[] tails, int[] heads, LinkNumbers arcs)
    {
        var circuits = LargeArray.Zeroed<int>(arcs.Count);
        for (var row = 0; row < tails.Length; row++) circuits[arcs.Of(tails[row], heads[row])]++;
        for (var row = 0; HasCounts && row < further.Count; row++)
        {
            var (source, target, count) = further[row];
            Tally(arcs.Of(source, target), count);
            if (twoWay.HasReverse(row, source, target)) Tally(arcs.Of(target, source), count);
        }
        return circuits.AsSpan().ContainsAnyExcept(1) ? circuits : null;

        void Tally(int arc, int count) => circuits[arc] = (int)Math.Min(int.MaxValue, (long)circuits[arc] + count);
    }
}
