using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// GDF, as Gephi writes: a table of nodes under <c>nodedef&gt;</c>, then one of edges under <c>edgedef&gt;</c>.
/// </summary>
internal sealed class GdfFormat : IGraphFormat
{
    public string Name => "gdf";

    public bool Recognises(GraphFile file) =>
        file.Text.Opening.StartsWith("nodedef>", StringComparison.OrdinalIgnoreCase);

    public NetworkDraft Read(GraphFile file)
    {
        var rows = new RowReader(file.Text, ',');
        var draft = file.NewDraft(() => rows.Line);
        if (!rows.NextUnmarked() || !Starts(rows, "nodedef>"u8))
            throw Faults.Malformed("Expected GDF's line \"nodedef>name\".", Math.Max(1, rows.Line));
        var names = Names(rows);
        var label = names.IndexOf("label");
        var place = PlaceColumns.Find(names);
        var demand = names.IndexOf("demand");
        var supply = names.IndexOf("supply");
        var nodes = new DeclaredNodes(draft);
        draft.Places.IsGeographic = place is { IsGeographic: true };
        while (true)
        {
            if (!rows.Next()) throw Faults.CutShort("There is no \"edgedef>\" line.", rows.Line);
            if (Starts(rows, "edgedef>"u8)) break;
            var key = nodes.Add(Unquote(rows[0]));
            if (label >= 0) nodes.Labels.Set(key, Unquote(rows[label]));
            if (place?.Read(rows) is var (x, y)) draft.Places.Set(key, x, y);
            if (demand > 0) draft.Demands.SetDemand(key, Encoding.UTF8.GetString(Unquote(rows[demand])));
            if (supply > 0) draft.Demands.SetSupply(key, Encoding.UTF8.GetString(Unquote(rows[supply])));
        }
        names = Names(rows);
        var attributes = new LinkAttributes(draft);
        var columns = attributes.ColumnsOf(names);
        var directed = names.IndexOf("directed");
        while (rows.Next())
        {
            foreach (var (column, field) in columns) attributes.Note(field, Unquote(rows[column]));
            var isArc = directed >= 0 && Ascii.EqualsIgnoreCase(rows[directed], "true"u8);
            draft.IsDirected |= isArc;
            draft.MarkLinks(areTwoWay: directed >= 0 && !isArc);
            attributes.AddEdge(Unquote(rows[0]), Unquote(rows[1]));
        }
        nodes.Finish();
        return draft;
    }

    /// <summary>A column is declared as its name and perhaps its type.</summary>
    private static List<string> Names(RowReader row) =>
        [.. Enumerable.Range(0, row.Count).Select(column => row.Text(column).Split('>')[^1].Trim().Split(' ')[0])];

    private static bool Starts(RowReader row, ReadOnlySpan<byte> mark) =>
        row[0].Length >= mark.Length && Ascii.EqualsIgnoreCase(row[0][..mark.Length], mark);

    private static ReadOnlySpan<byte> Unquote(ReadOnlySpan<byte> field) =>
        field is [(byte)'\'', .. var inside, (byte)'\''] ? inside : field;
}
