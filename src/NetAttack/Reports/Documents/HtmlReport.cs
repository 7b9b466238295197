using System.Net;
using System.Text;
using NetAttack.Core.Runtime;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Maps;
using NetAttack.Reports.Writers;
using NetAttack.Results;

namespace NetAttack.Reports.Documents;

/// <summary>
/// A result as one self-contained page, for someone who will not run NetAttack: the finding, how sure it is, the map
/// and the list. It has no script and loads nothing, and all text passes through <see cref="Element"/>.
/// </summary>
internal sealed class HtmlReport
{
    public const string MediaType = "text/html";
    public const string ContentSecurityPolicy = "default-src 'none'; style-src 'unsafe-inline'";

    private const int MostRows = 100;

    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff; }
        main { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
        h1 { font-size: 1.6rem; line-height: 1.25; }
        h2 { font-size: 1.1rem; margin-top: 2rem; }
        svg { width: 100%; height: auto; border: 1px solid #e3e6eb; border-radius: 8px; }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
        th, td { padding: .3rem .6rem; border-bottom: 1px solid #e3e6eb; text-align: right; }
        tr > :last-child { text-align: left; width: 55%; padding-left: 2rem; }
        small { color: #566170; }
        """;

    private readonly StringBuilder html = new();

    private HtmlReport()
    {
    }

    public static async Task WriteAsync(JobResult result, DamageMap map, Outlet outlet)
    {
        var report = new HtmlReport();
        await report.ComposeAsync(result, map);
        await outlet.Body.WriteAsync(Encoding.UTF8.GetBytes(report.html.ToString()), outlet.Cancellation);
    }

    private async Task ComposeAsync(JobResult result, DamageMap map)
    {
        var names = new ElementNames(map.Network);
        var finding = await FindingText.OfAsync(result, names);
        string?[] titleParts = [result.Graph.Name ?? "Network", result.Options.Label];
        var title = string.Join(": ", titleParts.OfType<string>());

        html.Append("<!doctype html>\n<html lang='en'><head><meta charset='utf-8'>\n");
        html.Append("<meta name='viewport' content='width=device-width, initial-scale=1'>\n");
        html.Append($"<meta http-equiv='Content-Security-Policy' content=\"{ContentSecurityPolicy}\">\n");
        Element("title", title);
        html.Append($"<style>\n{Style}\n</style></head><body><main>\n");
        var links = result.Options.IsDirected ? "one-way links" : "links";
        Element("small", $"{title} ({result.NodeCount:N0} nodes, {map.LinkCount:N0} {links})");
        Element("h1", finding.Headline);
        Element("h2", "How sure this is");
        Element("p", finding.Certainty);
        Element("p", finding.Assumption);
        AddMap(map, await Blocking.RunAsync(() => MapDrawing.Of(map)));
        AddTable("What fails", await TextTable.OfTargetsAsync(result, names, MostRows));
        if (result.Options.Alternatives is not null)
        {
            var (table, certainty) = await TextTable.OfAlternativesAsync(result, names, MostRows);
            AddTable("The worst combinations", table);
            Element("p", certainty);
        }
        AddWarnings(result);
        html.Append("<p>");
        Element("small", $"Made by NetAttack. Method: {result.Options.Algorithm}, seed {result.Options.Seed}.");
        html.Append("</p></main></body></html>\n");
    }

    private void AddMap(DamageMap map, (string? Svg, string Note) drawing)
    {
        Element("h2", "Where");
        if (drawing.Svg is not null)
        {
            html.Append(drawing.Svg).Append("\n<p>");
            Key(MapDrawing.FailedColour, "●", "fails");
            var loss = map.ShowsSupply ? "short of supply" : "cut off from the largest piece";
            if (map.ShowsCutOff) Key(MapDrawing.CutOffColour, "●", loss);
            if (map.HasSupply) Key(MapDrawing.SourceColour, "□", "source");
            html.Append("</p>\n");
        }
        Element("small", drawing.Note);
    }

    private void Key(string colour, string symbol, string meaning)
    {
        html.Append("<b style='color:").Append(colour).Append("'>").Append(symbol).Append("</b> ");
        Element("span", meaning);
        html.Append("&emsp;");
    }

    private void AddTable(string heading, TextTable table)
    {
        if (table.Rows.Length == 0) return;
        Element("h2", heading);
        html.Append("<table>");
        Row("th", table.Headings);
        foreach (var row in table.Rows) Row("td", row);
        html.Append("</table>\n");
        if (table.Total > table.Rows.Length) Element("p", $"These are the first {MostRows} of {table.Total:N0}.");
    }

    private void AddWarnings(JobResult result)
    {
        var warnings = result.Graph.Origin.Warnings.Union(result.Warnings).ToArray();
        if (warnings.Length == 0) return;
        Element("h2", "Notes for the analyst");
        html.Append("<ul>");
        foreach (var warning in warnings) Element("li", warning.Detail);
        html.Append("</ul>\n");
    }

    private void Row(string cellTag, string[] cells)
    {
        html.Append("<tr>");
        foreach (var cell in cells) Element(cellTag, cell);
        html.Append("</tr>\n");
    }

    private void Element(string tag, string text)
    {
        html.Append('<').Append(tag).Append('>');
        html.Append(WebUtility.HtmlEncode(text));
        html.Append("</").Append(tag).Append('>');
    }
}
