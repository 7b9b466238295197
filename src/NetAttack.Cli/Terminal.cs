using NetAttack.Core;
using NetAttack.Reports.Documents;
using NetAttack.Reports.Writers;

namespace NetAttack.Cli;

internal enum ExitCode { Succeeded = 0, Failed = 1, Misused = 2, Interrupted = 130 }

/// <summary>What the commands print for people. No control character in a user's text reaches the terminal.</summary>
internal static class Terminal
{
    /// <param name="file">Named where a run reads several.</param>
    public static void Warn(Warning warning, string? file = null) =>
        Complain($"warning: {(file is null ? "" : $"{file}: ")}{warning.Detail} [{warning.Code}]");

    public static int Fail(ExitCode exitCode, string message)
    {
        Complain(message);
        return (int)exitCode;
    }

    /// <summary>The exit code and the message for an error, or null if it is a fault of the program.</summary>
    public static (ExitCode Code, string Message)? Explain(Exception error) => error switch
    {
        OperationCanceledException => (ExitCode.Interrupted, "Stopped."),
        InputException { Code: var code } when code.Contains("_option") => (ExitCode.Misused, error.Message),
        InputException or IOException or UnauthorizedAccessException => (ExitCode.Failed, error.Message),
        OutOfMemoryException => (ExitCode.Failed, "There is not enough memory for this graph and algorithm."),
        _ => null,
    };

    /// <summary>Prints a table after an empty line, with its figures aligned on the right.</summary>
    /// <param name="advice">How to get the rows that are not shown.</param>
    public static void Print(TextTable table, string advice)
    {
        if (table.Rows.Length == 0) return;
        string[][] lines = [table.Headings, .. table.Rows];
        var widths = Enumerable.Range(0, table.Headings.Length - 1)
            .Select(column => lines.Max(cells => cells[column].Length))
            .ToArray();
        Console.WriteLine();
        foreach (var cells in lines)
        {
            var figures = widths.Select((width, column) => cells[column].PadLeft(width));
            Console.WriteLine(string.Join("  ", figures.Append(cells[^1]).Select(UserText.Printable)));
        }
        if (table.Total > table.Rows.Length)
        {
            Console.WriteLine($"and {table.Total - table.Rows.Length:N0} more: {advice}");
        }
    }

    public static async Task WriteJsonAsync(Func<Outlet, Task> write, CancellationToken cancellation)
    {
        await using var output = Console.OpenStandardOutput();
        await write(new Outlet(output, cancellation));
        output.WriteByte((byte)'\n');
    }

    private static void Complain(string message)
    {
        var oneLine = string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter));
        Console.Error.WriteLine($"netattack: {oneLine}");
    }
}
