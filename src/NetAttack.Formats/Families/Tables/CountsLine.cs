using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>A first line that is either the counts <c>N M</c> (or <c>N N M</c>) or an edge.</summary>
/// <param name="Second">The second field, which is the edge's target if the line is one.</param>
internal sealed record CountsLine(long Nodes, long Second, long Edges, long Line)
{
    public static CountsLine? Parse(RowReader row) => (row.Count, row.Number(0), row.Number(1), row.Number(2)) switch
    {
        (2, { } nodes, { } edges, _) => new CountsLine(nodes, edges, edges, row.Line),
        (3, { } nodes, { } again, { } edges) when nodes == again => new CountsLine(nodes, again, edges, row.Line),
        _ => null,
    };

    /// <summary>Takes the line as counts only if exactly M rows follow and their ids fit N.</summary>
    public void Settle(NetworkDraft draft, long rows)
    {
        var range = draft.Ids.Range();
        var idsFit = range is null ? draft.Ids.Count <= Nodes : draft.Ids.StartOfRange(Nodes) is not null;
        if (rows > 0 && rows == Edges && idsFit)
        {
            draft.StatedNodes = Nodes;
            draft.Reading = draft.Reading with { Header = true };
            draft.Warn("header_guessed",
                $"Line {Line} was read as the counts of {Nodes} nodes and {Edges} edges. If it is an edge, "
                + "set header=false.");
            return;
        }
        var before = draft.Ids.Count;
        draft.AddEdge(Nodes, Second);
        if (rows > 1 && idsFit && Edges >= rows / 2 && draft.Ids.Count > before)
        {
            draft.Warn(
                "header_guessed",
                $"Line {Line} was read as an edge. It looks like counts, but {rows} rows follow and not {Edges}, "
                + "so the file may be cut short. To skip it, set header=true.");
        }
    }
}
