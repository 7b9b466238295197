using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Json;

/// <summary>
/// One node or edge as a flat list of values, with their keys if it is an object. It is reused from item to item.
/// </summary>
internal sealed class JsonRecord
{
    private const int MostValues = 1024;

    private readonly List<byte> bytes = [];
    private readonly List<(Range Key, Range Value, JsonTokenType Type, bool IsWrapped)> values = [];

    /// <summary>Whether the item is an object, an array or a value alone.</summary>
    public JsonTokenType Kind { get; private set; }

    /// <summary>A further key whose object holds the item's fields, as <c>v</c> does in CX2.</summary>
    public byte[]? OwnWrapper { get; init; }

    public long Start { get; private set; }

    public int Count => values.Count;

    /// <summary>
    /// A string's content or a number's digits. An array is a tuple, as NetworkX names grid nodes, and an object is its
    /// id. Empty for null, and for index −1.
    /// </summary>
    public ReadOnlySpan<byte> this[int index] =>
        index < 0 || index >= Count ? default : CollectionsMarshal.AsSpan(bytes)[values[index].Value];

    public JsonTokenType TypeOf(int index) => index < 0 || index >= Count ? JsonTokenType.None : values[index].Type;

    public bool IsScalar(int index) => TypeOf(index) is JsonTokenType.String or JsonTokenType.Number;

    public string TextOf(int index) => Encoding.UTF8.GetString(this[index]);

    /// <summary>The value, unless it is true, false or null.</summary>
    public ReadOnlySpan<byte> Id(int index) =>
        TypeOf(index) is JsonTokenType.True or JsonTokenType.False ? default : this[index];

    public string[] Keys() => [.. Enumerable.Range(0, Count).Select(index => Encoding.UTF8.GetString(Key(index)))];

    /// <summary>
    /// The index of the key in any letter case, or −1. The item's own keys come before those of a wrapper in it.
    /// </summary>
    public int Find(ReadOnlySpan<byte> key)
    {
        var found = -1;
        for (var index = 0; index < Count; index++)
        {
            var candidate = Key(index);
            if (!candidate.SequenceEqual(key) && !Ascii.EqualsIgnoreCase(candidate, key)) continue;
            if (!values[index].IsWrapped && candidate.SequenceEqual(key)) return index;
            if (found < 0 || values[found].IsWrapped) found = index;
        }
        return found;
    }

    public ReadOnlySpan<byte> Key(int index) => CollectionsMarshal.AsSpan(bytes)[values[index].Key];

    /// <summary>Notes the values of an object as the attributes of a link.</summary>
    /// <param name="except">The index of a value that means something else.</param>
    public void NoteIn(LinkAttributes attributes, int except = -1)
    {
        for (var index = 0; index < Count; index++)
        {
            if (index != except) attributes.NoteUnlessGenerated(Key(index), this[index]);
        }
    }

    /// <summary>Notes the values of an object as the attributes of a node.</summary>
    public void NoteIn(NodeAttributes attributes)
    {
        for (var index = 0; index < Count; index++) attributes.Note(NodeAttributes.FieldOf(Key(index)), this[index]);
    }

    /// <summary>Adds a value that does not come from JSON, such as a cell of a shapefile's table.</summary>
    public void Add(ReadOnlySpan<byte> key, ReadOnlySpan<byte> value, JsonTokenType type)
    {
        var keyStart = bytes.Count;
        Append(key);
        var valueStart = bytes.Count;
        Append(value);
        values.Add((keyStart..valueStart, valueStart..bytes.Count, type, false));
    }

    public void Clear()
    {
        bytes.Clear();
        values.Clear();
    }

    /// <summary>Reads the item that starts at the cursor.</summary>
    public void Read(ref JsonCursor cursor)
    {
        Clear();
        Kind = cursor.Type;
        Start = cursor.Start;
        if (Kind == JsonTokenType.StartObject) ReadMembers(ref cursor, isWrapped: false);
        else if (Kind != JsonTokenType.StartArray) ReadValue(ref cursor, default, isWrapped: false);
        else while (cursor.NextInside()) ReadValue(ref cursor, default, isWrapped: false);
    }

    private void ReadMembers(ref JsonCursor cursor, bool isWrapped)
    {
        while (cursor.NextInside())
        {
            var name = cursor.Utf8();
            // Cytoscape, Neo4j and graphology wrap an item's fields, and Cytoscape its x and y.
            var isWrapper = name.SequenceEqual("data"u8) || name.SequenceEqual("properties"u8)
                || name.SequenceEqual("attributes"u8) || name.SequenceEqual("position"u8)
                || (OwnWrapper is not null && name.SequenceEqual(OwnWrapper));
            var keyStart = bytes.Count;
            if (Count < MostValues) Append(name);
            cursor.Next();
            if (isWrapper && !isWrapped && cursor.Type == JsonTokenType.StartObject)
            {
                ReadMembers(ref cursor, isWrapped: true);
            }
            else
            {
                ReadValue(ref cursor, keyStart..bytes.Count, isWrapped);
            }
        }
    }

    private void ReadValue(ref JsonCursor cursor, Range key, bool isWrapped)
    {
        var start = bytes.Count;
        var type = cursor.Type;
        if (Count == MostValues)
        {
            cursor.Skip();
            return;
        }
        if (type == JsonTokenType.StartArray) AppendTuple(ref cursor);
        else if (type == JsonTokenType.StartObject) AppendId(ref cursor);
        else if (type != JsonTokenType.Null) Append(cursor.Utf8());
        values.Add((key, start..bytes.Count, type, isWrapped));
    }

    private void AppendTuple(ref JsonCursor cursor)
    {
        var start = bytes.Count;
        while (cursor.NextInside())
        {
            if (bytes.Count - start > ReadLimits.NameBytes || cursor.Type == JsonTokenType.StartObject)
            {
                cursor.Skip();
                continue;
            }
            Append(bytes.Count == start ? "("u8 : ", "u8);
            if (cursor.Type == JsonTokenType.StartArray) AppendTuple(ref cursor);
            else Append(cursor.Utf8());
        }
        if (bytes.Count > start) Append(")"u8);
    }

    private void AppendId(ref JsonCursor cursor)
    {
        var start = bytes.Count;
        while (cursor.NextInside())
        {
            var isId = cursor.Utf8().SequenceEqual("id"u8);
            cursor.Next();
            if (isId && cursor.IsScalar && bytes.Count == start) Append(cursor.Utf8());
            cursor.Skip();
        }
    }

    // One byte past the limit is enough for the id to be refused.
    private void Append(ReadOnlySpan<byte> text) =>
        bytes.AddRange(text[..Math.Min(text.Length, ReadLimits.NameBytes + 1)]);
}
