using System.Globalization;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Detection;

namespace NetAttack.Formats;

/// <summary>Reading options from their text.</summary>
internal static class ReadOptionParser
{
    /// <summary>Sets an option from its text, and refuses a bad value by the option's name.</summary>
    public static ReadOptions With(this ReadOptions options, string name, string text) => name switch
    {
        "nodeCount" => options with { NodeCount = ParseCount(text) ?? throw Bad(name, text, "a whole number from 1") },
        "format" => options with
        {
            Format = ParseFormat(text) ?? throw Bad(name, text, $"one of {string.Join(", ", GraphFormats.Names)}"),
        },
        "delimiter" => options with
        {
            Delimiter = Delimiters.Parse(text)
                ?? throw Bad(name, text, "space, tab, comma, semicolon, bar or a punctuation mark"),
        },
        "header" => options with { Header = ParseFlag(name, text) },
        "directed" => options with { Directed = ParseFlag(name, text) },
        "useNodes" => options with { UseNodes = ParseFlag(name, text) },
        "sourceColumn" => options with { SourceColumn = ParseColumn(name, text) },
        "targetColumn" => options with { TargetColumn = ParseColumn(name, text) },
        "costColumn" => options with { CostColumn = ParseColumn(name, text) },
        "idColumn" => options with { IdColumn = ParseColumn(name, text) },
        "parallel" => options with { Parallel = ParseParallel(text) ?? throw Bad(name, text, "merge or keep") },
        "snap" => options with { Snap = ParseDistance(text) ?? throw Bad(name, text, "a number, 0 or more") },
        "encoding" => options with
        {
            Encoding = Encodings.Find(text)
                ?? throw Bad(name, text, "the name of an encoding, such as utf-8 or windows-1252"),
        },
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "Not a reading option."),
    };

    private static bool ParseFlag(string name, string text) =>
        bool.TryParse(text, out var flag) ? flag : throw Bad(name, text, "true or false");

    private static long? ParseCount(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
            && decimal.IsInteger(count) && count is >= 1 and <= long.MaxValue ? (long)count : null;

    private static ParallelLinks? ParseParallel(string text) => text.ToLowerInvariant() switch
    {
        "merge" => ParallelLinks.Merge,
        "keep" => ParallelLinks.Keep,
        _ => null,
    };

    private static double? ParseDistance(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var distance)
            && distance >= 0 && double.IsFinite(distance) ? distance : null;

    private static string? ParseFormat(string text) =>
        GraphFormats.Names.FirstOrDefault(format => format.Equals(text, StringComparison.OrdinalIgnoreCase));

    private static string ParseColumn(string name, string text) =>
        string.IsNullOrWhiteSpace(text) ? throw Bad(name, text, "a header name or a position from 1") : text.Trim();

    private static InputException Bad(string name, string text, string expected) =>
        new(Faults.InvalidOption, $"The option {name} must be {expected}, not {Faults.Quote(text)}.");
}
