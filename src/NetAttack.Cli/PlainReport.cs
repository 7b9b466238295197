using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Reports.Findings;
using NetAttack.Results;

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
        var largest = await result.ReadAsync(ResultLayout.Largest, 1, shown);
        await output.WriteLineAsync($"\nrank  largest piece after  {ElementNames.Noun(result)}");
        for (var at = 0; at < shown; at++)
        {
            var name = UserText.Printable(string.Join(", ", targets[at]));
            await output.WriteLineAsync($"{at + 1,4}  {largest[at],19:N0}  {name}");
        }
        if (result.TargetCount > top)
        {
            await output.WriteLineAsync($"and {result.TargetCount - top:N0} more: see --top, or --write-targets FILE.");
        }
    }
}
