using System.CommandLine;
using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Reports.Documents;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Results;

namespace NetAttack.Cli;

/// <summary>`netattack solve FILE…` runs one job for each file, in this process.</summary>
internal sealed class SolveCommand : FileCommand
{
    public const string Verb = "solve";

    private static readonly Parameter<long> Threads = Parameter.Whole(
        "threads",
        1,
        1024,
        "Threads to use. The answer does not depend on it.",
        example: 4,
        defaultValue: Environment.ProcessorCount);

    private readonly Dictionary<ResultFile, Option<string?>> outputs;
    private readonly Option<string?> summaries;

    public SolveCommand() : base(
        Verb,
        "Finds the failures that do the most harm. Several files give a table of their summaries.",
        [Threads, .. JobParameters.All])
    {
        outputs = ResultFile.All.ToDictionary(file => file, file => AddFileOption(file.Option, file.Description));
        summaries = AddFileOption("write-summaries", "Write one row for each FILE, as CSV.");
    }

    protected override async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var files = Files(parsed);
        var wanted = outputs.Select(output => (File: output.Key, Path: parsed.GetValue(output.Value)))
            .Where(output => output.Path is not null)
            .ToDictionary(output => output.File, output => output.Path!);
        var summariesPath = parsed.GetValue(summaries);
        OutputFiles.CheckWritable([.. wanted.Values, summariesPath], inputs: [.. files, NodesFile(parsed)]);
        if (files.Length > 1 && wanted.Count > 0)
        {
            throw new InputException("conflicting_options", $"--{wanted.Keys.First().Option} is for a single FILE.");
        }

        var table = new SummaryTable();
        var exitCode = files is [var only]
            ? await SolveOneAsync(parsed, only, wanted, table, cancellation)
            : await SolveManyAsync(parsed, files, table, cancellation);
        if (summariesPath is not null) await OutputFiles.WriteAsync(summariesPath, table.WriteCsvAsync, cancellation);
        return (int)exitCode;
    }

    private async Task<ExitCode> SolveOneAsync(
        ParseResult parsed,
        string file,
        Dictionary<ResultFile, string> wanted,
        SummaryTable table,
        CancellationToken cancellation)
    {
        var given = Given(parsed);
        var (input, plan) = await PlanAsync(parsed, file, given, cancellation);
        foreach (var output in wanted.Keys) output.Check(plan.Options, input.Facts);
        var result = Solve(input, plan, given, label: null, cancellation);
        table.Add(file, result);
        foreach (var (output, path) in wanted)
        {
            await OutputFiles.WriteAsync(path, outlet => output.Write(result, input.Network, outlet), cancellation);
        }

        var names = new ElementNames(input.Network);
        if (AsJson(parsed))
        {
            await Terminal.WriteJsonAsync(
                outlet => ResultDocument.WriteAsync(result, use => use(names), outlet), cancellation);
        }
        else
        {
            await PrintAsync(result, names, (int)given.Get(Top));
        }
        return ExitCode.Succeeded;
    }

    // A file that cannot be solved is reported, and the others still are.
    private async Task<ExitCode> SolveManyAsync(
        ParseResult parsed, string[] files, SummaryTable table, CancellationToken cancellation)
    {
        var exitCode = ExitCode.Succeeded;
        foreach (var file in files)
        {
            var given = Given(parsed);
            try
            {
                var (input, plan) = await PlanAsync(parsed, file, given, cancellation);
                table.Add(file, Solve(input, plan, given, label: file, cancellation));
            }
            catch (Exception error) when (Terminal.Explain(error) is (not ExitCode.Interrupted and var code, var why))
            {
                Terminal.Fail(code, $"{file}: {why}");
                table.AddFailure(file, why);
                exitCode = code;
            }
        }
        if (AsJson(parsed)) await Terminal.WriteJsonAsync(table.WriteJsonAsync, cancellation);
        else Terminal.Print(table.ToText(), advice: "");
        return exitCode;
    }

    private async Task<(InputNetwork Input, JobPlan Plan)> PlanAsync(
        ParseResult parsed, string file, Arguments given, CancellationToken cancellation)
    {
        var input = await InputFiles.ReadAsync(file, NodesFile(parsed), given, cancellation);
        return (input, JobPlan.Strongest(given, input));
    }

    private static JobResult Solve(
        InputNetwork input, JobPlan plan, Arguments given, string? label, CancellationToken cancellation)
    {
        foreach (var warning in input.Facts.Origin.Warnings.Union(plan.Warnings)) Terminal.Warn(warning, label);
        var threads = (int)given.Get(Threads);
        var result = ProgressBar.During(show => LocalResult.Solve(input, plan, threads, show, cancellation));
        foreach (var warning in result.Warnings.Except(plan.Warnings)) Terminal.Warn(warning, label);
        return result;
    }

    private static async Task PrintAsync(JobResult result, ElementNames names, int top)
    {
        var finding = await FindingText.OfAsync(result, names);
        Console.WriteLine(finding.Headline);
        Console.WriteLine(finding.Certainty);
        Console.WriteLine(finding.Assumption);
        Terminal.Print(await TextTable.OfTargetsAsync(result, names, top), "see --top, or --write-targets FILE.");
        if (result.Options.Alternatives is null) return;

        var (table, certainty) = await TextTable.OfAlternativesAsync(result, names, top);
        Console.WriteLine($"\nThe worst combinations. {certainty}");
        Terminal.Print(table, "see --top, or --write-alternatives FILE.");
    }
}
