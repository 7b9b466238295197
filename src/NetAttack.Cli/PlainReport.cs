using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Cli;

/// <summary>A result for a person: the finding, how sure it is, and the first targets.</summary>
internal static class PlainReport
{
    public static async Task WriteAsync(TextWriter output, JobResult result, Network network, int top)
    {
        var names = new ElementNames(network);
        var finding = await FindingText.OfAsync(result, names);
        await output.WriteLineAsync(finding.Headline);
        await output.WriteLineAsync(finding.Certainty);
        await output.WriteLineAsync(finding.Assumption);

        var shown = Math.Min(top, result.TargetCount);
        if (shown == 0) return;
        var targets = await names.FirstTargetsAsync(result, shown);
        var (heading, figures) = await HarmAfterEachAsync(result, shown);
        await output.WriteLineAsync($"\nrank  {heading}  {ElementNames.Noun(result)}");
        for (var at = 0; at < shown; at++)
        {
            var name = UserText.Printable(string.Join(", ", targets[at]));
            await output.WriteLineAsync($"{at + 1,4}  {figures[at].PadLeft(heading.Length)}  {name}");
        }
        if (result.TargetCount > top)
        {
            await output.WriteLineAsync($"and {result.TargetCount - top:N0} more: see --top, or --write-targets FILE.");
        }
        if (result.Options.Alternatives is not null) await WriteAlternativesAsync(output, result, names, top);
    }

    private static async Task<(string Heading, string[] Figures)> HarmAfterEachAsync(JobResult result, int count)
    {
        if (result.Options.Objective == Objective.Supply)
        {
            var unserved = await result.ReadAsync(ResultLayout.Unserved, 1, count);
            return ($"{UnservedHeading(result)} after", Array.ConvertAll(unserved, Amount));
        }
        var largest = await result.ReadAsync(ResultLayout.Largest, 1, count);
        return ("largest piece after", Array.ConvertAll(largest, size => $"{size:N0}"));
    }

    private static async Task WriteAlternativesAsync(TextWriter output, JobResult result, ElementNames names, int top)
    {
        var list = await new AlternativeTable(result, names).PageAsync(0, top);
        var certainty = list.Complete ? "It is proved that no worse one is missing." : "A worse one may be missing.";
        var heading = UnservedHeading(result);
        await output.WriteLineAsync($"\nThe worst combinations. {certainty}");
        await output.WriteLineAsync($"rank  {heading}  {ElementNames.Plural(ElementNames.Noun(result))}");
        foreach (var row in list.Items)
        {
            var links = row.Links.Zip(row.Ids, (ends, ids) => ids.Length > 0 ? ids : [$"{ends[0]} – {ends[1]}"]);
            var members = UserText.Printable(string.Join(", ", row.Targets.Concat(links.SelectMany(ids => ids))));
            await output.WriteLineAsync($"{row.Rank,4}  {Amount(row.Unserved).PadLeft(heading.Length)}  {members}");
        }
        if (list.Total <= top) return;
        await output.WriteLineAsync($"and {list.Total - top:N0} more: see --top, or --write-alternatives FILE.");
    }

    private static string UnservedHeading(JobResult result) =>
        result.Graph.Origin.DemandUnit is { } unit ? $"unserved ({unit})" : "unserved demand";

    private static string Amount(double amount) => amount is > 0 and < 1 ? $"{amount:G3}" : $"{amount:#,0.##}";
}
