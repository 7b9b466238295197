using System.Text.Json;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Json;

/// <summary>JSON whose links are not items of their own, but are grouped by node or by column.</summary>
/// <param name="item">Shared with the reader of the nodes, whose errors name its line.</param>
internal sealed class JsonGroups(GraphFile file, NetworkDraft draft, JsonRecord item)
{
    private readonly LinkAttributes attributes = new(draft);
    private readonly MatrixCells cells = new(draft);

    /// <summary>NetworkX's <c>adjacency</c>: for each listed node, an array of its neighbours.</summary>
    public void ReadAdjacency(JsonMember member, IReadOnlyList<int> listed)
    {
        var cursor = file.Json.OpenArray(member);
        for (var index = 0; cursor.NextInside(); index++)
        {
            if (index >= listed.Count || cursor.Type != JsonTokenType.StartArray)
                throw Faults.SizeMismatch("The adjacency needs one array for each of the nodes.", cursor.Line);
            ReadNeighbours(ref cursor, listed[index]);
        }
        cells.Finish();
    }

    /// <summary>An object that maps each node to an array of its neighbours, or to an object keyed by them.</summary>
    public void ReadNeighbourMap(long start)
    {
        var cursor = new JsonCursor(file.Json.Text, start);
        while (cursor.NextInside())
        {
            var node = draft.AddNode(cursor.Utf8());
            cursor.Next();
            if (cursor.Type is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
                throw Faults.At(JsonOutline.InvalidCode, "Expected the node's neighbours.", cursor.Line);
            ReadNeighbours(ref cursor, node);
        }
        cells.Finish();
    }

    /// <summary>pandas's layout by column: all the sources, then all the targets.</summary>
    public void ReadColumns(JsonMember sources, JsonMember targets, JsonMember? costs)
    {
        int Node() => draft.AddNode(item.Count == 1 ? item.Id(0) : default);
        var from = ReadColumn(sources, Node);
        var to = ReadColumn(targets, Node);
        var values = costs is null ? null : ReadColumn(costs, () => item[0].ToArray());
        var rows = from.Select(cell => cell.Row);
        if (!rows.SequenceEqual(to.Select(cell => cell.Row))
            || (values is not null && !rows.SequenceEqual(values.Select(cell => cell.Row))))
        {
            throw Faults.SizeMismatch("The columns do not have the same rows.", file.Json.Text.LineAt(targets.Start));
        }
        for (var row = 0; row < from.Count; row++)
        {
            draft.Link(from[row].Value, to[row].Value, (values?[row].Value).AsSpan());
        }
    }

    private List<(ulong Row, T Value)> ReadColumn<T>(JsonMember member, Func<T> valueOfItem)
    {
        List<(ulong Row, T Value)> column = [];
        var cursor = new JsonCursor(file.Json.Text, member.Start);
        while (member.Type is JsonTokenType.StartArray or JsonTokenType.StartObject && cursor.NextInside())
        {
            var row = 0UL;
            if (cursor.Type == JsonTokenType.PropertyName)
            {
                row = SeededHash.Of(cursor.Utf8());
                cursor.Next();
            }
            item.Read(ref cursor);
            column.Add((row, valueOfItem()));
        }
        return column;
    }

    private void ReadNeighbours(ref JsonCursor cursor, int node)
    {
        while (cursor.NextInside())
        {
            var keyed = cursor.Type == JsonTokenType.PropertyName ? draft.AddNode(cursor.Utf8()) : -1;
            if (keyed >= 0) cursor.Next();
            item.Read(ref cursor);
            var isRecord = item.Kind == JsonTokenType.StartObject;
            // In {"a": {"b": 2}} the number is the weight.
            var cost = isRecord
                ? item.Cost(attributes)
                : keyed >= 0 && item.IsScalar(0) && cells.WantsWeights ? item[0] : default;
            cells.Link(node, keyed >= 0 ? keyed : draft.AddNode(item.Id(isRecord ? item.Find("id"u8) : 0)), cost);
        }
    }
}
