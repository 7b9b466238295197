using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>A node and then its neighbours on each row, as NetworkX and Gephi write, or NetworkX's multi-line form.</summary>
internal sealed partial class AdjacencyListFormat : IGraphFormat
{
    public string Name => "adjlist";

    /// <summary>Whether the file need not be tried as an edge list first.</summary>
    public static bool IsEvident(GraphFile file)
    {
        if (IsMarked(file) || IsMultiline(file)) return true;
        // In a regular graph the rows are all as wide, like those of an edge list with weights.
        var rows = file.Sample.Rows;
        return rows is [{ Width: > 2 } first, _, _, ..] && rows.TrueForAll(row => row.Width == first.Width)
            && Sample.Values(rows, 0).Count == rows.Count && AdjacencyEvidence.Of(file) is { IsSymmetric: true };
    }

    /// <summary>Whether uneven rows are better explained as lists of neighbours than as edges with extra fields.</summary>
    public static bool Explains(GraphFile file) =>
        AdjacencyEvidence.Of(file) is { FurtherFieldsAreNodes: true } or { IsSymmetric: true };

    public bool Recognises(GraphFile file) => true;

    public NetworkDraft Read(GraphFile file)
    {
        if (IsMultiline(file)) return ReadMultiline(file);
        var (draft, rows) = file.OpenTable();
        if (file.Options.Header is true) rows.NextUnmarked();
        draft.Reading = draft.Reading with { Header = file.Options.Header is true };
        var hasColons = HasColons(file);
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
        if (!file.IsFormatStated && !IsMarked(file))
        {
            draft.Warn("format_guessed",
                "Each row was read as a node and its neighbours. If a row is one edge with extra fields, set format=edgelist.");
        }

        return draft;
    }

    private static bool IsMarked(GraphFile file) => DelimiterSniffer.HasNetworkXStamp(file.Text) || HasColons(file);

    /// <summary>"a: b c" or "a: b, c".</summary>
    private static bool HasColons(GraphFile file) =>
        file.Sample.Rows is [_, _, ..] rows
            && rows.TrueForAll(row => !row.StartsQuoted && (HeadWithColon().IsMatch(row[0]) || row[1] == ":"));

    private static void ReadAfterColon(ReadOnlySpan<byte> line, NetworkDraft draft, long number)
    {
        var colon = line.IndexOf((byte)':');
        if (colon < 0) throw Faults.Malformed("The other rows have a colon after their node, and this one has none.", number);
        var node = draft.AddNode(line[..colon].Trim(" \t"u8));
        var list = line[(colon + 1)..].Trim(" \t[]"u8);
        var splitsAtCommas = list.ContainsAny(",;"u8) || (!list.IsEmpty && draft.Reading.Delimiter is "comma" or "semicolon");
        foreach (var range in list.SplitAny(splitsAtCommas ? ",;"u8 : " \t"u8))
        {
            if (list[range].Trim(" \t"u8) is { IsEmpty: false } neighbour) draft.Link(node, draft.AddNode(neighbour));
        }
    }

    /// <summary>"node degree", then a line for each neighbour with its attributes in braces.</summary>
    private static bool IsMultiline(GraphFile file)
    {
        var (due, neighbours) = (0L, 0);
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
                if (!rows.NextUnmarked()) throw Faults.CutShort($"The last node has {seen} of its {degree} neighbours.", rows.Line);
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
