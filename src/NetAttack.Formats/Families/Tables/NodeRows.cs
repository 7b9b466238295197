using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// Neo4j's APOC export has nodes and relationships in one table. A node's row has an <c>_id</c> and no ends.
/// </summary>
internal sealed class NodeRows(int idColumn, int nameColumn, DeclaredNodes nodes)
{
    public static NodeRows? For(Row header, NetworkDraft draft)
    {
        var id = ColumnNames.IndexOf(header.Fields, "_id");
        if (id < 0 || ColumnNames.IndexOf(header.Fields, "_start") < 0) return null;
        return new NodeRows(id, ColumnNames.IndexOf(header.Fields, "name"), new DeclaredNodes(draft));
    }

    public void Read(RowReader row)
    {
        var key = nodes.Add(row[idColumn]);
        if (nameColumn >= 0) nodes.Names.Set(key, row[nameColumn]);
    }

    public void Finish() => nodes.Finish();
}
