using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Unicode;

namespace NetAttack.Formats.Packing.Parquet;

/// <summary>A column of single values: how they are encoded, and how they are spelled as text.</summary>
/// <param name="Chunk">Its place among the chunks of a row group.</param>
internal sealed record ParquetField(ThriftStruct Element, int Chunk)
{
    private const int DecimalMark = 5;
    private const int Unsigned32Mark = 13;
    private const int Unsigned64Mark = 14;
    private const int LongestBinary = 32;

    private readonly Kind kind = (Kind)Element.Count(1);
    private readonly long? mark = Element.Number(6);

    private enum Kind { Boolean, Int32, Int64, Int96, Float, Double, Bytes, FixedBytes }

    private enum Coding
    {
        Plain, PlainDictionary =
        2, Runs, Deltas = 5, DeltaLengths, DeltaBytes, Dictionary, SplitBytes
    }

    public string Name => Element.Text(4) ?? "";

    public bool IsInteger => kind is Kind.Int32 or Kind.Int64;

    public bool IsOptional => Element.Number(3) == 1;

    private int Width => kind switch
    {
        Kind.Int32 or Kind.Float => 4,
        Kind.Int64 or Kind.Double => 8,
        Kind.Int96 => 12,
        _ => Math.Max(1, Element.Count(2)),
    };

    /// <summary>The values of a page of at most <paramref name="count"/> rows. The caller knows when to stop.</summary>
    public IEnumerable<string> Decode(PageBytes page, int coding, int count, string[] dictionary) =>
        (Coding)coding switch
        {
            Coding.Plain => Plain(page),
            Coding.PlainDictionary or Coding.Dictionary => page.Runs(page.Byte()).Select(index => dictionary[index]),
            Coding.Runs => new PageBytes(page.Prefixed()).Runs(1).Select(Spell),
            Coding.Deltas => page.Deltas().Select(Spell),
            Coding.DeltaLengths => page.PassDeltas(count).Select(length => Spell(page.Take((int)length).Span)),
            Coding.DeltaBytes => SharingPrefixes(page, count),
            Coding.SplitBytes => Plain(new PageBytes(Interleave(page.Rest.Span, Width))),
            _ => throw new InvalidDataException(),
        };

    public IEnumerable<string> Plain(PageBytes page)
    {
        var width = kind is Kind.Boolean or Kind.Bytes ? 0 : Width;
        for (var index = 0L; ; index++)
        {
            yield return kind == Kind.Boolean
                ? Spell(PageBytes.Bits(page.Rest.Span, index, 1))
                : Spell((kind == Kind.Bytes ? page.Prefixed() : page.Take(width)).Span);
        }
    }

    private static byte[] Interleave(ReadOnlySpan<byte> planes, int width)
    {
        var bytes = new byte[planes.Length];
        for (var at = 0; at < bytes.Length; at++)
        {
            bytes[at] = planes[(at % width * (bytes.Length / width)) + (at / width)];
        }
        return bytes;
    }

    private IEnumerable<string> SharingPrefixes(PageBytes page, int count)
    {
        byte[] value = [];
        foreach (var (kept, added) in page.PassDeltas(count).Zip(page.PassDeltas(count)))
        {
            value = [.. value.AsSpan(0, (int)kept), .. page.Take((int)added).Span];
            yield return Spell(value);
        }
    }

    private string Spell(long value) => kind switch
    {
        Kind.Boolean => value == 0 ? "false" : "true",
        _ when mark == DecimalMark => Scaled(kind == Kind.Int32 ? (int)value : value),
        Kind.Int32 => (mark == Unsigned32Mark ? (uint)value : (long)(int)value).ToString(CultureInfo.InvariantCulture),
        _ => mark == Unsigned64Mark ? $"{(ulong)value}" : value.ToString(CultureInfo.InvariantCulture),
    };

    private string Spell(ReadOnlySpan<byte> value) => kind switch
    {
        Kind.Int32 => Spell(BinaryPrimitives.ReadInt32LittleEndian(value)),
        Kind.Int64 => Spell(BinaryPrimitives.ReadInt64LittleEndian(value)),
        Kind.Float => BinaryPrimitives.ReadSingleLittleEndian(value).ToString(CultureInfo.InvariantCulture),
        Kind.Double => BinaryPrimitives.ReadDoubleLittleEndian(value).ToString(CultureInfo.InvariantCulture),
        _ when mark == DecimalMark && value.Length <= LongestBinary => Scaled(new BigInteger(value, isBigEndian: true)),
        Kind.Bytes when Utf8.IsValid(value) && !value.Contains((byte)0) => Encoding.UTF8.GetString(value),
        // A hash or a UUID may be an id. Anything longer is a geometry or the like.
        _ => value.Length <= LongestBinary ? Convert.ToHexStringLower(value) : "",
    };

    private string Scaled(BigInteger digits)
    {
        var scale = (int)Math.Clamp(Element.Number(7) ?? 0, 0, 80);
        var text = BigInteger.Abs(digits).ToString(CultureInfo.InvariantCulture).PadLeft(scale + 1, '0');
        return (digits.Sign < 0 ? "-" : "") + (scale == 0 ? text : text.Insert(text.Length - scale, "."));
    }
}
