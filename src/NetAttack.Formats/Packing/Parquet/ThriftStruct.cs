using System.Text;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Packing.Parquet;

/// <summary>
/// A struct in Thrift's compact protocol, in which Parquet describes itself. Fields are known by number.
/// </summary>
internal sealed class ThriftStruct
{
    private const int MostDepth = 16;

    private readonly List<(long Id, object? Value)> fields = [];

    /// <param name="end">Where the struct must have ended, which bounds the memory that it takes.</param>
    public ThriftStruct(ByteCursor bytes, long end, int depth = 0)
    {
        for (var id = 0L; bytes.Byte() is var header and not 0;)
        {
            id = header >> 4 == 0 ? Varints.Signed(bytes.Byte) : id + (header >> 4);
            // A field's true or false is its type.
            var type = header & 15;
            fields.Add((id, type is 1 or 2 ? 2L - type : ReadValue(bytes, type, end, depth)));
            if (bytes.Position > end) throw new InvalidDataException();
        }
    }

    public long? Number(int id) => Find(id) as long?;

    /// <summary>A number that must be there, and is a size or a code.</summary>
    public int Count(int id) =>
        Number(id) is { } count and >= 0 and <= int.MaxValue ? (int)count : throw new InvalidDataException();

    public string? Text(int id) => Find(id) is byte[] text ? Encoding.UTF8.GetString(text) : null;

    public ThriftStruct? Struct(int id) => Find(id) as ThriftStruct;

    public List<ThriftStruct> Structs(int id) => [.. (Find(id) as List<object?> ?? []).OfType<ThriftStruct>()];

    private static object? ReadValue(ByteCursor bytes, int type, long end, int depth) => type switch
    {
        _ when depth > MostDepth => throw new InvalidDataException(),
        1 or 2 or 3 => (long)bytes.Byte(),
        4 or 5 or 6 => Varints.Signed(bytes.Byte),
        7 => bytes.Take(sizeof(double)).ToArray(),
        8 => bytes.Take(Length(bytes, end)).ToArray(),
        9 or 10 => ReadList(bytes, end, depth + 1),
        12 => new ThriftStruct(bytes, end, depth + 1),
        _ => throw new InvalidDataException(),
    };

    private static List<object?> ReadList(ByteCursor bytes, long end, int depth)
    {
        var header = bytes.Byte();
        List<object?> items = [];
        for (var left = header >> 4 == 15 ? Length(bytes, end) : header >> 4; left > 0; left--)
        {
            items.Add(ReadValue(bytes, header & 15, end, depth));
            if (bytes.Position > end) throw new InvalidDataException();
        }
        return items;
    }

    private static int Length(ByteCursor bytes, long end) =>
        (long)Varints.Unsigned(bytes.Byte) is var length and >= 0 && length <= end - bytes.Position
            ? (int)length : throw new InvalidDataException();

    private object? Find(int id) => fields.Find(known => known.Id == id).Value;
}
