using System.Text.RegularExpressions;

namespace NetAttack.Formats.Sampling;

/// <summary>The two columns that a header names as an edge's ends.</summary>
/// <param name="IsCertain">
/// Whether the names, like source and target, are hardly ever those of two nodes on a first edge.
/// </param>
/// <param name="HasRival">Whether another pair of columns is named about as well.</param>
internal sealed record NamedEnds(int Source, int Target, bool IsCertain, bool HasRival = false)
{
    /// <summary>
    /// Whether the names, like V1 and V2 or code_a and code_b, form a pair that need not be one of nodes.
    /// </summary>
    public bool IsVague { get; init; }
}

/// <summary>What people and programs call the columns of an edge table.</summary>
internal static partial class ColumnNames
{
    private const int CertainRank = 2;
    private const int MostCandidates = 32;

    /// <summary>
    /// Words for the two ends, the surest first. A name is such a word with perhaps a noun before or after it.
    /// </summary>
    private static readonly (string[] Source, string[] Target)[] Roles =
    [
        (List("source src"), List("target destination dest dst tgt trg")),
        (List("from source origin orig"), List("to target destination dest")),
        (List("1 a i one left"), List("2 b j z two right")),
        (List("0"), List("1")),
        (List("sender caller follower citing ego"), List("receiver recipient callee followee followed cited alter")),
        (List("bait regulator tf source"), List("prey target sink cible")),
        (List("parent subject head fbus"), List("child object tail tbus")),
        (List("von quelle origen origem"), List("nach ziel destino")),
        (List("start begin"), List("end sink")),
        (List("init upstream"), List("term downstream")),
        (List("resource prey"), List("consumer predator")),
        (List("supplier seller exporter"), List("customer buyer importer")),
        (List("predecessor lender"), List("successor borrower")),
    ];

    private static readonly HashSet<string> IdNouns =
        [.. List("id ids node nodes nodeid vertex vertexid name nodename key idx")];

    private static readonly HashSet<string> Things =
    [
        .. IdNouns,
        .. List("label user userid person people actor author character member friend neighbor neighbour"),
        .. List("protein gene symbol interactor drug disease city station airport country bus host page site"),
        .. List("company account word entity item itemid product movie movieid"),
        .. List("paper species group team player numericid idinteractor officialsymbolinteractor genesymbol knoten"),
    ];

    /// <summary>What R, Excel and databases call columns that have no name.</summary>
    private static readonly HashSet<string> Unnamed = [.. List("v x col column var field")];

    private static readonly HashSet<string> Attributes =
    [
        .. List("weight weights value score cost count capacity length distance amount rating sign"),
        .. List("type kind relation relationship interaction predicate color colour"),
        .. List("date time timestamp datetime year month day port lat lon lng latitude longitude x y z"),
        .. List("index row edge edgeid unnamed0 notes note remarks comment description protected gewicht"),
        .. List("status layer km voltage geometry geom wkt selected"),
    ];

    public static NamedEnds? FindEnds(IReadOnlyList<string> header)
    {
        if (!header.Any(name => name.Any(char.IsLetter))) return null;
        var names = header.Select(Normalise).ToArray();
        var pairs = Roles.SelectMany((role, rank) => Pairs(header, names, role.Source, role.Target, rank))
            .OrderBy(pair => (pair.Rank, pair.Source, pair.Target))
            .DistinctBy(pair => (pair.Source, pair.Target))
            .Take(2)
            .ToList();
        if (pairs is [var best, ..])
        {
            var isCertain = best.Rank < 2 * CertainRank;
            return new NamedEnds(best.Source, best.Target, isCertain, pairs.Count > 1 && best.Rank > 0)
            {
                IsVague = best.Rank >= 2 * Roles.Length || Unnamed.Contains(names[best.Source][..^1]),
            };
        }
        int[] properties =
            [.. Enumerable.Range(0, names.Length).Where(column => CypherProperty().IsMatch(header[column]))];
        if (properties is [var from, var to]) return new NamedEnds(from, to, IsCertain: false);
        var first = names is ["" or "t" or "time" or "timestamp" or "id" or "layer", ..] ? 1 : 0;
        return names.AsSpan(first) is ["u", "v", ..] or ["i", "j", ..]
            ? new NamedEnds(first, first + 1, IsCertain: false)
            : null;
    }

