using System.Globalization;
using System.Text.Json;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Nodes;

/// <summary>Reads a JSON array of nodes: ids, or objects with <c>id</c> and perhaps <c>cost</c> and <c>protected</c>.</summary>
internal static class JsonNodes
{
    public static bool HaveValues(JsonCursor cursor)
    {
        var item = new JsonRecord();
        while (cursor.NextInside())
        {
            item.Read(ref cursor);
            if (item.Find("cost"u8) >= 0 || item.Find("protected"u8) >= 0) return true;
        }
        return false;
    }

    public static NodeTable Read(JsonCursor cursor, TextFile text, NodeTable table)
    {
        var item = new JsonRecord();
        long? Line() => text.LineAt(item.Start);
        string[]? ignored = null;
        while (cursor.NextInside())
        {
            item.Read(ref cursor);
            var isObject = item.Kind == JsonTokenType.StartObject;
            var (id, cost, mark) = (isObject ? item.Find("id"u8) : 0, item.Find("cost"u8), item.Find("protected"u8));
            if (item.Kind == JsonTokenType.StartArray || !item.IsScalar(id))
            {
                throw Faults.At(NodeTable.InvalidCode,
                    "Each node needs an id that is a string or a number, as in {\"id\": \"a\", \"cost\": 3}.", Line());
            }

            double? value = null;
            if (item.TypeOf(cost) is not (JsonTokenType.None or JsonTokenType.Null))
            {
                value = double.TryParse(item[cost], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    ? number : throw NodeTable.BadCost(item[id], item.TextOf(cost), Line());
            }
            var isProtected = mark >= 0
                && (NodeTable.ParseMark(item.TextOf(mark)) ?? throw NodeTable.BadMark(item[id], item.TextOf(mark), Line()));
            table.Add(item[id], value, isProtected, Line);

            if (ignored is null && item.Count > 1 + Math.Sign(cost + 1) + Math.Sign(mark + 1))
                ignored = [.. item.Keys().Where((_, index) => index != id && index != cost && index != mark)];
        }
        if (ignored is not null)
        {
            table.Warnings.Add(new Warning(
                "fields_ignored", $"A node has only id, cost and protected, so {Faults.List(ignored)} was ignored."));
        }

        return table;
    }
}
