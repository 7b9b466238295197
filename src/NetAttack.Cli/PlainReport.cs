using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Jobs;
using NetAttack.Reports.Tables;
using NetAttack.Results;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Problems;

namespace NetAttack.Cli;

/// <summary>A result for a person: the finding, how sure it is, and the first targets.</summary>
internal static class PlainReport
{
    public static async Task WriteAsync(TextWriter output, JobResult result, NodeNames names, int top)
    {
        var intact = (await result.ReadAsync(ResultLayout.Largest, 0, 1))[0];
        await output.WriteLineAsync(Finding(result, intact));
        await output.WriteLineAsync(Certainty(result.Options, result.Summary));
        if (Math.Min(top, result.TargetCount) == 0) return;

        var rows = result.Options.RemovesLinks
            ? (await new LinkTable(result, names, null).PageAsync(0, top)).Items
                .Select(row => (row.Rank, row.Largest, Name: $"{row.Source} - {row.Target}"))
            : (await new TargetTable(result, names, null).PageAsync(0, top)).Items.Select(
                row => (row.Rank, row.Largest, Name: row.Node));
        await output.WriteLineAsync($"\nrank  largest piece after  {Kind(result.Options)}");
        foreach (var (rank, largest, name) in rows)
        {
            await output.WriteLineAsync($"{rank,4}  {largest,19:N0}  {UserText.Printable(name)}");
        }
        if (result.TargetCount > top)
            await output.WriteLineAsync($"and {result.TargetCount - top:N0} more: see --top, or --write-targets FILE.");
    }

    private static string Kind(JobOptions options) => options.RemovesLinks ? "link" : "node";

    private static string Finding(JobResult result, int intact)
    {
        var options = result.Options;
        var summary = result.Summary;
        if (summary.TargetCount == 0)
        {
            var why = options.Budget is not null ? "The budget removes nothing"
                : options.GivenCount == 0 ? "The list is empty"
                : "The goal is met with nothing removed";
            return $"{why}. The largest piece has {intact:N0} of the {result.NodeCount:N0} nodes.";
        }

        var cost = options.Cost == CostModel.Unit ? "" : $", at a cost of {summary.Cost:#,0.######},";
        var loss = $"Losing {summary.TargetCount:N0} of the {result.ItemCount:N0} {Kind(options)}s{cost}";
        var shrinking = summary.LargestComponent < intact
            ? $"shrinks the largest piece from {intact:N0} nodes to {summary.LargestComponent:N0}"
            : $"leaves the largest piece at {intact:N0} nodes";
        return options.Objective switch
        {
            Objective.Decycle when options.GivenCount is null => $"{loss} leaves no loop.",
            Objective.Pairs => $"{loss} leaves {summary.ConnectedPairs:N0} pairs of nodes connected, and {shrinking}.",
            _ => $"{loss} {shrinking}.",
        };
    }

    private static string Certainty(JobOptions options, JobSummary summary)
    {
        var algorithm = Catalogue.Named(options.Algorithm);
        if (!algorithm.ChoosesTargets) return "This scores your own order. Another may do more damage.";
        var claim = options.Objective == Objective.Area ? "no order does its damage sooner"
            : options.Budget is not null ? "this is the worst that the budget can do"
            : $"no {(options.Cost == CostModel.Unit ? "smaller" : "cheaper")} set does it";
        if (summary.Optimal) return $"It is proved that {claim}.";
        var bound = summary.LowerBound is { } least ? $" It takes at least {least:#,0.######}." : "";
        var advice = algorithm.SeeksWorstCase ? "" : $" --algorithm {Catalogue.Strongest.Name} searches harder.";
        return $"No proof that {claim}.{bound}{advice}";
    }
}
