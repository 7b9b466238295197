using System.Text.Json;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Json;

/// <summary>Where an object's member lies in the file, and what kind of value it and its first item are.</summary>
internal sealed record JsonMember(string Name, long Start, long End, JsonTokenType Type, JsonTokenType FirstItem);

/// <summary>
/// The members of one JSON object. With it, readers take the parts in the order they need, whatever the file's order.
/// </summary>
internal sealed class JsonOutline
{
    public const string InvalidCode = "invalid_json";

    private const int MostMembers = 1000;

    /// <summary>Passes over the whole value at <paramref name="offset"/>, which checks its syntax.</summary>
    public JsonOutline(TextFile text, long offset)
    {
        var cursor = new JsonCursor(text, offset);
        Text = text;
        Start = cursor.Start;
        IsObject = cursor.Type == JsonTokenType.StartObject;
        while (IsObject && cursor.NextInside())
        {
            var name = cursor.Text();
            cursor.Next();
            var member = Pass(ref cursor, name);
            if (Members.Count < MostMembers) Members.Add(member);
        }
        if (!IsObject) FirstItem = Pass(ref cursor, "").FirstItem;
        if (offset != 0) return;
        for (; cursor.Next(); cursor.Skip()) HasSeveralValues = true;
    }

    public TextFile Text { get; }

    public long Start { get; }

    public bool IsObject { get; }

    /// <summary>Of an array.</summary>
    public JsonTokenType FirstItem { get; }

    /// <summary>As in JSON Lines.</summary>
    public bool HasSeveralValues { get; }

    public List<JsonMember> Members { get; } = [];

    /// <summary>The outline of a whole file.</summary>
    public static JsonOutline Of(TextFile text, ReadContext context)
    {
        try
        {
            return new JsonOutline(text, 0);
        }
        catch (InputException error) when (error.Code == InvalidCode)
        {
            return new JsonOutline(NonFiniteNumbers.Quote(text, context), 0);
        }
    }

    /// <summary>The first of these members that is present and not null.</summary>
    public JsonMember? Find(params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            switch (Members.FindAll(member =>
                member.Type != JsonTokenType.Null && member.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                case [var only]:
                    return only;
                case [_, var second, ..]:
                    throw Faults.At(
                        InvalidCode, $"The field {Faults.Quote(name)} is given twice.", Text.LineAt(second.Start));
            }
        }
        return null;
    }

    /// <summary>A cursor on the opening bracket of a member that must be an array.</summary>
    public JsonCursor OpenArray(JsonMember member) => member.Type == JsonTokenType.StartArray
        ? new JsonCursor(Text, member.Start)
        : throw Faults.At(
            InvalidCode, $"The field {Faults.Quote(member.Name)} must be an array.", Text.LineAt(member.Start));

    private static JsonMember Pass(ref JsonCursor cursor, string name)
    {
        var start = cursor.Start;
        var type = cursor.Type;
        var firstItem = JsonTokenType.None;
        if (type is JsonTokenType.StartArray or JsonTokenType.StartObject && cursor.NextInside())
        {
            if (type == JsonTokenType.StartObject) cursor.Next();
            firstItem = cursor.Type;
            cursor.Skip();
            cursor.SkipRest();
        }
        return new JsonMember(name, start, cursor.End, type, firstItem);
    }
}
