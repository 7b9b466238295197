using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>Two rows with an edge in each column, as PyTorch Geometric's <c>edge_index</c> is saved.</summary>
internal sealed class EdgeIndexFormat : IGraphFormat
{
    /// <summary>Up to the first, two rows may be two edges with weights. From the second, they hardly are.</summary>
    private const int Narrow = 4, Wide = 16;

    public string Name => "edgeindex";

    public bool Recognises(GraphFile file)
    {
        if (Layout(file) is not var (sources, targets, first) || sources.Width != targets.Width) return false;
        var edges = sources.Fields.Zip(targets.Fields).Skip(first).ToList();
        if (NamesRows(sources, targets)) return edges.Count > 1;

        string[] ids = [.. edges.SelectMany(edge => new[] { edge.First, edge.Second }).Distinct()];
        if (ids.Length < 3 || !ids.All(IsNodeNumber)) return false;
        // Two rows of counts agree in many columns, and have many zeros.
        if (4 * edges.Count(edge => edge.First == edge.Second) > edges.Count && edges.Distinct().Count() < edges.Count)
        {
            return false;
        }
        var shared = edges.Select(edge => edge.First).Intersect(edges.Select(edge => edge.Second)).Count();
        bool HasReverse((string From, string To) edge) => edge.From != edge.To && edges.Contains((edge.To, edge.From));
        return edges.Count >= Wide || (edges.Count > Narrow && 2 * shared >= ids.Length)
            || (edges.Count == Narrow && edges.TrueForAll(HasReverse));
    }

    public NetworkDraft Read(GraphFile file)
    {
        if (Layout(file) is not var (top, bottom, first))
        {
            throw Faults.Malformed(
                "An edge index has two rows: the sources, and below them the targets.", file.Sample.FirstLine);
        }
        if (top.Width != bottom.Width)
        {
            throw Faults.SizeMismatch(
                $"This row has {bottom.Width} fields, and the row of sources has {top.Width}.", bottom.Line);
        }

        var (draft, sources) = file.OpenTable(top.Line);
        var (_, targets) = file.OpenTable(bottom.Line);
        draft.ListsBothWays = true;
        sources.Next();
        targets.Next();
        for (var column = first; column < top.Width; column++) draft.AddEdge(sources[column], targets[column]);
        if (!file.IsFormatStated)
        {
            draft.Warn("format_guessed",
                "The two rows were read as sources and targets, with an edge in each column. If each row is one edge, "
                + "set format=edgelist; for a matrix, format=matrix; for lists of neighbours, format=adjlist.");
        }
        return draft;
    }

    private static bool IsNodeNumber(string id) =>
        Cell.Of(Encoding.UTF8.GetBytes(id)) is { Kind: CellKind.Whole, Number: >= 0 };

    private static bool NamesRows(Row sources, Row targets) =>
        ColumnNames.FindEnds([sources[0], targets[0]]) is { IsCertain: true };

    /// <summary>
    /// The two rows, and the column of the first edge. pandas numbers the columns above them, and perhaps the rows.
    /// </summary>
    private static (Row Sources, Row Targets, int First)? Layout(GraphFile file) => file.Sample.Rows switch
    {
        [var sources, var targets] => (sources, targets, NamesRows(sources, targets) ? 1 : 0),
        [{ Width: > Narrow } top, var sources, var targets] when top.CountsUp(from: top.Indent) =>
            (sources, targets, top.Indent),
        _ => null,
    };
}
