using System.Text.RegularExpressions;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>
/// Pajek: <c>*Vertices N</c> with optional labels, then sections of edges, arcs, lists of either, or a matrix.
/// A project's partitions and vectors are passed over.
/// </summary>
internal sealed partial class PajekFormat : IGraphFormat
{
    public string Name => "pajek";

    public bool Recognises(GraphFile file) =>
        file.Text.Opening is ['*', ..] && FirstSection().IsMatch(file.Text.Opening);

    public NetworkDraft Read(GraphFile file) => new Reader(file).Read();

    [GeneratedRegex(
        @"\A\*(network|vertices|partition|vector|permutation|cluster|hierarchy)\b", RegexOptions.IgnoreCase)]
    private static partial Regex FirstSection();

    private sealed class Reader
    {
        private readonly RowReader rows;
        private readonly NetworkDraft draft;
        private readonly NodeLabels labels = new();
        private readonly MatrixCells cells;
        private long nodes = -1, firstMode;
        private bool hasRow;
        private bool hasEdgeSection;

        public Reader(GraphFile file)
        {
            rows = new RowReader(file.Text);
            draft = file.NewDraft(() => rows.Line);
            cells = new MatrixCells(draft);
        }

        public NetworkDraft Read()
        {
            hasRow = rows.NextUnmarked();
            while (hasRow) ReadSection(rows.Text(0).ToLowerInvariant());
            if (!hasEdgeSection) throw Faults.CutShort("There is no *Edges or *Arcs section.", Math.Max(1, rows.Line));
            draft.MarkLinks(areTwoWay: false);
            cells.Finish();
            labels.ApplyTo(draft);
            return draft;
        }

        private void ReadSection(string name)
        {
            draft.MarkLinks(areTwoWay: name is "*edges" or "*edgeslist");
            switch (name)
            {
                case "*network" or "*vertices" when nodes >= 0:
                    throw Faults.SeveralGraphs("A second network starts here.", rows.Line);
                case "*network" or "*description":
                    while (NextInSection()) { }
                    return;
                case "*vertices":
                    ReadVertices();
                    return;
                case "*partition" or "*vector" or "*permutation" or "*cluster" or "*hierarchy":
                    // A project file's values for the nodes have a *Vertices line of their own.
                    while (NextInSection()) { }
                    if (hasRow && rows.Text(0).Equals("*vertices", StringComparison.OrdinalIgnoreCase))
                    {
                        while (NextInSection()) { }
                    }
                    return;
                case "*edges" or "*arcs" or "*links" when nodes >= 0:
                    ReadPairs(areArcs: name == "*arcs");
                    break;
                case "*edgeslist" or "*arcslist" when nodes >= 0:
                    ReadLists(areArcs: name == "*arcslist");
                    break;
                case "*matrix" when nodes >= 0:
                    ReadMatrix();
                    break;
                default:
                    throw Faults.Malformed(
                        $"Expected *Vertices and then *Edges, *Arcs or *Matrix, not {Faults.Quote(rows[0])}.",
                        rows.Line);
            }
            hasEdgeSection = true;
        }

        private bool NextInSection()
        {
            hasRow = rows.NextUnmarked();
            return hasRow && rows[0] is not [(byte)'*', ..];
        }

        private void ReadVertices()
        {
            nodes = rows.Number(1) ?? throw Faults.Malformed("*Vertices needs the number of nodes.", rows.Line);
            firstMode = Math.Min(nodes, rows.Number(2) ?? 0);
            draft.AddNodes(1, nodes);
            while (NextInSection())
            {
                var key = draft.Ids.Key(rows.Node(0, nodes));
                labels.Set(key, rows[1]);
                // Writers that have no drawing put every node at 0 0.
                if ((Numerals.Value(rows[2]), Numerals.Value(rows[3])) is ({ } x, { } y) and not (0, 0))
                {
                    draft.Places.Set(key, x, y);
                }
            }
        }

        private void ReadPairs(bool areArcs)
        {
            var declared = rows.Count == 2 ? rows.Number(1) : null;
            var edges = 0L;
            while (NextInSection())
            {
                edges++;
                if (edges > declared) throw NumberedRows.TooMany(declared.Value, "edges", rows.Line);
                var cost = draft.CostChoice.IsWanted && Numerals.IsNumber(rows[2]) && cells.WantsWeights
                    ? rows[2]
                    : default;
                draft.Link((int)rows.Node(0, nodes), (int)rows.Node(1, nodes), cost);
                draft.IsDirected |= areArcs;
            }
            if (edges < declared) throw NumberedRows.TooFew(edges, declared.Value, "edges", rows.Line);
        }

        private void ReadLists(bool areArcs)
        {
            while (NextInSection())
            {
                var node = ListedNode(0);
                draft.IsDirected |= areArcs;
                for (var column = 1; column < rows.Count; column++) draft.AddEdge(node, ListedNode(column));
            }
        }

        // In a list, a minus before a node's number is the sign of the tie.
        private long ListedNode(int column) =>
            rows[column] is [(byte)'-', .. var digits] && PlainNumber.TryParse(digits, out var node)
            && node >= 1 && node <= nodes
                ? node
                : rows.Node(column, nodes);

        // In a two-mode network the rows are the first mode and the columns the second.
        private void ReadMatrix()
        {
            var width = nodes - firstMode;
            var declared = (firstMode > 0 ? firstMode : nodes) * width;
            var read = 0L;
            while (NextInSection())
            {
                for (var column = 0; column < rows.Count; column++, read++)
                {
                    if (read == declared) throw NumberedRows.TooMany(declared, "cells", rows.Line);
                    var value = Numerals.Value(rows[column])
                        ?? throw Faults.Malformed($"{Faults.Quote(rows[column])} is not a number.", rows.Line);
                    if (value == 0) continue;
                    cells.Link(
                        (int)(read / width) + 1,
                        (int)(firstMode + (read % width)) + 1,
                        cells.WantsWeights ? value : null);
                }
            }
            if (read < declared) throw NumberedRows.TooFew(read, declared, "cells", rows.Line);
        }
    }
}
