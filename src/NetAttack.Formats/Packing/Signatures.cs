namespace NetAttack.Formats.Packing;

/// <summary>The compression or container that a file comes in. Text and the binary graph formats have none.</summary>
internal enum Wrapper { None, Binary, Gzip, Bzip2, Xz, Zstd, Zip, Tar, Workbook, Parquet }

/// <summary>Tells binary files by their first bytes, and archives by the names in them.</summary>
internal static class Signatures
{
    private const int TarMarkOffset = 257;

    public static ReadOnlySpan<byte> GraphTool => "⛾ gt"u8;

    public static ReadOnlySpan<byte> NumPy => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static ReadOnlySpan<byte> Shapefile => [0, 0, 0x27, 0x0A];

    public static Wrapper Of(Stream stream)
    {
        Span<byte> head = stackalloc byte[512];
        stream.Position = 0;
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        stream.Position = 0;
        return head switch
        {
            [0x1F, 0x8B, ..] => Wrapper.Gzip,
            [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x31 or 0x17, 0x41 or 0x72, ..] =>
                Wrapper.Bzip2,
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => Wrapper.Xz,
            [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Wrapper.Zstd,
            [(byte)'P', (byte)'K', 3 or 5 or 7, 4 or 6 or 8, ..] => Wrapper.Zip,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Wrapper.Workbook,
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15 or 0x19, ..] => Wrapper.Parquet,
            _ when head.StartsWith(GraphTool) || head.StartsWith(NumPy) || head.StartsWith(Shapefile) => Wrapper.Binary,
            _ when ForeignOf(head) is { } foreign => throw foreign.Refusal(),
            _ when IsTar(head) => Wrapper.Tar,
            _ => Wrapper.None,
        };
    }

    private static bool IsTar(ReadOnlySpan<byte> head) =>
        head.Length > TarMarkOffset && head.Contains((byte)0) && head[TarMarkOffset..].StartsWith("ustar"u8);

    public static void RefuseForeign(List<ArchiveEntry> entries)
    {
        bool Has(string name) => entries.Exists(entry => entry.FileName == name);
        bool HasAny(string ending) =>
            entries.Exists(entry => entry.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        var foreign = entries switch
        {
            [] => null,
            _ when entries.Exists(entry => entry.Name is "word/document.xml" or "mimetype" or "Index/Document.iwa") =>
                UnsupportedFormat.Office,
            _ when Has("Project_xml") || Has("Workspace_1_xml") => UnsupportedFormat.Gephi,
            _ when Has("cysession.xml") || (HasAny(".xgmml") && (HasAny(".cytable") || HasAny(".version"))) =>
                UnsupportedFormat.Cytoscape,
            _ when Has("stop_times.txt") && Has("trips.txt") => UnsupportedFormat.Gtfs,
            _ when HasAny(".gdbtable") => UnsupportedFormat.Gis with { What = "an Esri file geodatabase" },
            _ when Has("data.pkl") => UnsupportedFormat.Pickle,
            _ => null,
        };
        if (foreign is not null) throw foreign.Refusal();
    }

    private static bool IsPicture(ReadOnlySpan<byte> head) => head switch
    {
        // PNG, JPEG and TIFF.
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] => true,
        [(byte)'I', (byte)'I', 42, 0, ..] or [(byte)'M', (byte)'M', 0, 42, ..] => true,
        [(byte)'R', (byte)'I', (byte)'F', (byte)'F', _, _, _, _, .. var kind] => kind.StartsWith("WEBP"u8),
        [0, 0, 0, _, .. var box] => box.StartsWith("ftypheic"u8) || box.StartsWith("ftypavif"u8),
        _ => head.StartsWith("GIF87a"u8) || head.StartsWith("GIF89a"u8),
    };

    private static UnsupportedFormat? ForeignOf(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => UnsupportedFormat.Other("a 7-Zip archive"),
        _ when IsPicture(head) => UnsupportedFormat.Picture,
        [0x89, (byte)'H', (byte)'D', (byte)'F', ..] or [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..] =>
            UnsupportedFormat.NetCdf,
        // A dBASE III table starts with its version and a date.
        [0x03, _, >= 1 and <= 12, >= 1 and <= 31, _, _, _, 0, ..] => UnsupportedFormat.ShapefilePart,
        [0x80, >= 2 and <= 5, ..] => UnsupportedFormat.Pickle,
        [0, 0, _, _, 0x0A, 9, .. var rest] when rest.StartsWith("OSMHeader"u8) => UnsupportedFormat.OpenStreetMap,
        _ when head.StartsWith("MATLAB 5.0"u8) || head.StartsWith("MATLAB 7.3"u8) => UnsupportedFormat.Matlab,
        _ when head.StartsWith("SQLite format 3\0"u8) =>
            UnsupportedFormat.Gis with { What = "an SQLite database or a GeoPackage" },
        _ when head.StartsWith("ARROW1\0"u8) => UnsupportedFormat.Other("an Arrow or Feather file"),
        _ when head.StartsWith("Rar!\x1A"u8) => UnsupportedFormat.Other("a RAR archive"),
        _ when head.StartsWith("%PDF-"u8) => UnsupportedFormat.Other("a PDF document"),
        _ when head.StartsWith("{\\rtf"u8) => UnsupportedFormat.Other("a rich text document"),
        _ when head.StartsWith("version https://git-lfs"u8) =>
            UnsupportedFormat.Other("a Git LFS pointer in place of the file itself"),
        _ => null,
    };
}
