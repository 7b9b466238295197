using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// What an edge list's rows hold beside their ends: the cost that was asked for, and a weight that may be zero.
/// </summary>
internal sealed partial class EdgeValues
{
    private readonly EdgeLayout layout;
    private readonly int costColumn;
    private readonly string? costKey;

    public EdgeValues(EdgeLayout layout, char delimiter, NetworkDraft draft)
    {
        this.layout = layout;
        costColumn = draft.CostChoice.Offer(layout.Names);
        if (costColumn < 0 && layout.Top.Header is null)
        {
            // NetworkX writes an edge's attributes as a dictionary.
            var keys = layout.Top.Body.SelectMany(row => Entries(row[2]))
                .Select(entry => entry.Groups["key"].Value)
                .Distinct();
            costKey = keys.Where(draft.CostChoice.Offer).ToList().FirstOrDefault();
        }
        if (costColumn == layout.Columns.Source || costColumn == layout.Columns.Target)
        {
            throw new InputException(
                Faults.InvalidOption,
                $"The option costColumn names {Faults.Quote(layout.NameOf(costColumn))}, "
                + "which was read as an end of the edges. "
                + "Name another column, or set sourceColumn and targetColumn.");
        }
        draft.Costs?.Column = new CostColumn(isSplitAtSemicolons: delimiter == ';');
        WeightColumn = FindWeight();
    }

    /// <summary>−1 if there is none.</summary>
    public int WeightColumn { get; }

    public long ZeroWeights { get; set; }

    /// <summary>Notes the row's weight, and returns its cost: empty if it has none.</summary>
    public ReadOnlySpan<byte> Read(RowReader row)
    {
        if (WeightColumn >= 0 && Numerals.IsZero(row[WeightColumn])) ZeroWeights++;
        if (costKey is null) return costColumn < 0 ? default : row[costColumn];
        var entry = Entries(row.Text(2)).FirstOrDefault(entry => entry.Groups["key"].Value == costKey);
        return Encoding.UTF8.GetBytes(entry?.Groups["value"].Value ?? "");
    }

    public void Warn(NetworkDraft draft)
    {
        if (ZeroWeights == 0) return;
        draft.Warn(
            "zero_weights",
            $"{ZeroWeights} rows have 0 in the column {Faults.Quote(layout.NameOf(WeightColumn))}, "
            + "and were read as edges like "
            + "the rest. If a weight of 0 means no link, remove those rows.");
    }

    private static MatchCollection Entries(string field) => Entry().Matches(field is ['{', ..] ? field : "");

    private int FindWeight()
    {
        var body = layout.Top.Body;
        var next = Math.Max(layout.Columns.Source, layout.Columns.Target) + 1;
        int column;
        if (layout.Top.Header is not null)
        {
            // Beside a voltage, a frequency of 0 is direct current.
            var names = Array.ConvertAll(layout.Names, ColumnNames.Normalise);
            column = Array.FindIndex(names, name => (name is "freq" or "frequency" && !names.Contains("voltage"))
                || name is "weight" or "weights" or "w" or "gewicht" or "value" or "count" or "strength" or "flow");
        }
        else
        {
            // A column that only rises is a time, and one that never passes 0 is a code, such as CAIDA's −1 and 0.
            var numbers = body.ConvertAll(row => Numerals.Value(Encoding.UTF8.GetBytes(row[next])));
            var rises = numbers.Distinct().Count() > 2 && numbers.SequenceEqual(numbers.Order());
            var isCode = numbers.Contains(-1) && numbers.TrueForAll(number => number is -1 or 0);
            column = layout.Width - next is 1 or 2 && Sample.AreNumbers(body, next) && !rises && !isCode ? next : -1;
        }
        return column == costColumn || column == layout.Columns.Source || column == layout.Columns.Target ? -1 : column;
    }

    [GeneratedRegex("""['"](?<key>[^'"]{1,80})['"]: *(np\.\w+\()?['"]?(?<value>[^,'")}]*)""")]
    private static partial Regex Entry();
}
