using System.Buffers.Binary;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Packing.Bytes;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Geo.Shapefiles;

/// <summary>
/// The attributes of a shapefile, from its dBASE table, as text. NetTopologySuite's reader parses every cell by its
/// type, so one bad date in a column that nobody needs would refuse the whole map.
/// </summary>
internal sealed class DbfTable
{
    /// <summary>Of the header, and of each field's description after it.</summary>
    private const int BlockBytes = 32;
    private const byte EndOfFields = 0x0D;

    private readonly ByteCursor bytes;
    private readonly int rowBytes;
    private readonly Encoding? encoding;
    private readonly List<(byte[] Name, char Type, Range Place)> fields = [];

    /// <param name="stated">Null to go by the table's own mark, or else by its bytes.</param>
    public DbfTable(ByteCursor bytes, Encoding? stated)
    {
        this.bytes = bytes;
        var header = bytes.Take(BlockBytes);
        RowCount = BinaryPrimitives.ReadUInt32LittleEndian(header[4..]);
        var firstRow = BinaryPrimitives.ReadUInt16LittleEndian(header[8..]);
        rowBytes = BinaryPrimitives.ReadUInt16LittleEndian(header[10..]);
        encoding = (Encoding?)(stated ?? EncodingOfDriver(header[29]))?.Clone();
        // A field has a fixed width, which may cut its last letter in half.
        encoding?.DecoderFallback = DecoderFallback.ReplacementFallback;

        // A row starts with the mark of whether it was deleted.
        var end = 1;
        while (bytes.Position + BlockBytes <= firstRow && bytes.Take(BlockBytes) is [not EndOfFields, ..] field)
        {
            fields.Add((Decode(field[..11]).ToArray(), char.ToUpperInvariant((char)field[11]), end..(end + field[16])));
            end += field[16];
        }
        if (end > rowBytes) throw Faults.Malformed("The fields of the .dbf file do not fit its rows.");
        bytes.Position = firstRow;
        bytes.Expect(RowCount, rowBytes);
    }

    public long RowCount { get; }

    /// <summary>Whether some text was not UTF-8 where nothing named its encoding.</summary>
    public bool GuessedEncoding { get; private set; }

    /// <summary>From a .cpg file, which may say <c>UTF-8</c>, <c>1252</c>, <c>ANSI 1251</c> or <c>88591</c>.</summary>
    public static Encoding? EncodingNamed(string? text) => text?.Split(' ')[^1] switch
    {
        null or "" => null,
        ['8', '8', '5', '9', .. var part] => Encodings.Find($"iso-8859-{part.TrimStart('-')}"),
        [>= '0' and <= '9', ..] and var page => Encodings.Find($"cp{page}"),
        var name => Encodings.Find(name),
    };

    /// <summary>Adds the next row's cells to the record. Returns false for a row that was deleted.</summary>
    public bool ReadRow(JsonRecord record)
    {
        var row = bytes.Take(rowBytes);
        foreach (var (name, type, place) in fields)
        {
            var cell = row[place].Trim(" \0"u8);
            if (type is 'N' or 'F') record.Add(name, Number(cell), JsonTokenType.Number);
            else if (type == 'L') record.Add(name, Logical(cell), JsonTokenType.String);
            else record.Add(name, type is 'C' or 'D' ? Decode(cell) : default, JsonTokenType.String);
        }
        return row[0] != '*';
    }

    // Most programs mark a table as "ANSI" whatever they write, so only the marks of other code pages are believed.
    private static Encoding? EncodingOfDriver(byte driver) => EncodingNamed(driver switch
    {
        0x01 => "437",
        0x02 => "850",
        0x13 or 0x7B => "932",
        0x26 or 0x65 => "866",
        0x4D or 0x7A => "936",
        0x4E or 0x79 => "949",
        0x4F or 0x78 => "950",
        0x64 => "852",
        0xC8 => "1250",
        0xC9 => "1251",
        0xCA => "1254",
        0xCB => "1253",
        _ => null,
    });

    /// <summary>Without the zeros that pad its decimals. A missing number, such as <c>****</c>, is empty.</summary>
    private static ReadOnlySpan<byte> Number(ReadOnlySpan<byte> cell)
    {
        if (!Numerals.IsNumber(cell)) return default;
        var isPadded = cell.IndexOf((byte)'.') > 0 && !cell.ContainsAny("eE"u8);
        return isPadded ? cell.TrimEnd((byte)'0').TrimEnd((byte)'.') : cell;
    }

    private static ReadOnlySpan<byte> Logical(ReadOnlySpan<byte> cell) => cell switch
    {
        [(byte)'T' or (byte)'t' or (byte)'Y' or (byte)'y'] => "true"u8,
        [(byte)'F' or (byte)'f' or (byte)'N' or (byte)'n'] => "false"u8,
        _ => default,
    };

    private ReadOnlySpan<byte> Decode(ReadOnlySpan<byte> text)
    {
        if (text.IndexOf((byte)0) is >= 0 and var end) text = text[..end];
        if (Ascii.IsValid(text) || (encoding is null && Utf8.IsValid(text))) return text;
        GuessedEncoding |= encoding is null;
        return Encoding.UTF8.GetBytes((encoding ?? Encodings.Windows1252).GetString(text));
    }
}
