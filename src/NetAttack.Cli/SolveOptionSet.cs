using System.CommandLine;
using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Formats;
using NetAttack.Jobs;
using NetAttack.Solvers.Algorithms;

namespace NetAttack.Cli;

/// <summary>What a command line asked for.</summary>
/// <param name="Arguments">The job's options and the file's.</param>
internal sealed record SolveRequest(
    string File, string? NodesFile, Arguments Arguments, int Threads, int Top, bool AsJson, OutputFiles Outputs);

/// <summary>
/// The command's options: its own few, and one for each of the API's, which are parsed by the API's rules.
/// </summary>
internal sealed class SolveOptionSet
{
    private static readonly Parameter<long> Threads = Parameter.Whole("threads", 1, 1024,
        "Threads to use. The answer does not depend on it.", example: 4, defaultValue: Environment.ProcessorCount);

    private static readonly Parameter<long> Top =
        Parameter.Whole("top", 0, int.MaxValue, "How many targets to print.", example: 50, defaultValue: 10);

    private static readonly Parameter[] Parameters = [Top, Threads, .. JobParameters.All, .. ReadingParameters.All];

    private readonly Argument<string> file = new("FILE")
    {
        Description = "The network, in any format, or - for standard input.",
    };
    private readonly Option<string?> nodes = FileOption(
        "nodes", "A table of nodes: id, and cost, protected, x, y, demand and supply.");
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the whole result as the service's JSON.",
    };
    private readonly Option<string?> targets = FileOption(
        "write-targets", "Write the nodes or links to remove, as CSV.");
    private readonly Option<string?> curve = FileOption("write-curve", "Write the state after each removal, as CSV.");
    private readonly Option<string?> plot = FileOption("write-plot", "Write the plot of the largest piece, as SVG.");
    private readonly Option<string?> pieces = FileOption(
        "write-components", "Write the piece that each node ends in, as CSV.");
    private readonly Option<string?> alternatives = FileOption(
        "write-alternatives", "Write the worst sets that --alternatives asked for, as CSV.");
    private readonly Dictionary<Parameter, Option> shared = Parameters.ToDictionary(parameter => parameter, OptionFor);

    public Command AddTo(Command command)
    {
        command.Add(file);
        foreach (var option in (Option[])[nodes, json, targets, curve, plot, pieces, alternatives, .. shared.Values])
        {
            command.Add(option);
        }
        return command;
    }

    /// <summary>A mistyped option is taken for the file, and then the parser blames whatever follows it.</summary>
    public string? UnknownAmong(ParseResult parsed) =>
        parsed.UnmatchedTokens.Concat(parsed.GetResult(file)?.Tokens.Select(token => token.Value) ?? [])
            .FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal)) is { } unknown
            ? $"{UserText.Quote(unknown)} is not an option."
            : null;

    public SolveRequest Read(ParseResult parsed)
    {
        var given = new Arguments(Parameters);
        foreach (var (parameter, option) in shared)
        {
            if (parsed.GetResult(option) is not { Implicit: false } found) continue;
            foreach (var text in found.Tokens.Select(token => token.Value).DefaultIfEmpty("true"))
            {
                given.AddText(parameter.Name, text);
            }
        }
        var outputs = new OutputFiles(
            parsed.GetValue(targets), parsed.GetValue(curve), parsed.GetValue(plot), parsed.GetValue(pieces),
            parsed.GetValue(alternatives));
        if (outputs.Alternatives is not null && !given.Has(Tuning.Alternatives))
        {
            throw new InputException("missing_option", "--write-alternatives needs --alternatives: how many to list.");
        }
        return new(parsed.GetRequiredValue(file), parsed.GetValue(nodes), given,
            (int)given.Get(Threads), (int)given.Get(Top), parsed.GetValue(json), outputs);
    }

    private static Option<string?> FileOption(string name, string description) =>
        new($"--{name}") { Description = description, HelpName = "FILE" };

    private static Option OptionFor(Parameter parameter)
    {
        var name = $"--{parameter.Name}";
        Option option = parameter.Kind == ParameterKind.Flag
            ? new Option<bool>(name)
            : new Option<string[]>(name) { HelpName = "VALUE", Arity = ArgumentArity.OneOrMore };
        option.Description = parameter == JobParameters.AlgorithmChoice
            ? $"{JobParameters.AlgorithmSentences} [default: {Catalogue.Strongest.Name}]"
            : JobParameters.Describe(parameter) + (parameter.IsList ? " Repeat it for each id." : "")
                + DefaultOf(parameter);
        option.Description = option.Description.Replace("`", "", StringComparison.Ordinal);
        return option;
    }

    private static string DefaultOf(Parameter parameter) =>
        parameter.Default is null ? "" : $" [default: {parameter.Default}]".ToLowerInvariant();
}
