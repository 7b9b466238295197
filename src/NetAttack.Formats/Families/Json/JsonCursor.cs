using System.Text;
using System.Text.Json;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Json;

/// <summary>Streams JSON tokens from any value's start. Comments and trailing commas are allowed.</summary>
internal ref struct JsonCursor
{
    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = ReadLimits.Nesting + 2,
    };

    private readonly TextFile text;
    private readonly TextWindow window;
    private readonly long origin;
    private Utf8JsonReader reader;
    private byte[] unescaped = [];

    /// <summary>Starts on the first token at <paramref name="offset"/>.</summary>
    public JsonCursor(TextFile text, long offset)
    {
        this.text = text;
        origin = offset;
        window = new TextWindow(text, offset);
        reader = new Utf8JsonReader([], isFinalBlock: false, new JsonReaderState(Options));
        if (!Next()) throw Faults.Empty();
    }

    public readonly JsonTokenType Type => reader.TokenType;

    public readonly bool IsScalar => Type is JsonTokenType.String or JsonTokenType.Number;

    public readonly long Start => window.Offset + reader.TokenStartIndex;

    public readonly long End => window.Offset + reader.BytesConsumed;

    /// <summary>It takes a pass over the file, so it is for errors.</summary>
    public readonly long Line => text.LineAt(Start);

    /// <summary>Returns false at the end of the file.</summary>
    public bool Next()
    {
        try
        {
            while (!reader.Read())
            {
                if (reader.IsFinalBlock) return false;
                window.Slide((int)reader.BytesConsumed);
                reader = new Utf8JsonReader(window.Bytes, window.ReachesEnd, reader.CurrentState);
            }
        }
        catch (JsonException error)
        {
            throw Explain(error);
        }
        return reader.CurrentDepth > ReadLimits.Nesting ? throw Faults.TooDeep(Line) : true;
    }

    /// <summary>Moves to the next item of an array, or the next name of an object. False at its end.</summary>
    public bool NextInside() => Next() && Type is not (JsonTokenType.EndArray or JsonTokenType.EndObject);

    /// <summary>From a value's first token to its last.</summary>
    public void Skip()
    {
        if (Type is not (JsonTokenType.StartArray or JsonTokenType.StartObject)) return;
        var depth = reader.CurrentDepth;
        while (Next() && reader.CurrentDepth > depth) { }
    }

    /// <summary>Passes over the remaining items of an array.</summary>
    public void SkipRest()
    {
        while (NextInside()) Skip();
    }

    /// <summary>A string's content or a number's digits, until the next token is read.</summary>
    public ReadOnlySpan<byte> Utf8()
    {
        if (!reader.ValueIsEscaped) return reader.ValueSpan;
        if (unescaped.Length < reader.ValueSpan.Length) unescaped = new byte[2 * reader.ValueSpan.Length];
        try
        {
            return unescaped.AsSpan(0, reader.CopyString(unescaped));
        }
        catch (InvalidOperationException)
        {
            throw Faults.Malformed("A string has half of a surrogate pair, which is not text.", Line);
        }
    }

    public string Text() => Encoding.UTF8.GetString(Utf8());

    private readonly InputException Explain(JsonException error)
    {
        var line = text.LineAt(origin) + (error.LineNumber ?? 0);
        if (error.Message.Contains("end of data", StringComparison.Ordinal)
            || error.Message.Contains("depth to be zero", StringComparison.Ordinal))
        {
            return Faults.CutShort("The JSON ends before its brackets are closed.", line);
        }

        var reason = error.Message.Split(" LineNumber:")[0];
        return Faults.At(JsonOutline.InvalidCode, $"The JSON is not valid. {Faults.Printable(reason, 200)}", line);
    }
}
