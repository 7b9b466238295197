using System.Text;
using NetAttack.Core;

namespace NetAttack.Formats.Basics;

/// <summary>The errors that several readers share, and safe quoting of the user's text in them.</summary>
internal static class Faults
{
    public const string InvalidOption = "invalid_option";
    public const string OutOfMemory = "not_enough_memory";

    private const int QuotedLength = 80;
    private const int ListedItems = 10;

    public static InputException Malformed(string message, long? line = null) => At("malformed_file", message, line);

    public static InputException CutShort(string message, long? line = null) =>
        At("file_cut_short", $"{message} The file seems cut short: download or export it again.", line);

    public static InputException SizeMismatch(string message, long line) => At("size_mismatch", message, line);

    public static InputException Unsupported(
        string what, string advice = "Send an edge list, such as a CSV of source and target.") =>
        new("unsupported_format", $"This is {what}, which is not read as a graph. {advice}");

    public static InputException SeveralGraphs(string message, long? line = null) =>
        At("several_graphs", $"{message} Send one graph at a time.", line);

    public static InputException Empty() =>
        new("empty_graph", "The graph is empty. Send at least one edge, such as the line \"a,b\".");

    public static InputTooLargeException LineTooLong(long? line) =>
        new(
            "line_too_long",
            $"A line or a single value is longer than the limit of {ReadLimits.LineBytes >> 20} MiB.",
            line);

    public static InputTooLargeException TooDeep(long line) =>
        new("nesting_too_deep", $"The file nests deeper than the limit of {ReadLimits.Nesting} levels.", line);

    /// <summary>The same error, with the part of the upload that it is in.</summary>
    public static InputException Within(string part, InputException error)
    {
        var message = $"In {part}: {error.Message}";
        return error is InputTooLargeException
            ? new InputTooLargeException(error.Code, message, error.Line)
            : new InputException(error.Code, message, error.Line);
    }

    public static InputException At(string code, string message, long? line) =>
        new(code, line is null ? message : $"Line {line}: {message}", line);

    public static string Quote(ReadOnlySpan<byte> text) =>
        Quote(Encoding.UTF8.GetString(text[..Math.Min(text.Length, 4 * QuotedLength)]));

    public static string Quote(string text) => $"\"{Printable(text)}\"";

    /// <summary>
    /// Short, on one line, and free of the control characters and lone surrogates that logs and databases refuse.
    /// </summary>
    public static string Printable(string text, int length = QuotedLength)
    {
        var printable = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (printable.Length >= length) return printable.Append('…').ToString();
            printable.Append(Rune.IsControl(rune) ? $"\\x{rune.Value:x2}" : rune.ToString());
        }
        return printable.ToString();
    }

    public static string List(IEnumerable<string> items)
    {
        var first = items.Take(ListedItems + 1).ToList();
        return string.Join(", ", first.Take(ListedItems).Select(Quote))
            + (first.Count > ListedItems ? " and more" : "");
    }
}
