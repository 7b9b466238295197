using System.Text;
using System.Text.Unicode;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Binary;

/// <summary>A property map of graph-tool's binary format, whose values are read one after another.</summary>
internal sealed class GraphToolProperty(string name, byte type, ByteCursor values)
{
    // The types of values: six of numbers, a string, vectors of each of those seven, and a pickle.
    public const byte Pickle = 14;
    private const byte Boolean = 0;
    private const byte Double = 4;
    private const byte String = 6;
    private const byte Vectors = 7;

    public string Name => name;

    public bool IsText => type == String;

    /// <summary>A long double is not read, since its layout depends on the machine that wrote it.</summary>
    public bool IsNumber => type <= Double;

    public bool IsVector => type is >= Vectors and <= Vectors + Double;

    private static ReadOnlySpan<byte> NumberSizes => [1, 2, 4, 8, 8, 16];

    /// <summary>A count of items of this size, which the rest of the file can hold.</summary>
    public static long ReadCount(ByteCursor bytes, int itemSize) => bytes.Expect(bytes.Signed(sizeof(long)), itemSize);

    /// <summary>Empty if it is too long for a name, or is not text.</summary>
    public static ReadOnlySpan<byte> ReadText(ByteCursor bytes)
    {
        var length = ReadCount(bytes, 1);
        var text = length <= ReadLimits.NameBytes ? bytes.Take((int)length) : default;
        bytes.Skip(length - text.Length);
        return Utf8.IsValid(text) && !text.Contains((byte)0) ? text : default;
    }

    public static void SkipValues(ByteCursor bytes, int type, long count)
    {
        if (type < String) bytes.Skip(count, NumberSizes[type]);
        for (; type >= String && count > 0; count--)
        {
            if (type is String or Pickle) bytes.Skip(ReadCount(bytes, 1));
            else SkipValues(bytes, type - Vectors, ReadCount(bytes, 1));
        }
    }

    public double NextNumber() =>
        type % Vectors == Double ? values.Real(sizeof(double)) : values.Signed(NumberSizes[type % Vectors]);

    /// <summary>The next string, or the next number as text.</summary>
    public ReadOnlySpan<byte> NextText() => type switch
    {
        String => ReadText(values),
        Boolean => NextNumber() == 0 ? "false"u8 : "true"u8,
        _ => Encoding.UTF8.GetBytes($"{NextNumber()}"),
    };

    public void NoteNext(NodeAttributes attributes, NodeField nodeField)
    {
        if (IsText || (type == Boolean && nodeField == NodeField.Supply))
        {
            attributes.Note(nodeField, NextText());
            return;
        }
        for (var left = IsVector ? ReadCount(values, 1) : 1; left > 0; left--) attributes.Note(nodeField, NextNumber());
    }
}