    /// <summary>Whether the name is that of a weight, a time or a row number, and so not of nodes.</summary>
    public static bool IsAttribute(string name) => Attributes.Contains(Normalise(name));

    /// <summary>Whether the cell labels a row of totals.</summary>
    public static bool IsTotal(string cell) =>
        Normalise(cell) is "total" or "totals" or "grandtotal" or "sum" or "summe";

    /// <summary>Whether the name is that of a column which lists nodes.</summary>
    public static bool IsNodeId(string name) => IdNouns.Contains(Normalise(name));

    /// <summary>Whether at least two cells are words that headers use.</summary>
    public static bool SoundsLikeHeader(IEnumerable<string> cells) => cells.Select(Normalise).Count(IsHeaderWord) >= 2;

    public static int IndexOf(IReadOnlyList<string> header, string name)
    {
        var cells = header.ToList();
        var exact = cells.IndexOf(name);
        if (exact >= 0) return exact;
        return cells.FindIndex(
            cell => cell.TrimStart('#', '%').Trim().Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Lower-case letters and digits only. Neo4j's <c>person:START_ID(Person)</c> is "source".</summary>
    public static string Normalise(string name) => Neo4jEnd().Match(name) is { Success: true } end
        ? end.Groups[1].Length == "START".Length ? "source" : "target"
        : string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>The words and numbers of a name in lower case: "UniprotID_A" has uniprot, id and a.</summary>
    public static string[] Words(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>The id space that a Neo4j column names, or "".</summary>
    public static string IdSpace(string name) => Neo4jEnd().Match(name).Groups[2].Value;

    private static IEnumerable<(int Source, int Target, int Rank)> Pairs(
        IReadOnlyList<string> header, string[] names, string[] sources, string[] targets, int roleRank)
    {
        // A number or a letter names an end only beside a noun: "gene1" does, "a" and "room1" do not.
        var needsNoun = sources[0].Length == 1;
        var targetColumns = Columns(names, targets);
        foreach (var (source, noun) in Columns(names, sources))
        {
            var isKnown = Things.Contains(noun) || Unnamed.Contains(noun) || NamesIds(header[source]);
            if (needsNoun ? !isKnown : Attributes.Contains(noun)) continue;
            foreach (var (target, otherNoun) in targetColumns)
            {
                var namesIds = (noun == "" || IdNouns.Contains(noun))
                    && (otherNoun == "" || IdNouns.Contains(otherNoun));
                if (source == target || !(noun == otherNoun || (namesIds && !needsNoun))) continue;
                var rank = (2 * roleRank) + (noun == "" ? 0 : 1);
                yield return (source, target, namesIds || Things.Contains(noun) ? rank : rank + (2 * Roles.Length));
            }
        }
    }

    /// <summary>Such as UniprotID_A and v_id_1.</summary>
    private static bool NamesIds(string name) =>
        Words(name) is [_, .., { Length: 1 }] words
            && words.Any(word => word is "id" or "ids" or "interactor" or "symbol");

    private static List<(int Column, string Noun)> Columns(string[] names, string[] words)
    {
        List<(int, string)> columns = [];
        for (var column = 0; column < names.Length && columns.Count < MostCandidates; column++)
        {
            var name = names[column];
            foreach (var word in words)
            {
                if (name.StartsWith(word, StringComparison.Ordinal)) columns.Add((column, name[word.Length..]));
                if (name != word && name.EndsWith(word, StringComparison.Ordinal))
                {
                    columns.Add((column, name[..^word.Length]));
                }
            }
        }
        return columns;
    }

    private static bool IsHeaderWord(string name)
    {
        if (name.Length <= 1) return false;
        var namesEnd = Roles[1].Source.Contains(name) || Roles[1].Target.Contains(name);
        return namesEnd || Things.Contains(name) || Attributes.Contains(name);
    }

    private static string[] List(string words) => words.Split(' ');

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+")]
    private static partial Regex Word();

    [GeneratedRegex(@":(START|END)_ID(?:\((\w+)\))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Neo4jEnd();

    [GeneratedRegex(@"^([a-z]\w{0,2}\.(name|id|title)|(id|elementId)\([a-qs-z]\w{0,2}\))$")]
    private static partial Regex CypherProperty();
}
