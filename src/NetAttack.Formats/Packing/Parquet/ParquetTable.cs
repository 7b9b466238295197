using System.Buffers.Binary;
using System.IO.Hashing;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Packing.Parquet;

/// <summary>
/// The rows of a Parquet file, as text. Nested columns are left out. Damage may throw any exception.
/// Parquet.Net is not used because it trusts the sizes in a file: a damaged one can overflow its stack, which ends the
/// process.
/// </summary>
internal sealed class ParquetTable(ByteCursor bytes, ReadLimits limits)
{
    private const int DataPage = 0;
    private const int DictionaryPage = 2;
    private const int DataPageV2 = 3;
    private const int LongestHeader = 1 << 20;
    private const int MostColumns = 1 << 14;

    /// <summary>Parsed metadata and dictionaries take up to about this many times their bytes.</summary>
    private const int ParsedSizeFactor = 16;

    private long heldBytes;
    private long admittedBytes;

    /// <summary>The names of the columns, and then each row.</summary>
    public IEnumerable<IEnumerable<string>> Rows(bool putsIndexFirst)
    {
        var footer = ReadFooter();
        var fields = FlatFields(footer.Structs(2));
        var columns = putsIndexFirst ? PandasIndex.IndexFirst(fields, footer) : PandasIndex.AsStored(fields);
        if (columns.TrueForAll(column => column.Field is null))
            throw Faults.Unsupported("Parquet with only nested columns", "Save one row for each link.");

        yield return columns.Select(column => column.Name);
        var firstRow = 0L;
        foreach (var group in footer.Structs(4))
        {
            var chunks = group.Structs(1);
            var readers = columns.ConvertAll(column => column.Field is { } field
                ? Cells(field, chunks[field.Chunk].Struct(3)!).GetEnumerator()
                : RangeCells(column, firstRow).GetEnumerator());
            heldBytes = 0;
            for (var row = group.Count(3); row > 0; row--)
                yield return readers.Select(NextCell);
            firstRow += group.Count(3);
        }
    }

    private static string NextCell(IEnumerator<string> cells) =>
        cells.MoveNext() ? cells.Current : throw new InvalidDataException();

    private static IEnumerable<string> RangeCells(TableColumn range, long firstRow)
    {
        for (var row = firstRow; ; row++) yield return $"{range.Start + (row * range.Step)}";
    }

    // The schema is a tree, listed parent first. Each leaf has a chunk.
    private static List<ParquetField> FlatFields(List<ThriftStruct> schema)
    {
        List<ParquetField> fields = [];
        var chunk = 0;
        var nested = 0L;
        foreach (var element in schema.Skip(1))
        {
            var children = element.Number(5) ?? 0;
            var isFlat = nested == 0 && children == 0 && element.Number(3) != 2;
            if (isFlat) fields.Add(new ParquetField(element, chunk));
            nested += children - Math.Sign(nested);
            if (children == 0) chunk++;
        }
        return fields.Count <= MostColumns ? fields : throw new InvalidDataException();
    }

    private ThriftStruct ReadFooter()
    {
        var end = bytes.Length - 8;
        bytes.Position = end;
        var length = BinaryPrimitives.ReadInt32LittleEndian(bytes.Take(4));
        if (!bytes.Take(4).SequenceEqual("PAR1"u8) || length < 0 || length > end) throw new InvalidDataException();
        limits.AdmitMemory((long)ParsedSizeFactor * length);
        bytes.Position = end - length;
        return new ThriftStruct(bytes, end);
    }

    private IEnumerable<string> Cells(ParquetField column, ThriftStruct chunk)
    {
        var codec = chunk.Count(4);
        var next = chunk.Number(9)!.Value;
        if (chunk.Number(11) is { } start and > 0 && (start < next || next == 0)) next = start;
        string[] dictionary = [];
        while (true)
        {
            bytes.Position = next;
            var header = new ThriftStruct(bytes, next + LongestHeader);
            var type = header.Count(1);
            var size = header.Count(2);
            var held = Hold((long)size * (type == DictionaryPage ? ParsedSizeFactor : 1) + header.Count(3));
            var packed = bytes.Take(header.Count(3)).ToArray();
            if (header.Number(4) is { } checksum && (uint)checksum != Crc32.HashToUInt32(packed))
            {
                throw new InvalidDataException();
            }
            next = bytes.Position;
            if (type == DictionaryPage)
            {
                var page = new PageBytes(PageCodecs.Unpack(codec, packed, size));
                dictionary = [.. column.Plain(page).Take(header.Struct(7)!.Count(1))];
                continue;
            }
            foreach (var cell in PageCells(column, header, codec, packed, dictionary)) yield return cell;
            heldBytes -= held;
        }
    }

    // Levels say which rows have a value. In the second version of a page they are not packed with the values.
    private static IEnumerable<string> PageCells(
        ParquetField column, ThriftStruct header, int codec, byte[] packed, string[] dictionary)
    {
        var isFirstVersion = header.Count(1) == DataPage;
        var facts = (isFirstVersion ? header.Struct(5) : header.Count(1) == DataPageV2 ? header.Struct(8) : null)
            ?? throw new InvalidDataException();
        var levelsEnd = isFirstVersion ? 0 : facts.Count(5) + facts.Count(6);
        var isPacked = facts.Number(7) != 0;
        var body = new ArraySegment<byte>(packed)[levelsEnd..];
        var page = new PageBytes(PageCodecs.Unpack(isPacked ? codec : 0, body, header.Count(2) - levelsEnd));
        ReadOnlyMemory<byte> levelBytes = default;
        if (!isFirstVersion) levelBytes = packed.AsMemory(facts.Count(6)..levelsEnd);
        else if (column.IsOptional) levelBytes = page.Prefixed();
        using var levels = new PageBytes(levelBytes).Runs(1).GetEnumerator();
        IEnumerator<string>? values = null;
        for (var row = facts.Count(1); row > 0; row--)
        {
            if (column.IsOptional && levels.MoveNext() && levels.Current == 0)
            {
                yield return "";
                continue;
            }
            values ??= column.Decode(page, facts.Count(isFirstVersion ? 2 : 4), row, dictionary).GetEnumerator();
            yield return values.MoveNext() ? values.Current : throw new InvalidDataException();
        }
    }

    /// <summary>Admits a page that is held together with one of each other column.</summary>
    private long Hold(long size)
    {
        heldBytes += size;
        if (heldBytes <= admittedBytes) return size;
        if (heldBytes > (32 << 20) + (200L * ParsedSizeFactor * bytes.Length)) throw new InvalidDataException();
        admittedBytes = heldBytes;
        limits.AdmitMemory(heldBytes);
        return size;
    }
}
