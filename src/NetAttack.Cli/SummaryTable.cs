using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Reports.Documents;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;
using NetAttack.Results;

namespace NetAttack.Cli;

/// <summary>One row for each file of a run: its summary, or why it has none.</summary>
internal sealed class SummaryTable
{
    private readonly List<Row> rows = [];

    public void Add(string file, JobResult result) => rows.Add(new(file, result.Graph, result.Summary, Error: null));

    public void AddFailure(string file, string error) => rows.Add(new(file, Graph: null, Summary: null, error));

    /// <summary>The files that were solved. The others have been named on standard error.</summary>
    public TextTable ToText()
    {
        string[] headings =
            ["nodes", "links", "targets", "cost", "largest piece", "pairs", "unserved", "proved", "seconds", "file"];
        string[][] solved = [.. rows.Where(row => row.Error is null).Select(Cells)];
        return new(headings, solved, solved.Length);

        static string[] Cells(Row row)
        {
            var summary = row.Summary!;
            return
            [
                $"{row.Graph!.Nodes:N0}",
                $"{row.Graph.Edges:N0}",
                $"{summary.TargetCount:N0}",
                Certainty.Amount(summary.Cost),
                $"{summary.LargestComponent:N0}",
                $"{summary.ConnectedPairs:N0}",
                summary.Unserved is { } unserved ? TextTable.Amount(unserved) : "-",
                summary.Optimal ? "yes" : "no",
                $"{summary.SolveSeconds:0.00}",
                row.File,
            ];
        }
    }

    public async Task WriteCsvAsync(Outlet outlet)
    {
        const string header = "file,nodes,edges,targetCount,cost,largestComponent,connectedPairs,unserved,area,"
            + "lowerBound,solveSeconds,optimal,error";
        var csv = new CsvAnswer(outlet, header, escape: true);
        foreach (var (file, graph, summary, error) in rows)
        {
            double?[] figures =
            [
                graph?.Nodes, graph?.Edges, summary?.TargetCount, summary?.Cost, summary?.LargestComponent,
                summary?.ConnectedPairs, summary?.Unserved, summary?.Area, summary?.LowerBound, summary?.SolveSeconds,
            ];
            csv.Text(file);
            foreach (var figure in figures) csv.Optional(figure);
            await csv.Flag(summary?.Optimal ?? false).Text(error).EndRowAsync();
        }
        await csv.SendAsync();
    }

    public async Task WriteJsonAsync(Outlet outlet)
    {
        using var json = new JsonAnswer(outlet);
        json.Writer.WriteStartArray();
        foreach (var row in rows)
        {
            json.Writer.WriteStartObject();
            json.Writer.WriteString("file", row.File);
            json.WriteProperty("summary", row.Summary!, ReportJson.Default.JobSummary);
            json.Writer.WriteString("error", row.Error);
            json.Writer.WriteEndObject();
        }
        json.Writer.WriteEndArray();
        await json.SendAsync();
    }

    private sealed record Row(string File, NetworkFacts? Graph, JobSummary? Summary, string? Error);
}
