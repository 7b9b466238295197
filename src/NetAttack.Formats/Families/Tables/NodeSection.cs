using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// A list of nodes at the top of a table, which ends where a count says, or at a gap, a heading or a header.
/// </summary>
internal sealed partial class NodeSection
{
    /// <summary>
    /// Without a count, the search for the section's end stops here: the rows may be edges after their ids.
    /// </summary>
    private const int MostUncounted = 100_000;

    private readonly List<(double X, double Y)> places = [];
    private PlaceColumns? place;

    public NameTable Ids { get; } = new();

    /// <summary>The first line of the links, or of their header.</summary>
    public long NextLine { get; private set; }

    /// <summary>M, if the file states it.</summary>
    public long? Links { get; private set; }

    /// <summary>Null unless rows with an id each, none repeated, are followed by something else.</summary>
    public static NodeSection? Find(GraphFile file)
    {
        var top = file.Sample.Rows.SkipWhile(row => Heading().IsMatch(string.Join(' ', row.Fields))).ToList();
        if (top is not [var first, var second, _, ..]) return null;
        var counts = first.Counts();
        var below = second;
        if ((counts, second.Counts(), top[2].Width) is ([var n], [var m], > 1))
        {
            counts = [n, m];
            below = top[2];
        }
        var counted = new NodeSection { Links = counts is [_, var links] ? links : null };
        if (counts is [> 1 and var nodes, ..] && !IsPair(below) && counted.Read(file, below, nodes)) return counted;
        var section = new NodeSection();
        return !IsPair(first) && section.Read(file, first, null) ? section : null;
    }

    public void AddTo(NetworkDraft draft)
    {
        draft.Places.IsGeographic = place is { IsGeographic: true };
        for (var node = 0; node < Ids.Count; node++)
        {
            var key = draft.AddNode(Ids.Names.Name(node));
            if (place is not null) draft.Places.Set(key, places[node].X, places[node].Y);
        }
    }

    /// <summary>A row of two whole numbers, or of two names, is taken for an edge.</summary>
    private static bool IsPair(Row row) => row.Counts().Length == 2
        || (row.Width == 2 && !row.Fields.Any(Numerals.IsNumber) && !ColumnNames.IsNodeId(row[0]));

    private bool Read(GraphFile file, Row first, long? count)
    {
        var hasHeader = ColumnNames.IsNodeId(first[0]);
        if (ColumnNames.FindEnds(first.Fields) is not null) return false;
        place = hasHeader ? PlaceColumns.Find(first.Fields)
            : first.Width == 3 && first.Fields.All(Numerals.IsNumber) ? new PlaceColumns(1, 2, IsGeographic: false)
            : null;

        var hasFractions = Numerals.IsFraction(Encoding.UTF8.GetBytes(first[1]));
        var (_, rows) = file.OpenTable(first.Line + (hasHeader ? 1 : 0));
        while (Ids.Count < (count ?? MostUncounted) && rows.NextOrBlank())
        {
            var isGap = rows.Count == 0 || rows.IsMarked;
            if (count is null && Ids.Count > 0 && (isGap || StartsLinks(rows))) return SkipToLinks(rows);
            if (isGap) continue;
            if (rows[0].Length is 0 or > ReadLimits.NameBytes) return false;
            // Where nodes have coordinates, the first link shows itself by an id that is known and a second that is no
            // fraction.
            if (Ids.Count != Ids.Intern(rows[0]))
                return count is null && hasFractions && rows.Number(1) is not null && SkipToLinks(rows);
            if (place is not null) places.Add(place.Read(rows));
            if (Ids.Count % 4096 == 0) file.Context.Limits.Admit(0, 0, Ids.MemoryBytes + (48L * Ids.Count));
        }
        return Ids.Count == count && rows.NextOrBlank() && SkipToLinks(rows);
    }

    private static bool StartsLinks(RowReader row) => row[0] is [> (byte)'9' or (byte)'*', ..]
        && (IsHeading(row) || ColumnNames.FindEnds([row.Text(0), row.Text(1), row.Text(2)]) is { IsCertain: true });

    private static bool IsHeading(RowReader row) => row.Count <= 2 && Heading().IsMatch($"{row.Text(0)} {row.Text(1)}");

    private bool SkipToLinks(RowReader rows)
    {
        // A comment may be the links' header.
        for (NextLine = rows.Line; rows.Count < 2 || rows.IsMarked || IsHeading(rows);)
        {
            if (rows is { IsMarked: false, Count: > 0 }) (NextLine, Links) = (rows.Line + 1, rows.Number(0) ?? Links);
            if (!rows.NextOrBlank()) return false;
        }
        return Ids.Count > 1;
    }

    [GeneratedRegex(@"\A[*\[]?(nodes|vertices|edges|links|arcs)[\]:]? ?\d*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();
}
