using System.Globalization;
using System.Text;
using NetAttack.Core;

namespace NetAttack.Formats;

/// <summary>What the user says about a file. Whatever is null is detected.</summary>
internal sealed record ReadOptions
{
    public static IReadOnlyList<string> Names { get; } =
        ["nodeCount", "format", "delimiter", "header", "sourceColumn", "targetColumn", "encoding"];

    public static IReadOnlyList<string> FormatNames => GraphFormats.Names;

    /// <summary>The true N, for a file that cannot show its isolated nodes.</summary>
    public long? NodeCount { get; init; }

    public string? Format { get; init; }

    /// <summary>A space stands for any run of spaces and tabs.</summary>
    public char? Delimiter { get; init; }

    public bool? Header { get; init; }

    /// <summary>A header name, else a position from 1.</summary>
    public string? SourceColumn { get; init; }

    public string? TargetColumn { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>Sets one of <see cref="Names"/> from its text, and refuses a bad value by the option's name.</summary>
    public ReadOptions With(string name, string text) => name switch
    {
        "nodeCount" => this with { NodeCount = ParseCount(text) ?? throw Bad(name, text, "a whole number from 1") },
        "format" => this with { Format = ParseFormat(text) ?? throw Bad(name, text, $"one of {string.Join(", ", FormatNames)}") },
        "delimiter" => this with
        {
            Delimiter = Delimiters.Parse(text) ?? throw Bad(name, text, "space, tab, comma, semicolon, bar or a punctuation mark"),
        },
        "header" => this with { Header = bool.TryParse(text, out var header) ? header : throw Bad(name, text, "true or false") },
        "sourceColumn" => this with { SourceColumn = ParseColumn(name, text) },
        "targetColumn" => this with { TargetColumn = ParseColumn(name, text) },
        "encoding" => this with
        {
            Encoding = Encodings.Find(text) ?? throw Bad(name, text, "the name of an encoding, such as utf-8 or windows-1252"),
        },
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "Not a reading option."),
    };

    private static long? ParseCount(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
            && decimal.IsInteger(count) && count is >= 1 and <= long.MaxValue ? (long)count : null;

    private static string? ParseFormat(string text) =>
        FormatNames.FirstOrDefault(format => format.Equals(text, StringComparison.OrdinalIgnoreCase));

    private static string ParseColumn(string name, string text) =>
        string.IsNullOrWhiteSpace(text) ? throw Bad(name, text, "a header name or a position from 1") : text.Trim();

    private static InputException Bad(string name, string text, string expected) =>
        new(Faults.InvalidOption, $"The option {name} must be {expected}, not {Faults.Quote(text)}.");
}
