using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;
using System.Security;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.ZStandard;
using SharpCompress.Compressors.ZStandard.Unsafe;

namespace NetAttack.Formats.Tests.Support;

/// <summary>Writes archives and workbooks.</summary>
internal static class Packs
{
    private const string SheetSpace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string RelationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Gzip(byte[] content) => Written(output =>
    {
        using var gzip = new GZipStream(output, CompressionLevel.Optimal);
        gzip.Write(content);
    });

    public static byte[] Bzip2(byte[] content) => Written(output =>
    {
        using var bzip2 = BZip2Stream.Create(
            output, SharpCompress.Compressors.CompressionMode.Compress, decompressConcatenated: false);
        bzip2.Write(content, 0, content.Length);
    });

    public static byte[] Zstd(byte[] content) => Written(output =>
    {
        using var zstd = new CompressionStream(output);
        zstd.SetParameter(ZSTD_cParameter.ZSTD_c_checksumFlag, 1);
        zstd.Write(content);
    });

    /// <summary>
    /// One block of up to 64 KiB, stored as it is. The window is 2 to the power of 12 + half its code.
    /// </summary>
    public static byte[] Xz(byte[] content, byte windowCode = 0, bool hasDelta = false)
    {
        static byte[] Checked(byte[] bytes) => [.. bytes, .. Crc32.Hash(bytes)];
        static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 3]];
        static byte[] Size(int size) => size < 128 ? [(byte)size] : [(byte)(size | 128), .. Size(size >> 7)];
        var last = content.Length - 1;
        byte[] header = hasDelta ? [2, 1, 3, 1, 0, 0x21, 1, windowCode] : [2, 0, 0x21, 1, windowCode, 0, 0, 0];
        byte[] block = [.. Checked(header), 1, (byte)(last >> 8), (byte)last, .. content, 0];
        var index = Checked(Padded([0, 1, .. Size(block.Length + 4), .. Size(content.Length)]));
        byte[] footer = [.. BitConverter.GetBytes((index.Length / 4) - 1), 0, 1];
        return
        [
            0xFD, .. "7zXZ\0"u8, .. Checked([0, 1]), .. Padded(block), .. Crc32.Hash(content), .. index,
            .. Crc32.Hash(footer), .. footer, .. "YZ"u8,
        ];
    }

    public static byte[] Zip(params (string Name, byte[] Content)[] files) => Written(output =>
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create);
        foreach (var (name, content) in files)
        {
            var entry = zip.CreateEntry(name);
            entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var stream = entry.Open();
            stream.Write(content);
        }
    });

    public static byte[] Tar(params (string Name, byte[] Content)[] files) => Written(output =>
    {
        using var tar = new TarWriter(output);
        foreach (var (name, content) in files)
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name)
            {
                DataStream = new MemoryStream(content),
                ModificationTime = DateTimeOffset.UnixEpoch,
            });
        }
    });

    /// <summary>A cell is a string or a number.</summary>
    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets) => Zip([.. WorkbookParts(sheets)]);

    public static IEnumerable<(string Name, byte[] Content)> WorkbookParts(
        params (string Name, object[][] Rows)[] sheets)
    {
        var list = string.Concat(
            sheets.Select((sheet, at) => $"<sheet name='{sheet.Name}' sheetId='{at + 1}' r:id='r{at}'/>"));
        var links = string.Concat(
            sheets.Select((_, at) => $"<Relationship Id='r{at}' Target='worksheets/sheet{at}.xml'/>"));
        yield return Part(
            "xl/workbook.xml",
            $"<workbook xmlns='{SheetSpace}' xmlns:r='{RelationSpace}'><sheets>{list}</sheets></workbook>");
        const string packageSpace = "http://schemas.openxmlformats.org/package/2006/relationships";
        yield return Part(
            "xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{packageSpace}'>{links}</Relationships>");
        foreach (var (at, sheet) in sheets.Index())
        {
            var rows = string.Concat(sheet.Rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"));
            yield return Part(
                $"xl/worksheets/sheet{at}.xml",
                $"<worksheet xmlns='{SheetSpace}'><sheetData>{rows}</sheetData></worksheet>");
        }
    }

    private static (string, byte[]) Part(string name, string xml) => (name, Uploads.Utf8(xml));

    private static string Cell(object value) =>
        value is string text
            ? $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>"
            : $"<c><v>{value}</v></c>";

    private static byte[] Written(Action<Stream> write)
    {
        using var output = new MemoryStream();
        write(output);
        return output.ToArray();
    }
}
