using NetAttack.Formats.Basics;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// One column of names such as "North Bridge" splits at its spaces just as an edge list does. It shows itself by its
/// heading, or by capitalised words that never make a network.
/// </summary>
internal static class NameList
{
    private const int LeastRows = 4;

    /// <summary>Refuses a list of names that was read as edges, and warns of what may be one.</summary>
    public static void Check(GraphFile file, EdgeLayout layout, EdgeScan scan)
    {
        var top = layout.Top;
        if (file.Sample.Delimiter != Delimiters.Space || file.Options.Delimiter is not null || layout.IsTrusted) return;
        if (top.Body.Count < 2 || !top.Body.Skip(1).All(row => IsName(row) && !row.HasTab && !row.HasQuoted)) return;
        if (top.Header is { } header && ColumnNames.FindEnds(header.Fields) is not null) return;

        var first = top.Header ?? top.Titles.LastOrDefault() ?? top.Body[0];
        var hasHeading = first.Width <= 2 && first.Fields[^1].ToLowerInvariant() is "name" or "names"
            && (first.Width == 1 || !first[0].Equals(first[1], StringComparison.OrdinalIgnoreCase));
        var isLong = scan.Edges >= LeastRows;
        var example = Faults.Quote(string.Join(' ', top.Body[1].Fields));
        if (hasHeading || (isLong && scan.Draft.Ids.Count == 2 * scan.Edges))
        {
            throw Faults.At(
                "missing_column",
                $"This looks like one column of names, such as {example}, and not like links. Send a table with a "
                + "column for each end of a link. If each word is a node, set delimiter=space.",
                first.Line);
        }

        // With fewer links than this, the nodes cannot be one piece.
        var isInPieces = scan.Edges < scan.Draft.Ids.Count - 1;
        if (isLong && isInPieces && Sample.Overlap(top.Body, 0, 1) == 0)
        {
            scan.Draft.Warn(
                "delimiter_guessed",
                $"Each row, such as {example}, was split at its space into two nodes. If it is one name, the file "
                + "has no links. To confirm the reading, set delimiter=space.");
        }
    }

    private static bool IsName(Row row) => row.Width == 2 && row.Fields.All(IsCapitalised);

    private static bool IsCapitalised(string word) =>
        word.Length > 1 && char.IsUpper(word[0]) && word.Any(char.IsLower) && !word.Any(char.IsDigit);
}
