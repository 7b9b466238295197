using System.Text;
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
    private const int LongestSpelling = 1024;

    /// <summary>Stands before each value of a JSON text sequence (RFC 7464).</summary>
    private const byte RecordSeparator = 0x1E;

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
        if (text.Head.AsSpan().TrimStart() is [(char)RecordSeparator, ..]) text = WithoutSeparators(text, context);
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

    /// <summary>The start of a member's value as the file spells it, with its quotes or brackets.</summary>
    public string Spelling(JsonMember member) =>
        Encoding.UTF8.GetString(Text.Bytes(member.Start, (int)Math.Min(member.End - member.Start, LongestSpelling)));

    /// <summary>The value of the member of exactly this name, if it is a string. Escapes stay as they are.</summary>
    public string? StringOf(string name) =>
        Members.Find(member => member.Name == name) is { Type: JsonTokenType.String } found
            ? Spelling(found).Trim('"')
            : null;

    /// <summary>The outline of an array's first item, if that is an object.</summary>
    public JsonOutline? FirstObject()
    {
        if (IsObject || FirstItem != JsonTokenType.StartObject) return null;
        var cursor = new JsonCursor(Text, Start);
        cursor.Next();
        return new JsonOutline(Text, cursor.Start);
    }

    private static TextFile WithoutSeparators(TextFile text, ReadContext context)
    {
        var spool = context.NewSpool();
        var buffer = text.NewBuffer();
        while (spool.Length < text.Length)
        {
            var block = buffer.AsSpan(0, text.Read(spool.Length, buffer));
            block.Replace(RecordSeparator, (byte)' ');
            spool.Write(block);
        }
        return new TextFile(spool.Stream, 0, spool.Length, context.Cancellation);
    }

    /// <summary>Passes over the value that starts at the cursor.</summary>
    public static JsonMember Pass(ref JsonCursor cursor, string name)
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
