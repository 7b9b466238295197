using System.Numerics;
using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// A dense array as <c>numpy.save</c> or <c>numpy.savez</c> writes it. Its shape tells an adjacency matrix from a list
/// of edges or an edge index, and the option <c>format</c> may name the layout.
/// </summary>
internal sealed class NumPyFormat : IGraphFormat
{
    private const string Matrix = "matrix";
    private const string Biadjacency = "biadjacency";
    private const string EdgeList = "edgelist";
    private const string EdgeIndex = "edgeindex";

    /// <summary>What the array of links is called in an archive that also holds features and labels.</summary>
    private static readonly string[] UsualNames =
        ["edgeindex", "edges", "edgelist", "links", "adj", "adjacency", "adjmatrix", "adjacencymatrix"];

    public string Name => "npy";

    public static bool IsLayout(string? format) => format is Matrix or Biadjacency or EdgeList or EdgeIndex;

    public bool Recognises(GraphFile file) => file.Binary?.StartsWith(Signatures.NumPy) == true;

    public NetworkDraft Read(GraphFile file)
    {
        var draft = file.NewDraft(() => null);
        var array = OpenArray(file, draft);
        if (array.Shape is not [var rows, var columns])
        {
            throw Faults.Unsupported(
                "a NumPy array that does not have two dimensions", "Save an adjacency matrix, or a row for each edge.");
        }
        if (array.Count == 0) throw Faults.Empty();

        var layout = IsLayout(file.Options.Format) ? file.Options.Format : FindLayout(array, file.Options, draft);
        if (layout == EdgeList) ReadEdgeList(array, file.Options, draft);
        else if (layout == EdgeIndex) ReadEdgeIndex(array, draft);
        else ReadMatrix(array, new MatrixLinks(draft, rows, columns, layout == Biadjacency || rows != columns));
        return draft;
    }

    private static NumPyArray OpenArray(GraphFile file, NetworkDraft draft)
    {
        var bytes = file.Binary ?? throw Faults.Malformed("Expected an array in NumPy's format.");
        if (file.Bundle.Count <= 1) return new NumPyArray(bytes, file.Reading.Entry ?? "in the file");

        static bool IsUsual(ArchiveEntry entry) =>
            UsualNames.Contains(ColumnNames.Normalise(Path.GetFileNameWithoutExtension(entry.FileName)));
        if (file.Bundle.Where(IsUsual).ToList() is not [var links])
        {
            throw Faults.SeveralGraphs(
                $"The archive holds several arrays: {Faults.List(file.Bundle.Select(entry => entry.Name))}. "
                + "Exactly one must be named edges, edge_index or adjacency.");
        }
        draft.Reading = draft.Reading with { Entry = Faults.Printable(links.Name) };
        draft.Warn("files_skipped", $"Of the archive's arrays, only {Faults.Quote(links.Name)} was read.");
        return new NumPyArray(new ByteCursor(links.Open(), file.Context.Cancellation), links.Name);
    }

    private static string FindLayout(NumPyArray array, ReadOptions options, NetworkDraft draft)
    {
        var rows = array.Shape[0];
        var columns = array.Shape[1];
        if ((options.SourceColumn ?? options.TargetColumn) is not null) return EdgeList;

        var isBinary = !array.HoldsText && IsBinary(array);
        if (rows == columns && !array.HoldsText && (rows > 3 || isBinary || HasZeroDiagonal(array))) return Matrix;
        if (isBinary && array.Count > 2)
        {
            draft.Warn(
                "format_guessed",
                "The array has only zeros and ones, so it was read as a matrix that links its rows to its columns. "
                + "If it lists edges, set format=edgelist or format=edgeindex.");
            return Biadjacency;
        }
        if (columns == 2) return EdgeList;
        if (rows == 2 && columns > 3) return EdgeIndex;
        if (columns == 3 && rows > 3)
        {
            draft.Warn(
                "columns_guessed",
                "The first two of the array's three columns were read as each edge's ends. "
                + "To choose others, set sourceColumn and targetColumn; for a matrix, set format=matrix.");
            return EdgeList;
        }
        throw Faults.At(
            "ambiguous_columns",
            $"An array of {rows} rows and {columns} columns can be read in several ways. Set format=edgelist if each "
            + "row is an edge, format=edgeindex if each column is one, or format=matrix.",
            null);
    }

