using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Nodes;

/// <summary>
/// Reads the <c>nodes</c> table, which may be packed, encoded and laid out in all the ways that a graph may.
/// </summary>
internal static class NodeTableReader
{
    public static NodeTable Read(Stream stream, ReadOptions graphOptions, ReadContext context) => Named(() =>
    {
        var file = GraphFile.Open(stream, new ReadOptions { Encoding = graphOptions.Encoding }, context, RankSheet);
        CompanionNodes.WarnOfSkipped(file, used: null);
        var table = Read(file, withValues: true);
        UndecodedText.RefuseIn(table.Ids, context);
        return table;
    });

    /// <param name="withValues">False leaves out a table's costs and marks, so that a bad one does no harm.</param>
    public static NodeTable Read(GraphFile file, bool withValues)
    {
        var table = new NodeTable(file.Context.Limits) { IsSeparateFile = true };
        if (JsonFormat.StartsAsJson(file)) return ReadJson(file.Json, table);
        var (sample, columns) = ChooseLayout(file);
        table.HasValues = columns.ValueColumns > 0;
        return ReadRows(file, sample, withValues ? columns : columns with { Cost = -1, Protected = -1 }, table);
    }

    /// <summary>Says in any error that it is the nodes' and not the graph's.</summary>
    public static NodeTable Named(Func<NodeTable> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw Faults.Within("the nodes table", error);
        }
    }

    /// <summary>0 unless the sheet has the header of a table of nodes.</summary>
    public static int RankSheet(GraphFile sheet)
    {
        if (NodeColumns.FromHeader(sheet.Sample) is not { Header: { } header } columns) return 0;
        return ColumnNames.FindEnds(header.Fields) is null ? 1 + columns.SheetWorth : 0;
    }

    private static NodeTable ReadJson(JsonOutline json, NodeTable table)
    {
        var list = json.Find("nodes");
        if (json.HasSeveralValues || (json.IsObject && list is null))
        {
            throw new InputException(
                NodeTable.InvalidCode, "Expected an array of nodes, such as [{\"id\": \"a\", \"cost\": 3}].");
        }
        var array = list is null ? new JsonCursor(json.Text, json.Start) : json.OpenArray(list);
        return JsonNodes.Read(array, json.Text, table);
    }

    private static NodeTable ReadRows(GraphFile file, Sample sample, NodeColumns columns, NodeTable table)
    {
        var costs = new CostColumn(sample.Delimiter == ';');
        if (columns.Cost >= 0)
        {
            foreach (var row in Rows(file, sample, columns)) costs.Observe(row.Text(columns.Cost));
        }
        table.HasCosts = columns.Cost >= 0;
        table.Places.IsGeographic = columns.Place is { IsGeographic: true };
        table.NoteUnits(columns.Demand, columns.Supply);
        if (sample.Delimiter == ';') table.Demands.ExpectDecimalCommas();
        foreach (var row in Rows(file, sample, columns))
        {
            if (row.Count > columns.Width)
            {
                var advice = $"Quote values that hold a {Delimiters.NameOf(sample.Delimiter)}.";
                throw Faults.At(
                    "uneven_rows",
                    $"This row has {row.Count} fields where {columns.Width} are expected. {advice}",
                    row.Line);
            }
            var id = row[columns.Id];
            if (id.IsEmpty) throw NetworkDraft.BadId(id, row.Line);
            var cost = columns.Cost < 0 ? "" : row.Text(columns.Cost);
            var mark = columns.Protected < 0 ? "" : row.Text(columns.Protected);
            var index = table.Add(
                id,
                CostColumn.IsMissing(cost) ? null : costs.Parse(cost) ?? throw NodeTable.BadCost(id, cost, row.Line),
                NodeTable.ParseMark(mark) ?? throw NodeTable.BadMark(id, mark, row.Line),
                () => row.Line);
            if (columns.Demand is { } demand) table.Demands.SetDemand(index, row.Text(demand.Index));
            if (columns.Supply is { } supply) table.Demands.SetSupply(index, row.Text(supply.Index));
            if (columns.Place is { } place
                && !(CostColumn.IsMissing(row.Text(place.X)) && CostColumn.IsMissing(row.Text(place.Y))))
            {
                table.Place(index, place.Read(row));
            }
        }
        if (table.Ids.Count == 0)
            throw new InputException(NodeTable.InvalidCode, "There are no nodes. Add rows, or leave the table out.");
        table.Warnings.AddRange(new[] { costs.Warning(), LayoutWarning(columns) }.OfType<Warning>());
        return table;
    }

    // The header settles the delimiter, since rows such as "New York" or "a;0,5" could be split in several ways.
    private static (Sample Sample, NodeColumns Columns) ChooseLayout(GraphFile file)
    {
        Sample SplitAt(char delimiter) => new(file.Text, delimiter, file.Sample.FirstLine);
        var samples = file.IsSheet ? [file.Sample] : Delimiters.Usual.Select(SplitAt).Prepend(file.Sample);
        var named = samples.Select(sample => (Sample: sample, Columns: NodeColumns.FromHeader(sample)))
            .Where(entry => entry.Columns is not null)
            .OrderByDescending(entry => entry.Columns!.Worth > 0)
            .ThenByDescending(entry => entry.Sample.Delimiter != Delimiters.Space)
            .ThenByDescending(entry => entry.Columns!.Width)
            .FirstOrDefault();
        if (named.Columns is not null) return (named.Sample, named.Columns);

        var listsNames = file.Sample.Delimiter == Delimiters.Space
            && file.Sample.Rows.Exists(row => row.Width > 1 && !Numerals.IsNumber(row[1]));
        var bare = listsNames ? new Sample(file.Text, '\t', file.Sample.FirstLine) : file.Sample;
        return (bare, NodeColumns.FromPositions(bare));
    }

    private static IEnumerable<RowReader> Rows(GraphFile file, Sample sample, NodeColumns columns)
    {
        var rows = new RowReader(file.Text, sample.Delimiter);
        rows.SkipTo(columns.Header?.Line ?? sample.FirstLine);
        if (columns.Header is not null) rows.Next();
        while (rows.Next())
        {
            var isComment = rows.IsMarked
                && !(Row.IsTag(rows.Text(0)) && rows.RawCount >= columns.Width && rows.Count <= columns.Width);
            if (!isComment) yield return rows;
        }
    }

    private static Warning? LayoutWarning(NodeColumns columns)
    {
        if (columns.Header is not { } header)
        {
            var order = columns.Cost >= 0 ? "id, cost and protected" : "id and protected";
            return new Warning(
                "header_guessed",
                $"The nodes table has no header, so its columns were read as {order}. To choose, add a header.");
        }
        var used = 1 + columns.ValueColumns + columns.AmountColumns + (columns.Place is null ? 0 : 2);
        if (columns.ValueColumns == 2 || header.Filled <= used) return null;
        var detail = $"The nodes table has the columns {Faults.List(header.Fields)}. "
            + "Only id, cost, protected, demand, supply and a position are read.";
        return new Warning("fields_ignored", detail);
    }
}
