using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>Pajek: <c>*Vertices N</c> with optional labels, then sections of edges, arcs, lists of either, or a matrix.</summary>
internal sealed partial class PajekFormat : IGraphFormat
{
    public string Name => "pajek";

    public bool Recognises(GraphFile file) => FirstSection().IsMatch(file.Text.Opening);

    public NetworkDraft Read(GraphFile file) => new Pass(file).Run();

    [GeneratedRegex(@"\A\*(network|vertices)\b", RegexOptions.IgnoreCase)]
    private static partial Regex FirstSection();

    private sealed class Pass
    {
        private readonly RowReader rows;
        private readonly NetworkDraft draft;
        private readonly NodeLabels labels = new();
        private long nodes = -1, firstMode;
        private bool hasRow, hasEdgeSection;

        public Pass(GraphFile file)
        {
            rows = new RowReader(file.Text);
            draft = file.NewDraft(() => rows.Line);
        }

        public NetworkDraft Run()
        {
            hasRow = rows.NextUnmarked();
            while (hasRow) ReadSection(rows.Text(0).ToLowerInvariant());
            if (!hasEdgeSection) throw Faults.CutShort("There is no *Edges or *Arcs section.", Math.Max(1, rows.Line));
            labels.ApplyTo(draft);
            return draft;
        }

        private void ReadSection(string name)
        {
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
                case "*partition" or "*vector" or "*permutation" or "*cluster":
                    // A project file's values for the nodes have a *Vertices line of their own.
                    rows.NextUnmarked();
                    while (NextInSection()) { }
                    return;
                case "*edges" or "*arcs" or "*links" when nodes >= 0:
                    ReadPairs();
                    break;
                case "*edgeslist" or "*arcslist" when nodes >= 0:
                    ReadLists();
                    break;
                case "*matrix" when nodes >= 0:
                    ReadMatrix();
                    break;
                default:
                    throw Faults.Malformed(
                        $"Expected *Vertices and then *Edges, *Arcs or *Matrix, not {Faults.Quote(rows[0])}.", rows.Line);
            }
            hasEdgeSection = true;
        }

        private bool NextInSection() => (hasRow = rows.NextUnmarked()) && rows[0] is not [(byte)'*', ..];

        private void ReadVertices()
        {
            nodes = rows.Number(1) ?? throw Faults.Malformed("*Vertices needs the number of nodes.", rows.Line);
            firstMode = Math.Min(nodes, rows.Number(2) ?? 0);
            draft.AddNodes(1, nodes);
            while (NextInSection()) labels.Set(draft.Ids.Key(rows.Node(0, nodes)), rows[1]);
        }

        private void ReadPairs()
        {
            var declared = rows.Count == 2 ? rows.Number(1) : null;
            var edges = 0L;
            while (NextInSection())
            {
                if (++edges > declared) throw NumberedRows.TooMany(declared.Value, "edges", rows.Line);
                draft.AddEdge(rows.Node(0, nodes), rows.Node(1, nodes));
            }
            if (edges < declared) throw NumberedRows.TooFew(edges, declared.Value, "edges", rows.Line);
        }

        private void ReadLists()
        {
            while (NextInSection())
            {
                var node = rows.Node(0, nodes);
                for (var column = 1; column < rows.Count; column++) draft.AddEdge(node, rows.Node(column, nodes));
            }
        }

        // In a two-mode network the rows are the first mode and the columns the second.
        private void ReadMatrix()
        {
            var width = nodes - firstMode;
            var (declared, cells) = ((firstMode > 0 ? firstMode : nodes) * width, 0L);
            while (NextInSection())
            {
                for (var column = 0; column < rows.Count; column++, cells++)
                {
                    if (cells == declared) throw NumberedRows.TooMany(declared, "cells", rows.Line);
                    var value = Numerals.Value(rows[column])
                        ?? throw Faults.Malformed($"{Faults.Quote(rows[column])} is not a number.", rows.Line);
                    if (value != 0) draft.AddEdge((cells / width) + 1, firstMode + (cells % width) + 1);
                }
            }
            if (cells < declared) throw NumberedRows.TooFew(cells, declared, "cells", rows.Line);
        }
    }
}
