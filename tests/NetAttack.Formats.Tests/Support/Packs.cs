using System.Formats.Tar;
using System.IO.Compression;
using System.Security;
using SharpCompress.Compressors.BZip2;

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

    public static IEnumerable<(string Name, byte[] Content)> WorkbookParts(params (string Name, object[][] Rows)[] sheets)
    {
        var list = string.Concat(sheets.Select((sheet, at) => $"<sheet name='{sheet.Name}' sheetId='{at + 1}' r:id='r{at}'/>"));
        var links = string.Concat(sheets.Select((_, at) => $"<Relationship Id='r{at}' Target='worksheets/sheet{at}.xml'/>"));
        yield return Part(
            "xl/workbook.xml", $"<workbook xmlns='{SheetSpace}' xmlns:r='{RelationSpace}'><sheets>{list}</sheets></workbook>");
        yield return Part(
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{links}</Relationships>");
        foreach (var (at, sheet) in sheets.Index())
        {
            var rows = string.Concat(sheet.Rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"));
            yield return Part(
                $"xl/worksheets/sheet{at}.xml", $"<worksheet xmlns='{SheetSpace}'><sheetData>{rows}</sheetData></worksheet>");
        }
    }

    private static (string, byte[]) Part(string name, string xml) => (name, Uploads.Utf8(xml));

    private static string Cell(object value) =>
        value is string text ? $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>" : $"<c><v>{value}</v></c>";

    private static byte[] Written(Action<Stream> write)
    {
        using var output = new MemoryStream();
        write(output);
        return output.ToArray();
    }
}
