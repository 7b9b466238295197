using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Documents;

/// <summary>
/// A short table for people, with its cells already in words. A terminal and a report show the same one.
/// </summary>
/// <param name="Headings">The last column names the nodes or links. The others hold figures.</param>
/// <param name="Total">How many rows there are in all, of which <paramref name="Rows"/> are the first.</param>
internal sealed record TextTable(string[] Headings, string[][] Rows, int Total)
{
    /// <summary>The first targets, each with the harm once it is gone.</summary>
    public static async Task<TextTable> OfTargetsAsync(JobResult result, ElementNames names, int most)
    {
        var shown = Math.Min(most, result.TargetCount);
        if (shown == 0) return new([], [], result.TargetCount);
        var targets = await names.FirstTargetsAsync(result, shown);
        var (heading, figures) = await HarmAfterEachAsync(result, shown);
        var rows = targets.Select((ids, at) => new[] { $"{at + 1}", figures[at], string.Join(", ", ids) });
        return new(["rank", $"{heading} after", ElementNames.Noun(result)], [.. rows], result.TargetCount);
    }

    /// <summary>The first of a job's alternatives, and a sentence on whether the list is complete.</summary>
    public static async Task<(TextTable Table, string Certainty)> OfAlternativesAsync(
        JobResult result, ElementNames names, int most)
    {
        var list = await new AlternativeTable(result, names).PageAsync(0, most);
        string[] headings = ["rank", UnservedHeading(result.Graph), ElementNames.Plural(ElementNames.Noun(result))];
        var rows = list.Items.Select(row => new[] { $"{row.Rank}", Amount(row.Unserved), Members(row) });
        var certainty = list.Complete ? "It is proved that no worse one is missing." : "A worse one may be missing.";
        return (new(headings, [.. rows], list.Total), certainty);

        string Members(AlternativeRow row)
        {
            var directed = result.Options.IsDirected;
            var links = row.Links.Zip(row.Ids, (ends, ids) => LinkName(ends[0], ends[1], ids, directed));
            return string.Join(", ", row.Targets.Concat(links));
        }
    }

    public static string LinkName(string source, string target, string[] ids, bool directed) =>
        ids.Length > 0 ? string.Join(", ", ids) : Direction.LinkName(source, target, directed);

    public static string UnservedHeading(NetworkFacts graph) =>
        graph.Origin.DemandUnit is { } unit ? $"unserved ({unit})" : "unserved demand";

    public static string Amount(double amount) => amount is > 0 and < 1 ? $"{amount:G3}" : $"{amount:#,0.##}";

    private static async Task<(string Heading, string[] Figures)> HarmAfterEachAsync(JobResult result, int count)
    {
        switch (result.Options.Objective)
        {
            case Objective.Supply:
                var unserved = await result.ReadAsync(ResultLayout.Unserved, 1, count);
                return (UnservedHeading(result.Graph), Array.ConvertAll(unserved, Amount));
            case Objective.Pairs:
                var pairs = await result.ReadAsync(ResultLayout.Pairs, 1, count);
                return ("connected pairs", Array.ConvertAll(pairs, figure => $"{figure:N0}"));
            case Objective.Decycle:
                var cycles = await result.ReadAsync(ResultLayout.Loops, 1, count);
                return ("independent cycles", Array.ConvertAll(cycles, figure => $"{figure:N0}"));
            default:
                var largest = await result.ReadAsync(ResultLayout.Largest, 1, count);
                return ("largest piece", Array.ConvertAll(largest, figure => $"{figure:N0}"));
        }
    }
}
