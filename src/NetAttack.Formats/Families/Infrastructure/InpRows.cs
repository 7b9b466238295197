using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// One pass over an input file of EPANET or SWMM: rows of words under headings such as <c>[JUNCTIONS]</c>, with
/// comments after a semicolon. Both programs know a keyword by its start, in any letter case.
/// </summary>
internal sealed partial class InpRows(TextFile text)
{
    private static readonly string[] SwmmHeadings = ["[CONDUIT", "[OUTFALL", "[SUBCATCHMENT", "[XSECT", "[RAINGAGE"];

    private string heading = "";
    private bool sawEnd, isLastLineOpen;
    private (long Line, int Words, int WordsBefore) lastLink;

    public enum Dialect { None, Epanet, Swmm }

    public LineWords Words { get; } = new(text, remark: ';');

    /// <summary>Which program the file is for. They share their extension and several headings.</summary>
    public static Dialect DialectOf(GraphFile file) => file.View(() => Tuple.Create(FindDialect(file.Text))).Item1;

    /// <summary>Moves to the next row that is not a heading.</summary>
    public bool Next()
    {
        while (!sawEnd && Words.Next())
        {
            if (Words[0] is not [(byte)'[', ..]) return true;
            heading = Words.Text(0);
            sawEnd = IsUnder("[END]");
        }
        isLastLineOpen = text.Length > 0 && text.Bytes(text.Length - 1, 1) is not [(byte)'\n' or (byte)'\r'];
        return false;
    }

    /// <summary>Whether the row's heading starts with one of these.</summary>
    public bool IsUnder(params ReadOnlySpan<string> starts)
    {
        foreach (var start in starts)
        {
            if (heading.StartsWith(start, StringComparison.OrdinalIgnoreCase)) return true;
        }
        return false;
    }

    /// <summary>Checks that the row has an id and two nodes, and remembers it for <see cref="CheckEnding"/>.</summary>
    public void ExpectLink()
    {
        lastLink = (Words.Line, Words.Count, lastLink.Words);
        if (Words.Count >= 3) return;
        var line = Words.Line;
        throw !Next() && IsCutInLink(line)
            ? Faults.CutShort("The last row ends before its link's two nodes.", line)
            : Faults.At("incomplete_edge", "A link needs its id and two nodes.", line);
    }

    /// <summary>
    /// Call after the last row. Neither program needs a mark at the end of the file, so a cut among the links shows
    /// only in a last row that is too short, or in nodes that no link reaches.
    /// </summary>
    /// <param name="linked">The nodes on any link, in service or not.</param>
    /// <param name="linkHeadings">The headings of the links' sections.</param>
    public void CheckEnding(NetworkDraft draft, KeySet linked, string[] linkHeadings)
    {
        if (lastLink.Line == 0)
        {
            throw Faults.At(
                "file_cut_short", "The file has no links. It is cut short, or its model has none.", Words.Line);
        }
        if (sawEnd || !IsUnder(linkHeadings)) return;
        var unlinked = draft.Ids.Count - linked.Count;
        if (IsCutInLink(lastLink.Line) && lastLink is { Words: 3, WordsBefore: > 3 })
            throw Faults.CutShort("The last row ends within its link's nodes.", lastLink.Line);
        if (unlinked == 0) return;
        var finding = $"The file ends among its links, and {unlinked} of its nodes are on no link.";
        if (isLastLineOpen) throw Faults.CutShort(finding, Words.Line);
        draft.Warn("file_may_be_cut", $"{finding} Check that it is whole.");
    }

    /// <summary>Reads a row of <c>[COORDINATES]</c>. A position that is not two numbers is none.</summary>
    public void Place(NetworkDraft draft, int key)
    {
        if (Words.Number(1) is { } x && Words.Number(2) is { } y) draft.Places.Set(key, x, y);
    }

    private static Dialect FindDialect(TextFile text)
    {
        var mayBeInp = text.Opening is ['[' or ';', ..] || text.Head.Contains("\n[", StringComparison.Ordinal);
        if (!mayBeInp || !(FirstHeading().IsMatch(text.Opening) || OwnHeading().IsMatch(text.Head)))
        {
            return Dialect.None;
        }
        var rows = new InpRows(text);
        while (rows.Next())
        {
            if (rows.IsUnder("[PIPES]", "[RESERVOIRS]", "[TANKS]", "[VALVES]")) return Dialect.Epanet;
            if (rows.IsUnder(SwmmHeadings)) return Dialect.Swmm;
        }
        return Dialect.Epanet;
    }

    private bool IsCutInLink(long line) => !sawEnd && isLastLineOpen && Words.Line == line;

    [GeneratedRegex(
        """
        \A(?>\s|;[^\r\n]*)*\[
        ( title|junctions|reservoirs|tanks|pipes|pumps|valves|controls|rules|demands|sources|emitters|leakage|patterns
        | curves|quality|status|energy|reactions|mixing|report|times|options|coordinates|labels|backdrop|tags
        | files|evaporation|raingages|subcatchments|outfalls|storage|conduits )\]
        (?![\ \t]*[,|]|[\ \t]+\[)
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex FirstHeading();

    // Both programs skip any text above the first heading.
    [GeneratedRegex(
        @"^[ \t]*\[(junctions|pipes|conduits)\][ \t]*[;\r\n]", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex OwnHeading();
}
