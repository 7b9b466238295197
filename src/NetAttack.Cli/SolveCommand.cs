using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using NetAttack.Core;
using NetAttack.Jobs;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;
using NetAttack.Results;

namespace NetAttack.Cli;

/// <summary>
/// `netattack solve FILE`: one job in this process, with the service's options and answers, and no server or database.
/// </summary>
internal static class SolveCommand
{
    public const string Name = "solve";

    private const int Failed = 1;
    private const int Misused = 2;
    private const int Interrupted = 130;

    public static async Task<int> RunAsync(string[] args)
    {
        var options = new SolveOptionSet();
        var command = options.AddTo(
            new Command(Name, "Finds the fewest or cheapest nodes or links whose loss breaks a network."));
        command.SetAction(
            (parsed, cancellation) => Task.Run(() => SolveAsync(options.Read(parsed), cancellation), cancellation));

        // A file's name may start with @.
        var parsed = new Command("netattack") { command, new HelpOption() }
            .Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            return Fail(
                Misused, $"{options.UnknownAmong(parsed) ?? parsed.Errors[0].Message} See netattack solve --help.");
        }
        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (OperationCanceledException)
        {
            return Fail(Interrupted, "Stopped.");
        }
        catch (Exception error)
            when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return Fail(
                error is InputException { Code: var code } && code.Contains("_option") ? Misused : Failed,
                error.Message);
        }
        catch (OutOfMemoryException)
        {
            return Fail(Failed, "There is not enough memory for this graph and algorithm.");
        }
    }

    private static async Task SolveAsync(SolveRequest request, CancellationToken cancellation)
    {
        request.Outputs.CheckWritable(inputs: [request.File, request.NodesFile]);
        var input = await InputFiles.ReadAsync(request, cancellation);
        var plan = JobPlan.Of(request.Arguments, input.Facts, input.Network);
        foreach (var warning in input.Facts.Origin.Warnings.Union(plan.Warnings)) Warn(warning);

        var result = ProgressBar.During(show => LocalResult.Solve(input, plan, request.Threads, show, cancellation));
        foreach (var warning in result.Warnings.Except(plan.Warnings)) Warn(warning);

        var names = new ElementNames(input.Network);
        await request.Outputs.WriteAsync(result, names, cancellation);
        if (!request.AsJson)
        {
            await PlainReport.WriteAsync(Console.Out, result, input.Network, request.Top);
            return;
        }
        await using var output = Console.OpenStandardOutput();
        await ResultDocument.WriteAsync(result, use => use(names), new Outlet(output, cancellation));
        output.WriteByte((byte)'\n');
    }

    private static void Warn(Warning warning) =>
        Console.Error.WriteLine($"netattack: warning: {warning.Detail} [{warning.Code}]");

    private static int Fail(int exitCode, string message)
    {
        Console.Error.WriteLine(
            $"netattack: {string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter))}");
        return exitCode;
    }
}
