using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Counted;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Families.Markup;
using NetAttack.Formats.Families.Tables;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Detection;

/// <summary>Every format, in the order of detection.</summary>
internal static partial class GraphFormats
{
    /// <summary>These announce themselves.</summary>
    private static readonly IGraphFormat[] Marked =
    [
        new JsonFormat(), new GexfFormat(), new GraphMlFormat(), new MatrixMarketFormat(), new KonectFormat(), new PajekFormat(),
        new GmlFormat(), new DimacsFormat(), new GdfFormat(),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. TableFormats.All.Concat(Marked).Select(format => format.Name).Order()];

    public static (string Format, NetworkDraft Draft) Read(GraphFile file)
    {
        foreach (var format in Candidates(file))
        {
            if (format.Read(file) is { } draft) return (format.Name, draft);
        }
        throw Faults.Malformed("The file fits none of the known formats. Set format to see what is wrong with it.");
    }

    private static IEnumerable<IGraphFormat> Candidates(GraphFile file)
    {
        if (file.IsFormatStated) return Marked.Concat(TableFormats.All).Where(format => format.Name == file.Options.Format);
        if (!file.IsSheet)
        {
            if (Array.Find(Marked, format => format.Recognises(file)) is { } marked) return [marked];
            if (Foreign(file) is { } what) throw Faults.Unsupported(what);
        }
        return TableFormats.Candidates(file);
    }

    // As tables, these would give a graph of their keywords.
    private static string? Foreign(GraphFile file) => XmlWalk.RootOf(file.Text) switch
    {
        "html" => "a web page, perhaps an error page saved in place of the download",
        { } root => $"XML with the root element {Faults.Quote(root)}",
        null when Dot().IsMatch(file.Text.Opening) => "a Graphviz DOT file",
        null when OtherTool().IsMatch(file.Text.Opening) => "a UCINET DL, Netdraw VNA, LEDA or Tulip file",
        null when TrivialGraph().IsMatch(file.Text.Opening) => "a Trivial Graph Format (TGF) file",
        null when ServerError().IsMatch(file.Text.Head) => "a server's error message saved in place of the download",
        _ => null,
    };

    [GeneratedRegex("""\A(?>\s|//.*|/\*(?s:.*?)\*/)*(strict\s+)?(di)?graph(\s+(\w+|"[^"]*"))?\s*\{""", RegexOptions.IgnoreCase)]
    private static partial Regex Dot();

    [GeneratedRegex("""\A(dl[\s,]+(n|nr|format)\s*=|\*(node|tie) data|LEDA\.GRAPH|\(tlp ")""", RegexOptions.IgnoreCase)]
    private static partial Regex OtherTool();

    [GeneratedRegex(@"\A1 [^\d\s].*\n(?>\d.*\n)*#\r?\n\d+ \d+")]
    private static partial Regex TrivialGraph();

    [GeneratedRegex(@"\A([45]\d\d:? )?((page )?not found|access denied|bad (request|gateway)|forbidden|unauthorized)\.?\s*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex ServerError();
}
