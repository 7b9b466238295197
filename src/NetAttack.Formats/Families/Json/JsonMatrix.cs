using System.Text.Json;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Json;

/// <summary>
/// An array of arrays that is an adjacency matrix, which would otherwise be read as edges between 0 and 1.
/// </summary>
internal static class JsonMatrix
{
    /// <summary>
    /// Null unless the array is square, of three rows or more, and has only zeros and ones or a zero diagonal.
    /// </summary>
    public static NetworkDraft? Read(GraphFile file)
    {
        var draft = file.NewDraft(() => null);
        var cells = new MatrixCells(draft);
        var cursor = new JsonCursor(file.Json.Text, file.Json.Start);
        var rows = 0;
        var size = 0;
        var isBinary = true;
        var hasZeroDiagonal = true;
        for (; cursor.NextInside(); rows++)
        {
            if (cursor.Type != JsonTokenType.StartArray) return null;
            var column = 0;
            for (; cursor.NextInside(); column++)
            {
                if (cursor.Type != JsonTokenType.Number || Numerals.Value(cursor.Utf8()) is not { } value) return null;
                if (value == 0) continue;
                isBinary = isBinary && value == 1;
                hasZeroDiagonal = hasZeroDiagonal && column != rows;
                cells.Link(draft.Ids.Key(rows), draft.Ids.Key(column), cells.WantsWeights ? value : null);
            }
            if (rows == 0) size = column;
            if (column != size || size < 3 || rows == size || !(isBinary || hasZeroDiagonal)) return null;
        }
        if (rows == 0 || rows != size) return null;
        cells.Finish();
        draft.AddNodes(0, size);
        draft.Warn("format_guessed",
            "The arrays were read as the rows of an adjacency matrix. If they are edges, send {\"edges\": […]}.");
        return draft;
    }
}
