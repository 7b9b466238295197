using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Families.Markup;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Detection;

/// <summary>
/// Texts that are known but not read. As JSON or as a table, each would give some other graph than its own.
/// A plain test stands before most patterns, because the first use of a pattern takes milliseconds.
/// </summary>
internal static partial class UnsupportedText
{
    public static UnsupportedFormat? OfJson(GraphFile file) => file.Text.Head switch
    {
        _ when !JsonFormat.StartsAsJson(file) => null,
        var head when Pandapower().IsMatch(head) => UnsupportedFormat.Pandapower,
        var head when head.Contains("\"osm3s\":", StringComparison.Ordinal) && head.Contains("\"elements\"") =>
            UnsupportedFormat.OpenStreetMap,
        _ => null,
    };

    public static UnsupportedFormat? OfOther(GraphFile file)
    {
        var head = file.Text.Head;
        var opening = file.Text.Opening;
        var namesColumns = (file.Options.SourceColumn ?? file.Options.TargetColumn) is not null;
        return XmlWalk.RootOf(file.Text) switch
        {
            "html" when head.Contains("vis-network") || head.Contains("vis.DataSet") => UnsupportedFormat.DrawnPage,
            "html" => UnsupportedFormat.Other("a web page, perhaps an error page saved in place of the download"),
            "osm" or "osmchange" => UnsupportedFormat.OpenStreetMap,
            "graph" when head.Contains("xgmml", StringComparison.OrdinalIgnoreCase) || head.Contains("<att ") =>
                UnsupportedFormat.Xgmml,
            "svg" => UnsupportedFormat.Picture,
            "pathway" => UnsupportedFormat.Kegg,
            "gephifile" => UnsupportedFormat.Gephi,
            "kml" => UnsupportedFormat.Gis with { What = "a KML file" },
            { } root => UnsupportedFormat.Other($"XML with the root element {Faults.Quote(root)}"),
            _ when opening is ['*', ..] && Vna().IsMatch(opening) => UnsupportedFormat.Vna,
            _ when opening.StartsWith("LEDA.GRAPH", StringComparison.OrdinalIgnoreCase) =>
                UnsupportedFormat.Other("a LEDA file"),
            _ when opening.StartsWith("(tlp \"", StringComparison.OrdinalIgnoreCase) =>
                UnsupportedFormat.Other("a Tulip file"),
            _ when TrivialGraph().IsMatch(opening) => UnsupportedFormat.Other("a Trivial Graph Format (TGF) file"),
            _ when ServerError().IsMatch(head) =>
                UnsupportedFormat.Other("a server's error message saved in place of the download"),
            _ when head.Contains("@start", StringComparison.OrdinalIgnoreCase) && PlantUml().IsMatch(head) =>
                UnsupportedFormat.PlantUml,
            _ when MayBeMermaid(head) && Mermaid().IsMatch(head) => UnsupportedFormat.Mermaid,

            // The remaining formats are also tables, so they are read as tables if the user names the columns.
            _ when namesColumns => null,
            _ when head.AsSpan().ContainsAny("'\"/@") && Psse().IsMatch(head) => UnsupportedFormat.Psse,
            _ when head.Contains("ppc[\"bus\"] = array(", StringComparison.Ordinal) => UnsupportedFormat.Pypower,
            _ when opening.Contains("trip_id") && Gtfs().IsMatch(opening) => UnsupportedFormat.Gtfs,
            _ when opening.StartsWith("Topology: (", StringComparison.Ordinal) => UnsupportedFormat.Brite,
            _ when opening.Contains("->") && Rocketfuel().IsMatch(opening) => UnsupportedFormat.Rocketfuel,
            _ when head.StartsWith("# ", StringComparison.Ordinal) && IsLgl(head) => UnsupportedFormat.Lgl,
            _ => null,
        };
    }

    private static bool MayBeMermaid(string head) =>
        head.Contains("graph") || head.Contains("flowchart") || head.Contains("Diagram") || head.Contains("-beta")
        || head.Contains("mindmap") || head.Contains("C4") || head.Contains("gitGraph");

