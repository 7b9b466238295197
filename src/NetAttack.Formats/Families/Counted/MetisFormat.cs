using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>
/// METIS: <c>N M [format [weights]]</c>, then line i lists node i's neighbours. Only symmetric lists are METIS.
/// </summary>
internal sealed class MetisFormat : IGraphFormat
{
    /// <param name="Skipped">Fields before a line's first neighbour: the node's size and weights.</param>
    /// <param name="Stride">2 if each neighbour has a weight.</param>
    private sealed record Header(long Nodes, long Edges, int Skipped, int Stride, long Line);

    /// <param name="LooksLikeMetis">Whether the rows, though at fault, are unlike those of an edge list.</param>
    private sealed record Verdict(InputException? Fault, bool LooksLikeMetis);

    public string Name => "metis";

    /// <summary>For uneven rows that fit no other reading: they would otherwise be cut down to an edge each.</summary>
    public static void RefuseIfDamaged(GraphFile file)
    {
        if (file.Sample.Delimiter is Delimiters.Space or '\t'
            && Scan(file.Text, draft: null) is { Fault: { } fault, LooksLikeMetis: true })
        {
            throw new InputException(fault.Code, $"{fault.Message} If it is not a METIS file, set format.", fault.Line);
        }
    }

    public bool Recognises(GraphFile file) =>
        file.Options.Header != false && file.Sample.Delimiter is Delimiters.Space or '\t'
            && Scan(file.Text, draft: null).Fault is null;

    public NetworkDraft Read(GraphFile file)
    {
        var draft = file.NewDraft(() => null);
        var verdict = Scan(file.Text, draft);
        if (verdict.Fault is { } fault) throw fault;
        if (!file.IsFormatStated && !verdict.LooksLikeMetis)
        {
            draft.Warn("format_guessed",
                "The file was read as METIS, since its lists are symmetric. If each row is one edge, "
                + "set format=edgelist.");
        }

        return draft;
    }

    private static Header? ReadHeader(RowReader row)
    {
        if (!row.NextUnmarked() || row.Count > 4 || row.Number(0) is not ({ } nodes and > 0)
            || row.Number(1) is not { } edges)
        {
            return null;
        }
        var flags = row.Text(2).PadLeft(3, '0');
        var weights = row.Count == 4 ? row.Number(3) : 1;
        if (flags.Length > 3 || flags.Any(flag => flag is not ('0' or '1')) || weights is not (>= 0 and < 1000))
        {
            return null;
        }
        var nodeFields = (flags[0] - '0') + (flags[1] == '1' ? (int)weights : 0);
        var fieldsPerEdge = flags[2] == '1' ? 2 : 1;
        return new Header(nodes, edges, nodeFields, fieldsPerEdge, row.Line);
    }

    private static Verdict Scan(TextFile text, NetworkDraft? draft)
    {
        var rows = new RowReader(text);
        if (ReadHeader(rows) is not { } header)
            return new(Faults.Malformed("Expected METIS's first line, N M.", Math.Max(1, rows.Line)), false);
        draft?.AddNodes(1, header.Nodes);
        var weighs = header.Stride == 2 && draft?.CostChoice.Offer(MatrixCells.Weight) == true;
        var node = 0L;
        var arcs = 0L;
        var filled = 0L;
        var narrowest = int.MaxValue;
        var widest = 0;
        var balance = default(ArcBalance);
        while (rows.NextOrBlank())
        {
            if (rows.IsMarked || (node == header.Nodes && rows.Count == 0)) continue;
            node++;
            if (node > header.Nodes)
            {
                return new(NumberedRows.TooMany(header.Nodes, "nodes", rows.Line), widest - narrowest > 2);
            }
            if (rows.Count > 0)
            {
                filled += 1;
                narrowest = Math.Min(narrowest, rows.Count);
                widest = Math.Max(widest, rows.Count);
            }
            for (var column = header.Skipped; column < rows.Count; column += header.Stride, arcs++)
            {
                if (rows.Number(column) is not ({ } other and > 0) || other > header.Nodes || other == node)
                {
                    var message = $"{Faults.Quote(rows[column])} is not one of the other nodes, 1 to {header.Nodes}.";
                    return new(Faults.SizeMismatch(message, rows.Line), widest - narrowest > 2);
                }
                balance.Add(node, other);
                if (node < other) draft?.Link((int)node, (int)other, weighs ? rows[column + 1] : default);
            }
        }
        var fault = FinalFault(header, node, arcs, balance.IsSymmetric, rows.Line);
        var isLikeEdges = narrowest >= 2 && (narrowest == widest || (widest == 3 && filled == header.Edges));
        return new(fault, !isLikeEdges || (fault is null && widest > 2));
    }

    private static InputException? FinalFault(Header header, long lines, long arcs, bool isSymmetric, long lastLine)
    {
        // Editors strip the blank lines of the last nodes, if those are isolated.
        var isComplete = isSymmetric && arcs == 2 * header.Edges && (arcs > 0 || lines == header.Nodes);
        if (isComplete) return null;
        if (lines < header.Nodes) return NumberedRows.TooFew(lines, header.Nodes, "nodes", lastLine);
        return isSymmetric
            ? Faults.SizeMismatch($"The file declares {header.Edges} edges, but lists {arcs / 2}.", header.Line)
            : Faults.SizeMismatch(
                "The lists below are not symmetric: a node names a neighbour that does not name it.", header.Line);
    }
}
