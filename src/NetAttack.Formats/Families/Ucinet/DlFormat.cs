using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Ucinet;

/// <summary>UCINET's DL: matrices, whole or half, and lists of edges or of neighbours, with one mode or two.</summary>
internal sealed partial class DlFormat : IGraphFormat
{
    public string Name => "dl";

    public bool Recognises(GraphFile file) =>
        file.Text.Opening is ['d' or 'D', ..] && Opening().IsMatch(file.Text.Opening);

    public NetworkDraft Read(GraphFile file) => new Reader(file).Read();

    [GeneratedRegex(@"\Adl[\s,]+(n[rcm]?(\s*=\s*|\s+)\d|format\s*=)", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    private sealed class Reader
    {
        /// <summary>UCINET writes a missing value as a number above this.</summary>
        private const double Missing = 1e36;

        private readonly LineWords words;
        private readonly NetworkDraft draft;
        private readonly DlHeader header;
        private readonly MatrixCells cells;
        private readonly bool wantsWeights;
        private int next;

        public Reader(GraphFile file)
        {
            words = new LineWords(file.Text, ",=");
            draft = file.NewDraft(() => words.Line);
            header = new DlHeader(words);
            cells = new MatrixCells(draft);
            draft.MarkLinks(areTwoWay: header.Format is "upperhalf" or "lowerhalf");
            wantsWeights = !header.Format.StartsWith("nodelist", StringComparison.Ordinal) && cells.WantsWeights;
            next = header.FirstWord;
        }

        private bool HasTwoModes => header.Rows != header.Columns;

        public NetworkDraft Read()
        {
            if (HasTwoModes) draft.AddSides(header.Rows.Count, header.Columns.Count);
            else draft.AddNodes(1, header.Rows.Count);
            if (header.Format is "edgelist1" or "edgelist2" or "nodelist1" or "nodelist2" or "nodelist1b")
            {
                ReadLists();
            }
            else if (header.Format == "fullmatrix"
                || (header.Format is "upperhalf" or "lowerhalf" && !HasTwoModes))
            {
                ReadMatrices();
            }
            else
            {
                throw Faults.Unsupported(
                    $"DL in the format {Faults.Quote(header.Format)}", "Export it from UCINET as edgelist1.");
            }
            cells.Finish();
            if (header.Matrices > 1)
            {
                draft.Warn(
                    "relations_merged", $"The file has {header.Matrices} relations. A tie in any of them is a link.");
            }

            var labels = new NodeLabels();
            Label(header.Rows, HasTwoModes ? "L" : "", labels);
            if (HasTwoModes) Label(header.Columns, "R", labels);
            labels.ApplyTo(draft);
            return draft;
        }

        private void ReadLists()
        {
            var rows = 0L;
            // The first row may stand on the line of "data:".
            for (var first = header.FirstWord; first < words.Count || NextRow(out first); first = words.Count)
            {
                // This mark parts two relations.
                if (words.Count == first + 1 && words.Is(first, "!")) continue;

                // In nodelist1b the rows come in order, and each starts with its length in place of its node.
                var isCounted = header.Format == "nodelist1b";
                var row = isCounted ? (rows % header.Rows.Count) + 1 : header.Rows.Number(words, first);
                rows++;
                if (header.Format.StartsWith("edgelist", StringComparison.Ordinal))
                    Link(row, header.Columns.Number(words, first + 1), Numerals.Value(words[first + 2]));
                else
                    ReadNeighbours(row, first + 1);
            }
        }

        private bool NextRow(out int firstWord)
        {
            firstWord = 0;
            return words.Next();
        }

        private void ReadNeighbours(long row, int firstWord)
        {
            for (var index = firstWord; index < words.Count; index++)
            {
                // Rows of equal length are padded with zeros.
                var isPadding = words.Is(index, "0") && !header.Columns.IsEmbedded;
                if (!isPadding) Link(row, header.Columns.Number(words, index), null);
            }
        }

        private void ReadMatrices()
        {
            // A matrix of one node may have no cell at all.
            for (var left = header.Rows.Count * header.Columns.Count > 1 ? header.Matrices : 1; left > 0; left--)
            {
                List<long> columns = [];
                while (header.HasColumnLabels && columns.Count < header.Columns.Count)
                    columns.Add(header.Columns.Number(words, NextWord()));
                for (var row = 1L; row <= header.Rows.Count; row++)
                {
                    var node = header.HasRowLabels ? header.Rows.Number(words, NextWord()) : row;
                    var last = header.Format == "lowerhalf" ? row : header.Columns.Count;
                    for (var column = header.Format == "upperhalf" ? row : 1; column <= last; column++)
                    {
                        if (column != row || header.HasDiagonal)
                            Link(node, columns.Count > 0 ? columns[(int)column - 1] : column, NextCell());
                    }
                }
            }
            if (next < words.Count || words.Next())
                throw Faults.SizeMismatch("There are more cells than the file declares.", words.Line);
        }

        private int NextWord()
        {
            if (next >= words.Count)
                next = words.Next() ? 0 : throw Faults.CutShort("The matrix lacks some of its cells.", words.Line);
            return next++;
        }

        private double NextCell()
        {
            var index = NextWord();
            return Numerals.Value(words[index]) ?? (words.Is(index, ".") || words.Is(index, "NA")
                ? 0 : throw Faults.Malformed($"{Faults.Quote(words[index])} is not a number.", words.Line));
        }

        private void Link(long row, long column, double? value)
        {
            if (value is 0 or > Missing) return;
            if (HasTwoModes) cells.LinkAcross(row, column, wantsWeights ? value : null);
            else cells.Link((int)row, (int)column, wantsWeights ? value : null);
        }

        // Embedded labels never name a node that has no tie.
        private void Label(DlSide side, string prefix, NodeLabels labels)
        {
            for (var number = 1; number <= (side.IsEmbedded ? side.Count : side.Labels.Count); number++)
            {
                var label = number <= side.Labels.Count
                    ? side.Labels[number - 1]
                    : $"isolated-{prefix}{number - side.Labels.Count}";
                labels.Set(draft.AddNode(Encoding.UTF8.GetBytes($"{prefix}{number}")), Encoding.UTF8.GetBytes(label));
            }
        }
    }
}
