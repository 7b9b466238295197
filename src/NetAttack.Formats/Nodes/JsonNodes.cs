using System.Globalization;
using System.Text.Json;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Nodes;

/// <summary>
/// Reads a JSON array of nodes: ids, or objects with <c>id</c> and perhaps further values.
/// </summary>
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
        string[] keys = [];
        string[] ignored = [];
        PlaceColumns? place = null;
        AmountColumn? demand = null;
        AmountColumn? supply = null;
        while (cursor.NextInside())
        {
            item.Read(ref cursor);
            var isObject = item.Kind == JsonTokenType.StartObject;
            var id = isObject ? item.Find("id"u8) : 0;
            var cost = item.Find("cost"u8);
            var mark = item.Find("protected"u8);
            if (item.Kind == JsonTokenType.StartArray || !item.IsScalar(id))
            {
                throw Faults.At(NodeTable.InvalidCode,
                    "Each node needs an id that is a string or a number, as in {\"id\": \"a\", \"cost\": 3}.", Line());
            }

            double? value = null;
            if (item.TypeOf(cost) is not (JsonTokenType.None or JsonTokenType.Null))
            {
                if (!double.TryParse(item[cost], NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
                    throw NodeTable.BadCost(item[id], item.TextOf(cost), Line());
                value = number;
            }
            var markText = mark >= 0 ? item.TextOf(mark) : "";
            var isProtected = NodeTable.ParseMark(markText) ?? throw NodeTable.BadMark(item[id], markText, Line());
            var node = table.Add(item[id], value, isProtected, Line);
            table.HasValues |= value is not null || isProtected;
            if (item.Count <= 1 + Math.Sign(cost + 1) + Math.Sign(mark + 1)) continue;

            // Nodes seldom differ in their fields, and finding a field by its words is slow.
            if (!item.Keys().SequenceEqual(keys))
            {
                keys = [.. item.Keys()];
                place = PlaceColumns.Find(keys);
                demand = AmountColumn.Find(keys, "demand");
                supply = AmountColumn.Find(keys, "supply");
                table.NoteUnits(demand, supply);
            }
            if (place is not null) Place(item, place, node, table);
            if (demand is not null) table.Demands.SetDemand(node, item.TextOf(demand.Index));
            if (supply is not null) table.Demands.SetSupply(node, item.TextOf(supply.Index));
            int?[] known = [id, cost, mark, place?.X, place?.Y, demand?.Index, supply?.Index];
            if (ignored.Length == 0) ignored = [.. keys.Where((_, index) => !known.Contains(index))];
        }
        if (ignored.Length > 0)
        {
            table.Warnings.Add(new Warning(
                "fields_ignored",
                "A node has only id, cost, protected, demand, supply and a position, "
                + $"so {Faults.List(ignored)} was ignored."));
        }

        return table;
    }

    private static void Place(JsonRecord item, PlaceColumns place, int node, NodeTable table)
    {
        if (item.TypeOf(place.X) == JsonTokenType.Null && item.TypeOf(place.Y) == JsonTokenType.Null) return;
        double Coordinate(int field) => (item.IsScalar(field) ? Numerals.Value(item[field]) : null) ?? double.NaN;
        table.Places.IsGeographic = place.IsGeographic && (table.Places.IsGeographic || table.Places.Count == 0);
        table.Place(node, (Coordinate(place.X), Coordinate(place.Y)));
    }
}