    /// <summary>
    /// LGL lists a node's neighbours, each with perhaps a weight, under <c># node</c>. An edge list with such comments
    /// soon names a node twice in one block.
    /// </summary>
    private static bool IsLgl(string head)
    {
        HashSet<string> headings = [];
        HashSet<string> neighbours = [];
        HashSet<string> block = [];
        var lines = head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var hasLoneName = false;
        // The last line of a long file's head is cut.
        foreach (var line in lines.Length > 100 ? lines[..^1] : lines)
        {
            switch (line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            {
                case ["#", var node] when headings.Add(node):
                    block = [node];
                    break;
                case [var node, .. var rest] when IsNeighbour(node, rest) && block.Add(node):
                    neighbours.Add(node);
                    hasLoneName |= rest is [];
                    break;
                default:
                    return false;
            }
        }
        return headings.Count > 1 && (hasLoneName || headings.Overlaps(neighbours));
    }

    /// <summary>Whether a line of an LGL file is a name alone, or a name and a weight.</summary>
    private static bool IsNeighbour(string name, string[] rest)
    {
        if (name == "#" || name.AsSpan().ContainsAny(',', ';')) return false;
        return rest is [] || (rest is [var weight] && Numerals.IsNumber(weight));
    }

    [GeneratedRegex("""
        "_class":\s*"pandapowerNet" | \A\s*\{\s*"bus":\s*\{\s*"_module":\s*"pandas
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pandapower();

    // A line of case data, two of titles, and the first bus: its number, name, voltage and kind.
    [GeneratedRegex(
        """
        \A(?: @!\s*IC\b | \ *[01][\ ,]+[0-9.]+ (?: [^\r\n]*/\ *PSS
            | (?>[^\r\n]*(?:\r\n?|\n)){3} \ *[0-9]+\ *,\ *['"][^'"\r\n]*['"]\ *,\ *[0-9.]+\ *,\ *[1-4]\ *,
            | (?s:.*?)END\ OF\ (?:BUS|SYSTEM-WIDE)\ DATA))
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Psse();

    [GeneratedRegex(@"\A(?=[^\r\n]*\btrip_id\b)[^\r\n]*\b(stop_sequence|service_id)\b")]
    private static partial Regex Gtfs();

    [GeneratedRegex(@"\A(?>-\d+ [^\r\n]*\s+)*\d+ @\S+[^\r\n]*\(\d+\)[^\r\n]*->")]
    private static partial Regex Rocketfuel();

    [GeneratedRegex(
        @"^[ \t]*@start(uml|mindmap|wbs|nwdiag|dot|chen)(?![\w,;|\t])",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex PlantUml();

    // The kind of diagram comes first, after any front matter and comments. In Markdown, it follows a code fence.
    [GeneratedRegex(
        """
          ^```mermaid
        | \A\s* (?: ---\s (?s:.*?) \n---\s )? (?>\s | %%\{(?s:.*?)\}%% | %%.*)*
          (?: (?:graph|flowchart)(?:-elk)? (?:[\ \t]+(?:TB|TD|BT|LR|RL)\b | [\ \t]*[;\r\n]) (?s:.*?) (?:--|==|-\.)
            | (?: (?:sequence|class|state|er|requirement)Diagram(?:-v2)? | (?:architecture|block|sankey)-beta
                | mindmap | gitGraph | C4(?:Context|Container|Component|Dynamic|Deployment) ) [\ \t]*[\r\n] )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline)]
    private static partial Regex Mermaid();

    [GeneratedRegex(@"\A\*(node|tie) (data|properties)", RegexOptions.IgnoreCase)]
    private static partial Regex Vna();

    [GeneratedRegex(@"\A1 [^\d\s].*\n(?>\d.*\n)*#\r?\n\d+ \d+")]
    private static partial Regex TrivialGraph();

    [GeneratedRegex(
        @"\A([45]\d\d:? )?((page )?not found|access denied|bad (request|gateway)|forbidden|unauthorized)\.?\s*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex ServerError();
}
