using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// What an edge list's rows hold beside their ends: a cost, a name, circuits, a status, and a weight that may be zero.
/// </summary>
internal sealed partial class EdgeValues
{
    private readonly EdgeLayout layout;
    private readonly (int Column, LinkField Field)[] columns;
    private readonly int costColumn;
    private readonly bool readsDictionaries;
    private readonly UnclearStatus? unclearStatus;

    public EdgeValues(EdgeLayout layout, char delimiter, NetworkDraft draft)
    {
        this.layout = layout;
        Attributes = new LinkAttributes(draft);
        var names = layout.Names;
        columns = Attributes.ColumnsOf(names, column => UsualField(names, column));
        costColumn = ColumnOf(LinkField.Cost);
        RefuseEnd("costColumn", costColumn);
        if (draft.IdChoice.IsWanted) RefuseEnd("idColumn", ColumnOf(LinkField.Name));
        if (layout.Top.Header is null)
        {
            // NetworkX writes an edge's attributes as a dictionary.
            var keys = layout.Top.Body.SelectMany(row => Entries(row[2])).Select(entry => entry.Groups["key"].Value);
            foreach (var key in keys) readsDictionaries |= Attributes.FieldOf(key) != LinkField.None;
        }
        if (ColumnOf(LinkField.Status) is var status and >= 0 && ColumnOf(LinkField.InService) < 0)
            unclearStatus = new UnclearStatus(status, layout.NameOf(status));
        draft.Costs?.Column = new CostColumn(isSplitAtSemicolons: delimiter == ';');
        WeightColumn = FindWeight();
    }

    /// <summary>Holds the values of the row that was read last, and adds its link.</summary>
    public LinkAttributes Attributes { get; }

    /// <summary>Whether the rows hold anything but a weight that is read.</summary>
    public bool Any => columns.Length > 0 || readsDictionaries;

    /// <summary>−1 if there is none.</summary>
    public int WeightColumn { get; }

    public long ZeroWeights { get; set; }

    public void Read(RowReader row)
    {
        if (WeightColumn >= 0 && Numerals.IsZero(row[WeightColumn])) ZeroWeights++;
        foreach (var (column, field) in columns) Attributes.Note(field, row[column]);
        unclearStatus?.Read(row);
        if (!readsDictionaries) return;
        foreach (Match entry in Entries(row.Text(2)))
        {
            var field = Attributes.FieldOf(entry.Groups["key"].Value);
            Attributes.Note(field, Encoding.UTF8.GetBytes(entry.Groups["value"].Value));
        }
    }

    public void Warn(NetworkDraft draft)
    {
        unclearStatus?.Warn(draft);
        if (ZeroWeights == 0) return;
        draft.Warn(
            "zero_weights",
            $"{ZeroWeights} rows have 0 in the column {Faults.Quote(layout.NameOf(WeightColumn))}, and were read as "
            + "edges like the rest. If a weight of 0 means no link, remove those rows.");
    }

    private int ColumnOf(LinkField field) =>
        columns.Where(column => column.Field.HasFlag(field)).Select(column => column.Column).FirstOrDefault(-1);

    private bool IsEnd(int column) => column == layout.Columns.Source || column == layout.Columns.Target;

    private LinkField UsualField(string[] names, int column)
    {
        if (IsEnd(column)) return LinkField.None;
        var field = LinkAttributes.UsualField(names[column]);

        // Gephi and pandas number the rows from 0, and nobody knows a link by such a number.
        var body = layout.Top.Body;
        if (field == LinkField.Id && Sample.IsCounter(body, column) && body[0][column] == "0") return LinkField.None;

        // Tables of power lines follow MATPOWER, where a status of 0 is out of service.
        var joinsBuses = layout.NameOf(layout.Columns.Source).Contains("bus", StringComparison.OrdinalIgnoreCase);
        return field == LinkField.Status && joinsBuses ? field | LinkField.InService : field;
    }

    private void RefuseEnd(string option, int column)
    {
        if (!IsEnd(column)) return;
        throw new InputException(
            Faults.InvalidOption,
            $"The option {option} names {Faults.Quote(layout.NameOf(column))}, which was read as an end of the edges. "
            + "Name another column, or set sourceColumn and targetColumn.");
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
        return column == costColumn || IsEnd(column) ? -1 : column;
    }

    [GeneratedRegex("""['"](?<key>[^'"]{1,80})['"]: *(np\.\w+\()?['"]?(?<value>[^,'")}]*)""")]
    private static partial Regex Entry();
}
