using System.Globalization;
using System.Numerics;

namespace NetAttack.Core.Parameters;

internal enum ParameterKind { Text, Whole, Number, Flag, Ids, Pairs }

/// <summary>A named input. One declaration both parses it and describes it.</summary>
internal abstract class Parameter(string name, ParameterKind kind, string description, object example)
{
    public const int LongestCaption = 200;

    private const NumberStyles PlainNumber =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public string Name { get; } = name;

    public ParameterKind Kind { get; } = kind;

    public string Description { get; } = description;

    public object Example { get; } = example;

    public bool IsList => Kind is ParameterKind.Ids or ParameterKind.Pairs;

    public object? Default { get; init; }

    public IReadOnlyList<string>? Choices { get; init; }

    public Interval? Range { get; init; }

    public static Parameter<string> Text(string name, string description, string example) =>
        new(name, ParameterKind.Text, description, example, "text", text => text);

    /// <summary>A name that a user gives to something, and that is shown again as it is.</summary>
    public static Parameter<string> Caption(string name, string description, string example) =>
        new(
            name,
            ParameterKind.Text,
            description,
            example,
            $"at most {LongestCaption} characters, none of them a control character",
            text => text.Length <= LongestCaption && !text.Any(char.IsControl) ? text : null);

    public static Parameter<string> Word(
        string name, string description, string example, IReadOnlyList<string> choices) =>
        new(name, ParameterKind.Text, description, example, $"one of {string.Join(", ", choices)}",
            text => choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)))
        { Choices = choices };

    /// <summary>A list of node ids: an array in JSON, the repeated parameter elsewhere.</summary>
    public static Parameter<List<string>> Ids(string name, string description, string[] example) =>
        new(name, ParameterKind.Ids, description, example, "a list of node ids", id => new List<string> { id });

    /// <summary>
    /// A list of pairs of node ids, kept end to end: arrays of two in JSON, the repeated parameter elsewhere.
    /// </summary>
    public static Parameter<List<string>> Pairs(string name, string description, string[][] example) =>
        new(name, ParameterKind.Pairs, description, example, "a list of pairs of node ids",
            id => new List<string> { id });

    public static Parameter<bool> Flag(string name, string description, bool example, bool? defaultValue = null) =>
        new(name, ParameterKind.Flag, description, example, "true or false",
            text => bool.TryParse(text, out var flag) ? flag : null)
        { Default = defaultValue };

    public static Parameter<T> Choice<T>(string name, string description, T example, T? defaultValue = null)
        where T : struct, Enum
    {
        var values = Enum.GetValues<T>().ToDictionary(ApiJson.Name, StringComparer.OrdinalIgnoreCase);
        return new(name, ParameterKind.Text, description, example, $"one of {string.Join(", ", values.Keys)}",
            text => values.TryGetValue(text, out var value) ? value : null)
        { Default = defaultValue, Choices = [.. values.Keys] };
    }

    public static Parameter<long> Whole(
        string name, long least, long most, string description, long example, long? defaultValue = null)
    {
        var range = new Interval(least == long.MinValue ? null : least, most == long.MaxValue ? null : most);
        var expected = range is (null, null, _)
            ? "a whole number that fits a signed 64-bit integer"
            : $"a whole number{range}";
        return new(name, ParameterKind.Whole, description, example, expected, Parse)
        { Default = defaultValue, Range = range };

        object? Parse(string text) =>
            decimal.TryParse(text, PlainNumber, CultureInfo.InvariantCulture, out var value)
            && decimal.IsInteger(value) && value >= least && value <= most ? (long)value : null;
    }

    /// <typeparam name="T">Double, or decimal where the digits as written matter.</typeparam>
    public static Parameter<T> Number<T>(
        string name, Interval range, string description, T example, T? defaultValue = null)
        where T : struct, INumber<T> =>
        new(name, ParameterKind.Number, description, example, $"a number{range}",
            text => ParseNumber<T>(text) is { } value && range.Holds(value) ? value : null)
        { Default = defaultValue, Range = range };

    public abstract object Parse(string text);

    /// <param name="wanted">What a right value is, where the declaration does not say enough.</param>
    public abstract InputException Invalid(string text, string? wanted = null);

    /// <summary>A refusal that names this option and its value, so that a form can point at its field.</summary>
    public InputException Refusal(string code, string value, string message, string? expected = null) =>
        new(code, message) { Option = Name, Value = UserText.Printable(value), Expected = expected };

    private static T? ParseNumber<T>(string text) where T : struct, INumber<T>
    {
        const decimal leastDecimal = 1e-28m;
        if (!T.TryParse(text, PlainNumber, CultureInfo.InvariantCulture, out var value)) return null;
        // A number too small for a decimal is still above zero.
        var underflowed = T.IsZero(value) && double.Parse(text, PlainNumber, CultureInfo.InvariantCulture) > 0;
        return underflowed ? T.CreateChecked(leastDecimal) : value;
    }
}

/// <param name="parse">Gives a <typeparamref name="T"/>, or null for text that is not one.</param>
internal sealed class Parameter<T>(
    string name, ParameterKind kind, string description, object example, string expected, Func<string, object?> parse)
    : Parameter(name, kind, description, example) where T : notnull
{
    public override object Parse(string text) => parse(text) ?? throw Invalid(text);

    public override InputException Invalid(string text, string? wanted = null) => Refusal(
        "invalid_option",
        text,
        $"'{Name}' must be {wanted ?? expected}, not {UserText.Quote(text)}.",
        wanted ?? expected);
}
