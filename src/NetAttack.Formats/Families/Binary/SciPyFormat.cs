using System.Numerics;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// A sparse matrix as SciPy's <c>save_npz</c> writes it. One that is not square is a bipartite graph.
/// </summary>
internal sealed class SciPyFormat : IGraphFormat
{
    private const long LargestSide = 1L << 53;

    /// <summary>
    /// The data sets of graph learning keep a CSR matrix under the later prefixes, beside their other arrays.
    /// </summary>
    private static readonly string[] Prefixes = ["", "adj_", "adj_matrix."];

    public string Name => "npz";

    public bool Recognises(GraphFile file) => FindPrefix(file) is not null;

    public NetworkDraft Read(GraphFile file)
    {
        var prefix = FindPrefix(file) ?? throw Faults.Malformed("Expected what scipy.sparse.save_npz writes.");
        NumPyArray Open(string name) => Find(file, prefix + name) is { } entry
            ? new NumPyArray(new ByteCursor(entry.Open(), file.Context.Cancellation), prefix + name)
            : throw Faults.Malformed($"The array {prefix}{name} is missing.");

        var shape = Open("shape");
        if (shape.Count != 2) throw Faults.Malformed("The sparse array is not a matrix, of two dimensions.");
        var rows = shape.Whole(0, 0, LargestSide);
        var columns = shape.Whole(1, 0, LargestSide);
        var draft = file.NewDraft(() => null);
        draft.Reading = draft.Reading with { Entry = null };
        var links = new MatrixLinks(draft, rows, columns, hasSides: rows != columns);

        var layout = prefix == "" ? Open("format").Text(0) : "csr";
        var matrix = new SparseMatrix(layout, rows, columns, Open);
        var zeros = 0L;
        foreach (var (row, column, value) in matrix.Cells(file.Context.Limits))
        {
            if (value != Complex.Zero) links.Add(row, column, value);
            else if (row != column || rows != columns) zeros++;
        }
        links.Finish();

        // Blocks and diagonals are padded with zeros, which the user never stored.
        if (zeros > 0 && layout is not ("bsr" or "dia"))
            draft.Warn("rows_skipped", $"Left out {zeros} of the stored cells because they are zero.");
        return draft;
    }

    private static string? FindPrefix(GraphFile file) => Array.Find(
        Prefixes,
        prefix => Find(file, $"{prefix}shape") is not null && (prefix != "" || Find(file, "format") is not null));

    private static ArchiveEntry? Find(GraphFile file, string name) =>
        file.Bundle.FirstOrDefault(entry => entry.FileName == $"{name}.npy");
}
