using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// A node and then its neighbours on each row, as NetworkX and Gephi write, or NetworkX's multi-line form.
/// </summary>
internal sealed partial class AdjacencyListFormat : IGraphFormat
{
    public string Name => "adjlist";

    /// <summary>Whether the file need not be tried as an edge list first.</summary>
    public static bool IsEvident(GraphFile file)
    {
        if (IsMarked(file) || IsMultiline(file) || CountedLists.Find(file) is not null) return true;
        // In a regular graph the rows are all as wide, like those of an edge list with weights.
        var rows = file.Sample.Rows;
        return rows is [{ Width: > 2 } first, _, _, ..] && rows.TrueForAll(row => row.Width == first.Width)
            && Sample.Values(rows, 0).Count == rows.Count && AdjacencyEvidence.Of(file) is { IsSymmetric: true };
    }

    /// <summary>
    /// Whether uneven rows are better explained as lists of neighbours than as edges with extra fields.
    /// </summary>
    public static bool Explains(GraphFile file) =>
        AdjacencyEvidence.Of(file) is { FurtherFieldsAreNodes: true } or { IsSymmetric: true };

    public bool Recognises(GraphFile file) => true;

    public NetworkDraft Read(GraphFile file)
    {
        var draft = ReadLists(file);
        draft.ListsBothWays = true;
        return draft;
    }

    private static NetworkDraft ReadLists(GraphFile file)
    {
        if (IsMultiline(file)) return ReadMultiline(file);
        if (CountedLists.Find(file) is { } counted) return Guessed(file, counted.Read(file));
        var (draft, rows) = file.OpenTable();
        var hasColons = HasColons(file);
        var count = hasColons ? CountAbove(file.Sample.Rows) : null;
        draft.Reading = draft.Reading with { Header = file.Options.Header is true || count is not null };
        if (draft.Reading.Header is true) rows.NextUnmarked();
        while (rows.NextUnmarked())
        {
            if (hasColons)
            {
                ReadAfterColon(rows.Lines.Line, draft, rows.Line);
                continue;
            }
            var node = draft.AddNode(rows[0]);
            for (var column = 1; column < rows.Count; column++)
            {
                if (!rows[column].IsEmpty) draft.Link(node, draft.AddNode(rows[column]));
            }
        }
        if (count is { } nodes) Declare(draft, nodes, file.Sample.Rows[0].Line);
        return Guessed(file, draft);
    }

    private static void Declare(NetworkDraft draft, long nodes, long line)
    {
        if (draft.Ids.Count > nodes)
            throw Faults.SizeMismatch($"The file declares {nodes} nodes, but its lists name {draft.Ids.Count}.", line);
        if (draft.Ids.Count < nodes)
        {
            draft.Warn("header_guessed",
                $"Line {line} counts {nodes} nodes, but the lists name {draft.Ids.Count}. "
                + "The rest were added as isolated nodes. Check that the file is whole.");
        }
        draft.StatedNodes = nodes;
    }

    private static NetworkDraft Guessed(GraphFile file, NetworkDraft draft)
    {
        if (!file.IsFormatStated && !IsMarked(file))
        {
            draft.Warn("format_guessed",
                "Each row was read as a node and its neighbours. If a row is one edge with extra fields, "
                + "set format=edgelist.");
        }

        return draft;
    }

    private static bool IsMarked(GraphFile file) => DelimiterSniffer.HasNetworkXStamp(file.Text) || HasColons(file);

    /// <summary>"a: b c" or "a: b, c", perhaps below a count.</summary>
    private static bool HasColons(GraphFile file) =>
        file.Sample.Rows is [_, _, ..] rows
            && rows.Skip(CountAbove(rows) is null ? 0 : 1)
                .All(row => !row.StartsQuoted && (HeadWithColon().IsMatch(row[0]) || row[1] == ":"));

    /// <summary>N, if the first row is N or N M.</summary>
    private static long? CountAbove(List<Row> rows) => rows[0].Counts() is [var nodes, ..] ? nodes : null;

    private static void ReadAfterColon(ReadOnlySpan<byte> line, NetworkDraft draft, long number)
    {
        var colon = line.IndexOf((byte)':');
        if (colon < 0)
        {
            throw Faults.Malformed("The other rows have a colon after their node, and this one has none.", number);
        }
        var node = draft.AddNode(line[..colon].Trim(" \t"u8));
        var list = line[(colon + 1)..].Trim(" \t[]"u8);
        var splitsAtCommas = list.ContainsAny(",;"u8)
            || (!list.IsEmpty && draft.Reading.Delimiter is "comma" or "semicolon");
        foreach (var range in list.SplitAny(splitsAtCommas ? ",;"u8 : " \t"u8))
        {
            if (list[range].Trim(" \t"u8) is { IsEmpty: false } neighbour) draft.Link(node, draft.AddNode(neighbour));
        }
    }

    /// <summary>"node degree", then a line for each neighbour with its attributes in braces.</summary>
    private static bool IsMultiline(GraphFile file)
    {
        var due = 0L;
        var neighbours = 0;
        foreach (var row in file.Sample.Rows)
        {
            if (due == 0)
            {
                if (row.Width != 2 || !long.TryParse(row[1], out due) || due < 0) return false;
                continue;
            }
            if (row.Width != 2 || row[1] is not ['{', ..]) return false;
            due--;
            neighbours++;
        }
        return neighbours > 0;
    }

    private static NetworkDraft ReadMultiline(GraphFile file)
    {
        var (draft, rows) = file.OpenTable();
        while (rows.NextUnmarked())
        {
            if (rows.Count != 2 || rows.Number(1) is not { } degree)
                throw Faults.Malformed("Expected a node and its degree.", rows.Line);
            var node = draft.AddNode(rows[0]);
            for (var seen = 0; seen < degree; seen++)
            {
                if (!rows.NextUnmarked())
                {
                    throw Faults.CutShort($"The last node has {seen} of its {degree} neighbours.", rows.Line);
                }
                if (rows[1] is not ([] or [(byte)'{', ..]))
                    throw Faults.SizeMismatch($"A node has {seen} of its {degree} neighbours.", rows.Line);
                draft.Link(node, draft.AddNode(rows[0]));
            }
        }
        return draft;
    }

    [GeneratedRegex(@"\A[^\s:]+ ?:( |\z)")]
    private static partial Regex HeadWithColon();
}
