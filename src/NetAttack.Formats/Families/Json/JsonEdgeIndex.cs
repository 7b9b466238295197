using System.Text.Json;
using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Json;

/// <summary>Two arrays with an edge in each column, as PyTorch Geometric's <c>edge_index</c>.</summary>
internal static class JsonEdgeIndex
{
    /// <summary>Two shorter arrays are two edges, perhaps with weights.</summary>
    private const int LeastColumns = 4;

    /// <summary>Adds the edges and returns true if the array at <paramref name="start"/> is an edge index.</summary>
    /// <param name="name">Of the member that holds the array, or empty.</param>
    public static bool TryRead(TextFile text, long start, string name, NetworkDraft draft)
    {
        if (FindRows(text, start) is not [var top, var bottom] || top.Length != bottom.Length) return false;
        var isNamed = ColumnNames.Normalise(name) == "edgeindex";
        if (!isNamed && (top.Length < LeastColumns || IsHeader(text, top.Start))) return false;

        var sources = new JsonCursor(text, top.Start);
        var targets = new JsonCursor(text, bottom.Start);
        while (sources.NextInside() && targets.NextInside()) draft.AddEdge(sources.Utf8(), targets.Utf8());
        if (!isNamed)
        {
            draft.Warn(
                "format_guessed",
                "The two arrays were read as sources and targets, with an edge in each column. "
                + "If each array is one edge, send only its two ends.");
        }
        return true;
    }

    private static bool IsHeader(TextFile text, long start)
    {
        var row = new JsonRecord();
        var cursor = new JsonCursor(text, start);
        row.Read(ref cursor);
        return ColumnNames.FindEnds([.. Enumerable.Range(0, row.Count).Select(row.TextOf)]) is { IsCertain: true };
    }

    /// <summary>The rows, if there are at most two and they may hold only ids. Otherwise null.</summary>
    private static List<(long Start, long Length)>? FindRows(TextFile text, long start)
    {
        List<(long Start, long Length)> rows = [];
        var cursor = new JsonCursor(text, start);
        while (cursor.NextInside())
        {
            if (cursor.Type != JsonTokenType.StartArray || rows.Count == 2) return null;
            var rowStart = cursor.Start;
            var length = 0L;
            for (; cursor.NextInside(); length++)
            {
                if (!cursor.IsScalar || Numerals.IsFraction(cursor.Utf8())) return null;
            }
            rows.Add((rowStart, length));
        }
        return rows;
    }
}
