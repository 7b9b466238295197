using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// A sparse matrix as SciPy's <c>save_npz</c> writes it. One that is not square is a bipartite graph.
/// </summary>
internal sealed class SciPyFormat : IGraphFormat
{
    /// <summary>
    /// The data sets of graph learning keep a CSR matrix under the later prefixes, beside their other arrays.
    /// </summary>
    private static readonly string[] Prefixes = ["", "adj_", "adj_matrix."];

    public string Name => "npz";

    public bool Recognises(GraphFile file) => file.Binary?.StartsWith(Signatures.NumPy) == true;

    public NetworkDraft Read(GraphFile file)
    {
        ArchiveEntry? Find(string name) => file.Bundle.FirstOrDefault(entry => entry.FileName == $"{name}.npy");
        var prefix = Array.Find(
            Prefixes, prefix => Find($"{prefix}shape") is not null && (prefix != "" || Find("format") is not null))
            ?? throw Faults.Unsupported(
                "NumPy data that is not a SciPy sparse matrix",
                "Save a matrix with scipy.sparse.save_npz, or a list of edges with numpy.savetxt.");
        NumPyArray Open(string name) => Find(prefix + name) is { } entry
            ? new NumPyArray(new ByteCursor(entry.Open(), file.Context.Cancellation), prefix + name)
            : throw Faults.Malformed($"The array {prefix}{name} is missing.");

        var shape = Open("shape");
        if (shape.Count != 2) throw Faults.Malformed("The sparse array is not a matrix, of two dimensions.");
        var rows = shape.Whole(0, 0, 1L << 53);
        var columns = shape.Whole(1, 0, 1L << 53);
        var draft = file.NewDraft(() => null);
        draft.Reading = draft.Reading with { Entry = null };
        if (rows == columns) draft.AddNodes(0, rows);
        else draft.AddSides(rows, columns);

        var layout = prefix == "" ? Open("format").Text : "csr";
        var values = Open("data");
        var stored = layout switch
        {
            "csr" => Compressed(Open("indptr"), Open("indices"), rows, columns),
            "csc" => Compressed(Open("indptr"), Open("indices"), columns, rows)
                .Select(cell => (cell.Column, cell.Row, cell.At)),
            "coo" => Listed(Open("row"), Open("col"), values.Count, rows, columns),
            "bsr" when values.Shape is [_, > 0 and var height, > 0 and var width] =>
                Blocks(Compressed(Open("indptr"), Open("indices"), rows / height, columns / width), height, width),
            "dia" when values.Shape is [_, > 0 and var length] => Diagonals(Open("offsets"), length, rows, columns),
            _ => throw Faults.Malformed(
                $"The matrix has the layout {Faults.Quote(layout)}, or values that do not fit it."),
        };
        AddCells(draft, stored, values, isSquare: rows == columns, padsWithZeros: layout is "bsr" or "dia");
        return draft;
    }

    private static void AddCells(
        NetworkDraft draft,
        IEnumerable<(long Row, long Column, long At)> stored,
        NumPyArray values,
        bool isSquare,
        bool padsWithZeros)
    {
        var cells = new MatrixCells(draft);
        var zeros = 0L;
        var wantsWeights = cells.WantsWeights;
        foreach (var (row, column, at) in stored)
        {
            var value = values[at];
            if (value == 0) zeros += row == column && isSquare ? 0 : 1;
            else if (isSquare) cells.Link((int)row, (int)column, wantsWeights ? value : null);
            else cells.LinkAcross(row + 1, column + 1, wantsWeights ? value : null);
        }
        cells.Finish();
        if (zeros > 0 && !padsWithZeros)
        {
            draft.Warn("rows_skipped", $"Left out {zeros} of the stored cells because they are zero.");
        }
    }

    private static IEnumerable<(long Row, long Column, long At)> Compressed(
        NumPyArray starts, NumPyArray others, long rows, long columns)
    {
        var at = starts.Whole(0, 0, 0);
        for (var row = 0L; row < rows; row++)
        {
            for (var end = starts.Whole(row + 1, at, others.Count); at < end; at++)
                yield return (row, others.Whole(at, 0, columns - 1), at);
        }
    }

    private static IEnumerable<(long Row, long Column, long At)> Listed(
        NumPyArray from, NumPyArray to, long count, long rows, long columns)
    {
        for (var at = 0L; at < Math.Max(count, from.Count); at++)
            yield return (from.Whole(at, 0, rows - 1), to.Whole(at, 0, columns - 1), at);
    }

    private static IEnumerable<(long Row, long Column, long At)> Blocks(
        IEnumerable<(long Row, long Column, long At)> blocks, long height, long width)
    {
        foreach (var (row, column, block) in blocks)
        {
            for (var cell = 0L; cell < height * width; cell++)
            {
                yield return ((row * height)
                    + (cell / width), (column * width) + (cell % width), (block * height * width) + cell);
            }
        }
    }

    private static IEnumerable<(long Row, long Column, long At)> Diagonals(
        NumPyArray offsets, long length, long rows, long columns)
    {
        for (var diagonal = 0L; diagonal < offsets.Count; diagonal++)
        {
            var offset = offsets.Whole(diagonal, int.MinValue, int.MaxValue);
            for (var column = Math.Max(0, offset);
                column < Math.Min(Math.Min(length, columns), rows + offset);
                column++)
            {
                yield return (column - offset, column, (diagonal * length) + column);
            }
        }
    }
}
