using System.Buffers;
using System.Text;

namespace NetAttack.Formats.Families.Common;

/// <summary>
/// Exporters give every edge an <c>id</c> of their own making. Such ids mean nothing to the user and would take more
/// room than the graph, so they name links only if the option idColumn asks for them.
/// </summary>
internal static class GeneratedIds
{
    private const int ShortestHash = 16;

    private static readonly SearchValues<byte> HashDigits = SearchValues.Create("0123456789abcdefABCDEF-"u8);

    /// <summary>Whether the id is a counter such as <c>7</c>, <c>e7</c> or yEd's <c>n2::e7</c>, or a UUID.</summary>
    public static bool IsGenerated(ReadOnlySpan<byte> id)
    {
        var prefix = id[(id.LastIndexOf((byte)':') + 1)..].TrimEnd("0123456789"u8).TrimEnd("_-"u8);
        var isCounter = id is [.., >= (byte)'0' and <= (byte)'9']
            && (prefix is [] or [(byte)'e'] || prefix.SequenceEqual("edge"u8));
        return isCounter || IsHash(id);
    }

    public static bool IsHash(ReadOnlySpan<byte> id) => id.Length >= ShortestHash && !id.ContainsAnyExcept(HashDigits);

    /// <summary>Notes an attribute of the next link, unless it is a generated <c>id</c>.</summary>
    public static void NoteUnlessGenerated(
        this LinkAttributes attributes, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        var field = attributes.FieldOf(name);
        var isGenerated = field == LinkField.Id && Ascii.EqualsIgnoreCase(name, "id"u8) && IsGenerated(value);
        if (!isGenerated) attributes.Note(field, value);
    }
}