    private static bool IsBinary(NumPyArray array) =>
        CellsAsStored(array).All(cell => cell.Value == Complex.Zero || cell.Value == Complex.One);

    private static bool HasZeroDiagonal(NumPyArray array) =>
        CellsAsStored(array).All(cell => cell.Row != cell.Column || cell.Value == Complex.Zero);

    private static IEnumerable<(long Row, long Column, Complex Value)> CellsAsStored(NumPyArray array)
    {
        var rows = array.Shape[0];
        var columns = array.Shape[1];
        for (var at = 0L; at < array.Count; at++)
        {
            var row = array.IsFortranOrder ? at % rows : at / columns;
            var column = array.IsFortranOrder ? at / rows : at % columns;
            yield return (row, column, array[(row * columns) + column]);
        }
    }

    // As in a table, a missing value is no link.
    private static void ReadMatrix(NumPyArray array, MatrixLinks links)
    {
        foreach (var (row, column, value) in CellsAsStored(array))
        {
            if (value != Complex.Zero && !Complex.IsNaN(value)) links.Add(row, column, value);
        }
        links.Finish();
    }

    private static void ReadEdgeList(NumPyArray array, ReadOptions options, NetworkDraft draft)
    {
        var width = array.Shape[1];
        long Column(string option, string position) => long.TryParse(position, out var at) && at >= 1 && at <= width
            ? at - 1
            : throw Faults.At(
                "missing_column", $"The array has {width} columns. Set {option} to the position of one.", null);
        var source = Column("sourceColumn", options.SourceColumn ?? "1");
        var target = Column("targetColumn", options.TargetColumn ?? "2");
        if (source == target) throw Faults.At(Faults.InvalidOption, "The two ends cannot be the same column.", null);
        draft.Reading = draft.Reading with { SourceColumn = $"{source + 1}", TargetColumn = $"{target + 1}" };

        var names = new string[Math.Min(width, byte.MaxValue)];
        Array.Fill(names, "");
        if (width > 2 && Math.Max(source, target) < 2) names[2] = MatrixCells.Weight;
        var cost = draft.CostChoice.Offer(names);
        AddEdges(array, array.Shape[0], step: width, (source, target, cost), draft);
    }

    private static void ReadEdgeIndex(NumPyArray array, NetworkDraft draft)
    {
        if (array.Shape[0] is not (2 or 3))
            throw Faults.Malformed("An edge index has two rows: the sources, and below them the targets.");
        var edges = array.Shape[1];
        var hasCosts = array.Shape[0] == 3 && draft.CostChoice.Offer(MatrixCells.Weight);
        AddEdges(array, edges, step: 1, (0, edges, hasCosts ? 2 * edges : -1), draft);
    }

    /// <param name="first">Where the first edge's values lie. The cost is at −1 if there is none.</param>
    private static void AddEdges(
        NumPyArray array, long edges, long step, (long Source, long Target, long Cost) first, NetworkDraft draft)
    {
        // The three may lie far apart in the file, so each has its own buffer.
        var targets = array.Fork();
        var costs = array.Fork();
        string Cost(long at) => array.HoldsText ? costs.Text(at) : $"{NumPyArray.Weight(costs[at])}";
        for (var offset = 0L; offset < edges * step; offset += step)
        {
            draft.AddEdge(
                Encoding.UTF8.GetBytes(array.Text(first.Source + offset)),
                Encoding.UTF8.GetBytes(targets.Text(first.Target + offset)),
                first.Cost < 0 ? default : Encoding.UTF8.GetBytes(Cost(first.Cost + offset)));
        }
    }
}
