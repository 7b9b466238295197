using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Nodes;

/// <summary>
/// Where the id, the cost, the protection and the other values stand in a nodes table. A column that is absent is −1.
/// </summary>
internal sealed record NodeColumns(Row? Header, int Id, int Cost, int Protected, int Width)
{
    private const int MostTitles = 20;

    private static readonly string[] IdNames = ["id", "nodeid", "node", "nodes", "vertex", "name", "nodename", "label"];

    public PlaceColumns? Place { get; init; }

    public AmountColumn? Demand { get; init; }

    public AmountColumn? Supply { get; init; }

    /// <summary>How many of demand and supply the table has.</summary>
    public int AmountColumns => (Demand is null ? 0 : 1) + (Supply is null ? 0 : 1);

    /// <summary>How many of cost and protected the table has.</summary>
    public int ValueColumns => (Cost >= 0 ? 1 : 0) + (Protected >= 0 ? 1 : 0);

    /// <summary>Ranks candidate headers: costs and protection first, then positions, then demand and supply.</summary>
    public int Worth => (4 * ValueColumns) + (Place is null ? 0 : 2) + Math.Min(1, AmountColumns);

    /// <summary>
    /// As <see cref="Worth"/>, except that two sheets with costs or protection tie, and the user is asked.
    /// </summary>
    public int SheetWorth => ValueColumns > 0 ? 4 : Worth;

    /// <summary>Null if no row names the columns.</summary>
    public static NodeColumns? FromHeader(Sample sample)
    {
        // A lone "id" or "name" further down is a node.
        bool HasOnlyTitlesAbove(Row header) =>
            sample.Rows.TrueForAll(row => row.Line >= header.Line || row.Filled < header.Filled);
        return sample.Rows.Take(MostTitles).Concat(sample.LeadingComments.TakeLast(1))
            .Select(row => FromRow(row, sample)).OfType<NodeColumns>()
            .Where(columns => columns.Worth > 0 || HasOnlyTitlesAbove(columns.Header!))
            .MaxBy(columns => columns.Worth);
    }

    /// <summary>Without a header the columns are id, cost and protected, in that order.</summary>
    public static NodeColumns FromPositions(Sample sample)
    {
        var width = sample.Rows.Select(row => row.Width).DefaultIfEmpty(1).Max();
        var secondIsMark = width == 2
            && sample.Rows.TrueForAll(row => !Numerals.IsNumber(row[1]) && NodeTable.ParseMark(row[1]) is not null);
        if (secondIsMark) return new NodeColumns(null, 0, -1, 1, width);
        if (width == 1) return new NodeColumns(null, 0, -1, -1, width);

        var first = sample.Rows[0];
        if (width <= 3 && (CostColumn.IsMissing(first[1]) || first[1].Any(char.IsAsciiDigit)))
            return new NodeColumns(null, 0, 1, width == 3 ? 2 : -1, width);
        var message = $"Expected a header with id, and perhaps cost and protected, not {Faults.List(first.Fields)}.";
        throw Faults.At(NodeTable.InvalidCode, message, first.Line);
    }

    /// <summary>The column with this name, or else one such as "Cost (EUR)" or "isProtected".</summary>
    private static int Find(List<string> names, string word)
    {
        bool HasWord(string name) =>
            name.StartsWith(word, StringComparison.Ordinal) || name.EndsWith(word, StringComparison.Ordinal);
        var exact = names.IndexOf(word);
        return exact >= 0 ? exact : names.FindIndex(HasWord);
    }

    private static NodeColumns? FromRow(Row row, Sample sample)
    {
        var fields = row.IsMarked && sample.Delimiter == Delimiters.Space && row[0].Length == 1
            ? row.Fields[1..]
            : row.Fields;
        var names = fields.Select(ColumnNames.Normalise).ToList();
        var cost = Find(names, "cost");
        var mark = Find(names, "protected");
        var id = IdNames.Select(name => names.IndexOf(name)).FirstOrDefault(column => column >= 0, -1);
        var place = PlaceColumns.Find(fields);
        var demand = AmountColumn.Find(fields, "demand");
        var supply = AmountColumn.Find(fields, "supply");

        // In a list without a header, "supply,5" is a node and its cost.
        if (fields.Any(Numerals.IsNumber) || fields.Length == 1 || sample.Rows.Exists(IsDataAbove))
        {
            demand = id < 0 ? null : demand;
            supply = id < 0 ? null : supply;
        }
        bool IsDataAbove(Row other) => other.Line < row.Line && other.Filled >= row.Filled;
        var hasAmounts = (demand ?? supply) is not null;
        if (id < 0 && (names.Contains("cost") || names.Contains("protected") || place is not null || hasAmounts))
        {
            // pandas writes ids that are its index under an empty name.
            id = Enumerable.Range(0, names.Count).Where(column => column != cost && column != mark)
                .Where(column => column != place?.X && column != place?.Y)
                .Where(column => column != demand?.Index && column != supply?.Index)
                .OrderBy(column => names[column] == "").FirstOrDefault(-1);
        }
        if (id < 0) return null;

        var body = sample.Rows.FindAll(other => other.Line > row.Line);
        // R leaves its column of row names out of the header.
        var hasRowNames = row.StartsQuoted && body.Count > 0
            && body.TrueForAll(other => other.StartsQuoted && other.Width == names.Count + 1);
        var shift = hasRowNames ? 1 : 0;
        int Shifted(int column) => column < 0 ? -1 : column + shift;
        return new NodeColumns(row, Shifted(id), Shifted(cost), Shifted(mark), names.Count + shift)
        {
            Place = place is null ? null : place with { X = place.X + shift, Y = place.Y + shift },
            Demand = demand is null ? null : demand with { Index = demand.Index + shift },
            Supply = supply is null ? null : supply with { Index = supply.Index + shift },
        };
    }
}
