using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>
/// DIMACS: <c>c</c> comments, <c>p kind N M</c>, then M lines of <c>e u v</c> or <c>a u v</c>, or of bare pairs as in
/// PACE.
/// </summary>
internal sealed class DimacsFormat : IGraphFormat
{
    public string Name => "dimacs";

    public bool Recognises(GraphFile file) =>
        file.Text.Opening is ['c' or 'p', ..] && FindProblem(new LineReader(file.Text)) is not null;

    public NetworkDraft Read(GraphFile file) => Read(file, firstNode: 1);

    private static NetworkDraft Read(GraphFile file, int firstNode)
    {
        var rows = new RowReader(file.Text);
        var draft = file.NewDraft(() => rows.Lines.Number);
        var (kind, nodes, declared) = FindProblem(rows.Lines)
            ?? throw Faults.Malformed("Expected DIMACS's line \"p edge N M\".", Math.Max(1, rows.Lines.Number));
        if (kind is "cnf" or "wcnf") throw Faults.Unsupported("a DIMACS formula");
        draft.AddNodes(firstNode, nodes);

        var edges = 0L;
        var firstExtra = 0L;
        var balance = default(ArcBalance);
        var cells = new MatrixCells(draft);
        while (NextRow(rows))
        {
            if (rows[0] is [(byte)'n' or (byte)'v' or (byte)'d' or (byte)'x']) continue;
            var first = rows[0] is [(byte)'e' or (byte)'a'] ? 1 : 0;
            // The format counts from 1, but many benchmark sets count from 0.
            if (firstNode == 1 && (rows[first] is [(byte)'0'] || rows[first + 1] is [(byte)'0']))
            {
                return Read(file, firstNode: 0);
            }
            var source = rows.Node(first, nodes, firstNode);
            var target = rows.Node(first + 1, nodes, firstNode);
            var cost = rows.Count > first + 2 && cells.WantsWeights ? rows[first + 2] : default;
            // Two opposite arcs are two links, but an edge that is listed both ways is one.
            var isArc = rows[0] is [(byte)'a'];
            draft.MarkLinks(areTwoWay: rows[0] is [(byte)'e']);
            if (isArc) draft.Link((int)source, (int)target, cost);
            else cells.Link((int)source, (int)target, cost);
            draft.IsDirected |= isArc;
            balance.Add(source, target);
            if (edges == declared) firstExtra = rows.Line;
            edges++;
        }
        if (edges < declared) throw NumberedRows.TooFew(edges, declared, "edges", rows.Lines.Number);
        // Some files count each edge once and list it both ways.
        if (edges > declared && !(edges == 2 * declared && balance.IsSymmetric))
            throw NumberedRows.TooMany(declared, "edges", firstExtra);
        cells.Finish();
        return draft;
    }

    private static bool IsComment(ReadOnlySpan<byte> line) =>
        line.TrimStart(" \t"u8) is [] or [(byte)'c' or (byte)'#' or (byte)'%', ..];

    // A comment is free text, in which a quote means nothing.
    private static bool NextRow(RowReader rows)
    {
        while (rows.Lines.Next())
        {
            if (IsComment(rows.Lines.Line)) continue;
            rows.Split();
            return true;
        }
        return false;
    }

    private static (string Kind, long Nodes, long Edges)? FindProblem(LineReader lines)
    {
        while (lines.Number < TextFile.OpeningLines && lines.Next() && IsComment(lines.Line)) { }
        var words = Encoding.UTF8.GetString(lines.Line).Split([' ', '\t'], 6, StringSplitOptions.RemoveEmptyEntries);
        return words is ["p", var kind, var first, var second, ..] && !Numerals.IsNumber(kind)
            && long.TryParse(first, out var nodes) && long.TryParse(second, out var edges)
            && Math.Min(nodes, edges) >= 0
            ? (kind, nodes, edges) : null;
    }
}
