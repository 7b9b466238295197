using System.Text.Json;

namespace NetAttack.Formats.Packing.Parquet;

/// <summary>A column of the table. One without a stored field is a range of numbers.</summary>
internal sealed record TableColumn(string Name, ParquetField? Field, long Start = 0, long Step = 0);

/// <summary>
/// pandas stores a frame's index after its columns, and lists it under the key <c>pandas</c> of the file's metadata.
/// The index may hold a link's ends or a matrix's row labels, so it is put first, where <c>to_csv</c> writes it.
/// </summary>
internal static class PandasIndex
{
    private const string UnnamedPrefix = "__index_level_";

    /// <summary>The columns as they are stored, without the row numbers.</summary>
    public static List<TableColumn> AsStored(List<ParquetField> fields) =>
    [
        .. fields.Where(field => field.Name != $"{UnnamedPrefix}0__")
            .Select(field => new TableColumn(field.Name, field)),
    ];

    public static List<TableColumn> IndexFirst(List<ParquetField> fields, ThriftStruct footer)
    {
        var index = ReadIndex(fields, footer);
        if (index.Count == 0) return AsStored(fields);

        var stored = index.Select(level => level.Field).ToHashSet();
        var others = AsStored(fields).FindAll(column => !stored.Contains(column.Field));
        // Unnamed numbers only count the rows, unless they label a matrix whose columns are numbers too.
        var isMatrix = others.Count > 2 && others.TrueForAll(column => long.TryParse(column.Name, out _));
        return index is [{ Name: "", Field.IsInteger: true }] && !isMatrix ? others : [.. index, .. others];
    }

    private static List<TableColumn> ReadIndex(List<ParquetField> fields, ThriftStruct footer)
    {
        if (footer.Structs(5).Find(pair => pair.Text(1) == "pandas")?.Text(2) is not { } metadata) return [];
        try
        {
            using var document = JsonDocument.Parse(metadata);
            var levels = document.RootElement.GetProperty("index_columns").EnumerateArray().Take(fields.Count + 1);
            return [.. levels.Select(level => ReadLevel(level, fields)).OfType<TableColumn>().Distinct()];
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            // The table itself does not depend on the metadata.
            return [];
        }
    }

    private static TableColumn? ReadLevel(JsonElement level, List<ParquetField> fields)
    {
        if (level.ValueKind == JsonValueKind.String)
        {
            var name = level.GetString()!;
            var heading = name.StartsWith(UnnamedPrefix, StringComparison.Ordinal) ? "" : name;
            return fields.Find(field => field.Name == name) is { } stored ? new TableColumn(heading, stored) : null;
        }

        // A RangeIndex is described and not stored. One that has a name is data, such as the children in a tree.
        if (level.GetProperty("name") is not { ValueKind: JsonValueKind.String } rangeName) return null;
        var start = level.GetProperty("start").GetInt64();
        return new TableColumn(rangeName.GetString()!, null, start, level.GetProperty("step").GetInt64());
    }
}
