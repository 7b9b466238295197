using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace NetAttack.Cli;

/// <summary>
/// The commands that work on files, with the service's options and answers, and no server or database.
/// </summary>
internal static class Commands
{
    public static bool Has(string name) => name is SolveCommand.Verb or WeakCommand.Verb;

    /// <returns>The exit code.</returns>
    public static async Task<int> RunAsync(string[] args)
    {
        FileCommand[] commands = [new SolveCommand(), new WeakCommand()];
        var root = new Command("netattack", "Finds the fewest or cheapest nodes or links whose loss breaks a network.")
        {
            new HelpOption(), new VersionOption(),
        };
        foreach (var command in commands) root.Add(command);

        // A file's name may start with @.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var chosen = parsed.CommandResult.Command as FileCommand;
        var fault = chosen?.UnknownOption(parsed)
            ?? (parsed.Action is ParseErrorAction ? parsed.Errors[0].Message : null);
        if (fault is not null)
        {
            var help = chosen is null ? "netattack --help" : $"netattack {chosen.Name} --help";
            return Terminal.Fail(ExitCode.Misused, $"{fault} See {help}.");
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception error) when (Terminal.Explain(error) is var (exitCode, message))
        {
            return Terminal.Fail(exitCode, message);
        }
    }
}
