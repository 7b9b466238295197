using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// A road network in the General Modeling Network Specification: a folder with <c>node.csv</c> and <c>link.csv</c>.
/// </summary>
internal sealed class GmnsFormat : IFolderFormat
{
    private const string Nodes = "node.csv";
    private const string Links = "link.csv";

    public string Name => "gmns";

    public ArchiveEntry? MainFile(IReadOnlyList<ArchiveEntry> files)
    {
        if (TableFolder.Around(Nodes, files) is not { } folder || folder.Find(Links) is not { } links) return null;

        // A table of nodes with costs or protection is meant for the option useNodes, beside an ordinary edge list.
        var nodeHeader = TableFolder.FirstLine(folder.Find(Nodes)!);
        var listsNodes = nodeHeader.Contains("node_id") && !nodeHeader.Contains("cost")
            && !nodeHeader.Contains("protected");
        var linkHeader = TableFolder.FirstLine(links);
        return listsNodes && linkHeader.Contains("from_node_") && linkHeader.Contains("to_node_id") ? links : null;
    }

    public bool Recognises(GraphFile file) => TableFolder.Around(Nodes, file.Bundle)?.Find(Links) is not null;

    public NetworkDraft Read(GraphFile file)
    {
        if (!Recognises(file))
        {
            throw Faults.Malformed("Expected an archive with the GMNS tables node.csv and link.csv.");
        }
        var folder = TableFolder.Around(Nodes, file.Bundle)!;
        var draft = file.NewDraft(() => folder.Line);
        var nodes = new DeclaredNodes(draft);
        folder.Read(file, "config.csv", table =>
            draft.Places.IsGeographic = table.Rows.Next()
                && table.Text(table.Column("crs")).EndsWith("4326", StringComparison.Ordinal));
        folder.Read(file, Nodes, table => ReadNodes(table, draft, nodes));
        folder.Read(file, Links, table => ReadLinks(table, draft));
        nodes.Finish();
        return draft;
    }

    private static void ReadNodes(FolderTable table, NetworkDraft draft, DeclaredNodes nodes)
    {
        var id = table.Required("node_id");
        var x = table.Column("x_coord");
        var y = table.Column("y_coord");
        var demand = table.Column("demand");
        var supply = table.Column("supply");
        while (table.Rows.Next())
        {
            var key = nodes.Add(table[id]);
            draft.Places.Set(key, table.Number(x) ?? double.NaN, table.Number(y) ?? double.NaN);
            draft.Demands.SetDemand(key, table.Text(demand));
            draft.Demands.SetSupply(key, table.Text(supply));
        }
    }

    private static void ReadLinks(FolderTable table, NetworkDraft draft)
    {
        // A table that has been a shapefile has names of at most ten letters.
        var from = table.Required("from_node_id", "from_node_");
        var to = table.Required("to_node_id");
        var directed = table.Column("directed");
        var id = table.Column("link_id");
        var attributes = new LinkAttributes(draft);

        // The column name holds a street's name, which many links share.
        var columns = attributes.ColumnsOf(table.Header, column => column == id
            ? LinkField.Name
            : LinkAttributes.UsualField(table.Header[column]) & ~LinkField.Name);
        while (table.Rows.Next())
        {
            foreach (var (column, field) in columns) attributes.Note(field, table[column]);
            var isTwoWay = ServiceStatus.IsOff(table[directed]);
            draft.IsDirected |= !isTwoWay;
            draft.MarkLinks(isTwoWay);
            attributes.AddEdge(table[from], table[to]);
        }
    }
}
