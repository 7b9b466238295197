using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core.Networks;
using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// The table that Neo4j exports for a query such as <c>RETURN n, r, m</c>. Its header is the query's variables, and
/// its cells are whole nodes such as <c>(:Place {name: "Ash"})</c>.
/// </summary>
internal static partial class CypherRows
{
    /// <summary>The columns of the two nodes. Null unless the rows are such a table under this header.</summary>
    public static Columns? FindEnds(Row header, List<Row> body)
    {
        if (body.Count == 0 || header.Fields.Any(IsNode)) return null;

        // Neo4j Browser writes only the properties, as JSON.
        if (header.Fields is ["n", "r", "m"] && body.TrueForAll(row => row[0] is ['{', ..]))
            return new Columns(0, 2) { IsNamed = true };
        var nodeColumns = Enumerable.Range(0, header.Fields.Length)
            .Where(column => body.TrueForAll(row => IsNode(row[column])))
            .ToList();
        return nodeColumns is [var source, var target, ..]
            ? new Columns(source, target, IsGuess: nodeColumns.Count > 2) { IsNamed = true }
            : null;
    }

    /// <summary>Names the nodes by their name or title, if each has its own.</summary>
    public static void UseNames(NetworkDraft draft)
    {
        var labels = new NodeLabels();
        var scratch = new byte[NodeNames.ScratchBytes];
        foreach (var key in draft.Ids.Keys())
        {
            var name = NameProperty().Match(Encoding.UTF8.GetString(draft.Ids.Spell(key, scratch)));
            if (name.Success) labels.Set(key, Encoding.UTF8.GetBytes(name.Groups["value"].Value.Trim()));
        }
        labels.ApplyTo(draft);
    }

    private static bool IsNode(string cell) => cell is ['(', ':' or '{', .., ')'];

    [GeneratedRegex("""[{,] ?"?(name|title)"?: ?("(?<value>[^"\\]*)"|'(?<value>[^'\\]*)'|(?<value>[^"',}]+))[,}]""")]
    private static partial Regex NameProperty();
}
