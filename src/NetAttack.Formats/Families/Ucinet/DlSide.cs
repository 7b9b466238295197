using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Families.Counted;

namespace NetAttack.Formats.Families.Ucinet;

/// <summary>
/// The rows or the columns of a DL file. The data gives them by number or, where labels are embedded, by label.
/// </summary>
internal sealed class DlSide
{
    private readonly Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);

    public long Count { get; set; }

    public bool IsEmbedded { get; set; }

    public List<string> Labels { get; } = [];

    public long AddLabel(string label, long line)
    {
        if (Labels.Count >= Count) throw NumberedRows.TooMany(Count, "nodes", line);
        Labels.Add(label);
        numbers.TryAdd(label, Labels.Count);
        return Labels.Count;
    }

    /// <summary>The number, from 1, of the node that the word names. UCINET ignores letter case.</summary>
    public long Number(LineWords words, int index)
    {
        if (words[index].IsEmpty)
        {
            throw Faults.At("incomplete_edge", "The row ends where a node should stand.", words.Line);
        }
        if (!IsEmbedded && PlainNumber.TryParse(words[index], out var number) && number >= 1 && number <= Count)
        {
            return number;
        }
        var label = words.Text(index);
        return numbers.TryGetValue(label, out var known) ? known
            : IsEmbedded ? AddLabel(label, words.Line)
            : throw Faults.SizeMismatch($"{Faults.Quote(label)} is not one of the nodes, 1 to {Count}.", words.Line);
    }
}
