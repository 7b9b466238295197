using System.CommandLine;
using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Formats;
using NetAttack.Jobs;
using NetAttack.Solvers.Algorithms;

namespace NetAttack.Cli;

/// <summary>A command that reads networks from files. Its options are the API's, parsed by the API's rules.</summary>
internal abstract class FileCommand : Command
{
    protected static readonly Parameter<long> Top =
        Parameter.Whole("top", 0, int.MaxValue, "How many rows to print.", example: 50, defaultValue: 10);

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A network in any format, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string?> nodes;
    private readonly Option<bool> json = new("--json") { Description = "Print the answer as the service's JSON." };
    private readonly Dictionary<Parameter, Option> options;

    protected FileCommand(string name, string description, Parameter[] parameters)
        : base(name, description)
    {
        Add(files);
        nodes = AddFileOption("nodes", "A table of nodes: id, and cost, protected, x, y, demand and supply.");
        Add(json);
        Parameter[] all = [Top, .. parameters, .. ReadingParameters.All.Except(parameters)];
        options = all.ToDictionary(parameter => parameter, OptionFor);
        foreach (var option in options.Values) Add(option);
        SetAction((parsed, cancellation) => Task.Run(() => RunAsync(parsed, cancellation), cancellation));
    }

    /// <summary>The parser takes a mistyped option for a file, and would then blame whatever follows it.</summary>
    public string? UnknownOption(ParseResult parsed)
    {
        var words = parsed.UnmatchedTokens.Concat(parsed.GetResult(files)?.Tokens.Select(token => token.Value) ?? []);
        var unknown = words.FirstOrDefault(
            word => word.StartsWith("--", StringComparison.Ordinal) && !File.Exists(word));
        return unknown is null ? null : $"{UserText.Quote(unknown)} is not an option.";
    }

    /// <returns>The exit code.</returns>
    protected abstract Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation);

    protected string[] Files(ParseResult parsed) => parsed.GetRequiredValue(files);

    protected string? NodesFile(ParseResult parsed) => parsed.GetValue(nodes);

    protected bool AsJson(ParseResult parsed) => parsed.GetValue(json);

    /// <summary>A new copy of the options each time, since reading a file may add those that it holds.</summary>
    protected Arguments Given(ParseResult parsed)
    {
        var given = new Arguments([.. options.Keys]);
        foreach (var (parameter, option) in options)
        {
            if (parsed.GetResult(option) is not { Implicit: false } found) continue;
            foreach (var text in found.Tokens.Select(token => token.Value).DefaultIfEmpty("true"))
            {
                given.AddText(parameter.Name, text);
            }
        }
        return given;
    }

    protected Option<string?> AddFileOption(string name, string description)
    {
        var option = new Option<string?>($"--{name}") { Description = description, HelpName = "FILE" };
        Add(option);
        return option;
    }

    private static Option OptionFor(Parameter parameter)
    {
        var name = $"--{parameter.Name}";
        Option option = parameter.Kind == ParameterKind.Flag
            ? new Option<bool>(name)
            : new Option<string[]>(name) { HelpName = "VALUE", Arity = ArgumentArity.OneOrMore };
        option.Description = Describe(parameter).Replace("`", "", StringComparison.Ordinal);
        return option;
    }

    private static string Describe(Parameter parameter)
    {
        if (parameter == JobParameters.AlgorithmChoice)
        {
            return $"{JobParameters.AlgorithmSentences} [default: {Catalogue.Strongest.Name}]";
        }
        var repeat = parameter.IsList ? " Repeat it for each id." : "";
        var usual = parameter.Default is null ? "" : $" [default: {parameter.Default}]".ToLowerInvariant();
        return JobParameters.Describe(parameter) + repeat + usual;
    }
}
