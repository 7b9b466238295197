using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;

namespace NetAttack.Core.Parameters;

/// <summary>The parsed values of some parameters, gathered from text, form fields and JSON.</summary>
internal sealed class Arguments(IReadOnlyList<Parameter> known)
{
    private readonly Dictionary<Parameter, (object Value, Source From)> values = [];

    private enum Source { Text, Form, Json }

    /// <summary>
    /// A name and its value, as a query or a command line gives them. A list takes one item at a time.
    /// </summary>
    public void AddText(string name, string text) => AddText(name, text, Source.Text);

    /// <summary>A blank field is an option left out, as browsers send it.</summary>
    public void AddField(string name, string text)
    {
        if (text.Length > 0) AddText(name, text, Source.Form);
        else Find(name);
    }

    /// <summary>
    /// Adds the members of the JSON object called <paramref name="field"/>. A null is an option left out.
    /// </summary>
    public void AddObject(string field, JsonElement members)
    {
        if (members.ValueKind != JsonValueKind.Object)
            throw new InputException("invalid_request", $"'{field}' must be a JSON object.");
        foreach (var member in members.EnumerateObject())
        {
            var parameter = Find(Decoded(field, () => member.Name));
            if (member.Value.ValueKind != JsonValueKind.Null)
                Add(parameter, Decoded(parameter.Name, () => Parse(parameter, member.Value)), Source.Json);
        }
    }

    public bool Knows(string name) => known.Any(parameter => parameter.Name == name);

    public bool Has(Parameter parameter) => values.ContainsKey(parameter);

    public bool TryGet<T>(Parameter<T> parameter, [MaybeNullWhen(false)] out T value) where T : notnull
    {
        var found = values.TryGetValue(parameter, out var entry);
        value = found ? (T)entry.Value : default;
        return found;
    }

    /// <summary>The value given, else the declared default.</summary>
    public T Get<T>(Parameter<T> parameter) where T : notnull
    {
        if (TryGet(parameter, out var value)) return value;
        return parameter.Default is T fallback
            ? fallback
            : throw new InputException("missing_option", $"'{parameter.Name}' is required. {parameter.Description}");
    }

    public string TextOf(Parameter parameter) =>
        Convert.ToString(values[parameter].Value, CultureInfo.InvariantCulture)!;

    public T? ValueOrNull<T>(Parameter<T> parameter) where T : struct =>
        TryGet(parameter, out var value) ? value : null;

    public T? OrNull<T>(Parameter<T> parameter) where T : class => TryGet(parameter, out var value) ? value : null;

    /// <summary>Bytes that are equal for equal values, wherever and in whatever order they were given.</summary>
    public byte[] Canonical(Parameter? except = null)
    {
        static object? Plain(object? value) => value is decimal exact ? (double)exact : value;
        var pairs = values.Where(entry => entry.Key != except)
            .OrderBy(entry => entry.Key.Name, StringComparer.Ordinal)
            .Select(entry => new[] { entry.Key.Name, Plain(entry.Value.Value) });
        return JsonSerializer.SerializeToUtf8Bytes(pairs, ApiJson.Options);
    }

    private static object Parse(Parameter parameter, JsonElement value)
    {
        if (!parameter.IsList) return parameter.Parse(ScalarText(parameter, value));
        if (value.ValueKind != JsonValueKind.Array) throw parameter.Invalid(value.GetRawText());
        IEnumerable<JsonElement> ids = value.EnumerateArray();
        if (parameter.Kind == ParameterKind.Pairs) ids = ids.SelectMany(Ends);
        return ids.Select(id => ScalarText(parameter, id)).ToList();

        IEnumerable<JsonElement> Ends(JsonElement pair) =>
            pair.ValueKind == JsonValueKind.Array && pair.GetArrayLength() == 2
                ? pair.EnumerateArray()
                : throw parameter.Invalid(pair.GetRawText());
    }

    private static string ScalarText(Parameter parameter, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Number => value.GetRawText(),
        JsonValueKind.True or JsonValueKind.False when !parameter.IsList => value.GetRawText(),
        _ => throw parameter.Invalid(value.GetRawText()),
    };

    /// <summary>
    /// JSON may hold half a surrogate pair, or bytes that are not UTF-8, and that shows only once a string is read.
    /// </summary>
    public static T Decoded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw new InputException("invalid_option", $"'{name}' holds text that is not valid Unicode.");
        }
    }

    private void AddText(string name, string text, Source source)
    {
        var parameter = Find(name);
        if (values.TryGetValue(parameter, out var earlier) && earlier.From == source
            && earlier.Value is List<string> list)
        {
            list.Add(text);
        }
        else
        {
            Add(parameter, parameter.Parse(text), source);
        }
    }

    private void Add(Parameter parameter, object value, Source source)
    {
        // A single value that is said twice is still one value. Lists never compare equal.
        if (values.TryAdd(parameter, (value, source)) || values[parameter].Value.Equals(value)) return;
        throw new InputException(
            "repeated_option", $"'{parameter.Name}' is given more than once. Give it once, in one place.");
    }

    private Parameter Find(string name) => known.FirstOrDefault(parameter => parameter.Name == name)
        ?? throw new InputException("unknown_option",
            $"{UserText.Quote(name)} is not an option here. "
            + $"The options are: {string.Join(", ", known.Select(parameter => parameter.Name))}.");
}
