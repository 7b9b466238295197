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
    public void ReadColumns(List<JsonMember> columns, int source, int target)
    {
        int Node() => draft.AddNode(item.Count == 1 ? item.Id(0) : default);
        var sources = ReadColumn(columns[source], Node);
        var rows = sources.Select(cell => cell.Row);
        List<T> ValuesOf<T>(JsonMember member, Func<T> valueOfItem)
        {
            var column = ReadColumn(member, valueOfItem);
            return rows.SequenceEqual(column.Select(cell => cell.Row))
                ? column.ConvertAll(cell => cell.Value)
                : throw Faults.SizeMismatch(
                    "The columns do not have the same rows.", file.Json.Text.LineAt(member.Start));
        }

        var targets = ValuesOf(columns[target], Node);
        // A member that is no column, such as the graph's own name, says nothing of the links.
        var others = attributes.ColumnsOf(columns.ConvertAll(column => column.Name))
            .Where(other => columns[other.Column].Type == columns[source].Type || other.Field.HasFlag(LinkField.Cost))
            .Select(other => (other.Field, Values: ValuesOf(columns[other.Column], () => item[0].ToArray())))
            .ToList();
        for (var row = 0; row < sources.Count; row++)
        {
            foreach (var (field, values) in others) attributes.Note(field, values[row]);
            attributes.Link(sources[row].Value, targets[row]);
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
            // The neighbour is the member's name, or else the item itself or its id.
            var isKeyed = cursor.Type == JsonTokenType.PropertyName;
            var neighbour = isKeyed ? draft.AddNode(cursor.Utf8()) : -1;
            if (isKeyed) cursor.Next();
            item.Read(ref cursor);
            var isRecord = item.Kind == JsonTokenType.StartObject;
            var id = isKeyed ? -1 : isRecord ? item.Find("id"u8) : 0;
            if (!isKeyed) neighbour = draft.AddNode(item.Id(id));
            draft.IdsAreText |= item.TypeOf(id) == JsonTokenType.String;

            // In {"a": {"b": 2}} the number is the weight.
            if (isRecord) LinkByRecord(node, neighbour, id);
            else cells.Link(node, neighbour, isKeyed && item.IsScalar(0) && cells.WantsWeights ? item[0] : default);
        }
    }

    private void LinkByRecord(int node, int neighbour, int idIndex)
    {
        item.NoteIn(attributes, except: idIndex);
        var values = attributes.Take();
        if (!values.IsInService)
        {
            draft.LeaveOut(node, neighbour, values.Name);
            return;
        }
        cells.Link(node, neighbour, values.Cost);
        draft.NameLink(node, neighbour, values.Name);
        draft.Circuits.Add(node, neighbour, values.Circuits);
    }
}
