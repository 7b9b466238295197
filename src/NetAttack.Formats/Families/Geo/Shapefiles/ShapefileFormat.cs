using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Geo.Shapefiles;

/// <summary>
/// An Esri shapefile of lines: the .shp alone, or an archive that also has its attributes (.dbf), its encoding (.cpg)
/// and its coordinate system (.prj). Layers of points in the archive name the nodes and give demand and supply.
/// </summary>
internal sealed class ShapefileFormat : IFolderFormat
{
    private const int LongestSidecar = 4096;

    public string Name => "shapefile";

    public ArchiveEntry? MainFile(IReadOnlyList<ArchiveEntry> files) => files.FirstOrDefault(IsLayer);

    public bool Recognises(GraphFile file) =>
        file.Binary?.StartsWith(Signatures.Shapefile) == true || file.Bundle.Any(IsLayer);

    public NetworkDraft Read(GraphFile file)
    {
        var map = new MapFeatures(file, text: null);
        if (!file.Bundle.Any(IsLayer))
        {
            var shapes = new ShpFile(file.Binary ?? throw ShpFile.NotOne());
            if (shapes.HoldsLines) AddFeatures(shapes, null, map);
            return MapNetwork.Build(map, "a shapefile", isInDegrees: true);
        }

        var layers = file.Bundle.Where(IsLayer)
            .Select(entry => (Entry: entry, Shapes: new ShpFile(Open(entry, file))))
            .ToList();
        var ofLines = layers.FindAll(layer => layer.Shapes.HoldsLines);
        if (ofLines.Count > 1)
        {
            var names = Faults.List(ofLines.Select(layer => layer.Entry.Name));
            throw Faults.SeveralGraphs($"The archive holds several layers of lines: {names}.");
        }
        if (ofLines is not [var lines]) return MapNetwork.Build(map, "a shapefile", isInDegrees: true);

        map.Draft.Reading = map.Draft.Reading with { Entry = Faults.Printable(lines.Entry.Name, 200) };
        foreach (var (entry, shapes) in layers.Where(layer => layer.Shapes.HoldsPoints).Prepend(lines))
            AddFeatures(shapes, OpenTable(entry, file), map);

        var system = ReadSidecar(lines.Entry, ".prj", file);
        var isInDegrees = system is null || system.StartsWith("GEO", StringComparison.OrdinalIgnoreCase);
        return MapNetwork.Build(map, "a shapefile", isInDegrees);
    }

    private static bool IsLayer(ArchiveEntry entry) => entry.Name.EndsWith(".shp", StringComparison.OrdinalIgnoreCase);

    private static ByteCursor Open(ArchiveEntry entry, GraphFile file) => new(entry.Open(), file.Context.Cancellation);

    private static ByteCursor? OpenSidecar(ArchiveEntry layer, string extension, GraphFile file)
    {
        var name = Path.ChangeExtension(layer.Name, extension);
        var entry = file.Bundle.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return entry is null ? null : Open(entry, file);
    }

    private static string? ReadSidecar(ArchiveEntry layer, string extension, GraphFile file) =>
        OpenSidecar(layer, extension, file) is { } bytes
            ? Encoding.UTF8.GetString(bytes.Take((int)Math.Min(bytes.Length, LongestSidecar))).Trim('\uFEFF').Trim()
            : null;

    private static DbfTable? OpenTable(ArchiveEntry layer, GraphFile file)
    {
        if (OpenSidecar(layer, ".dbf", file) is not { } bytes) return null;
        var encoding = file.Options.Encoding ?? DbfTable.EncodingNamed(ReadSidecar(layer, ".cpg", file));
        return new DbfTable(bytes, encoding);
    }

    private static void AddFeatures(ShpFile shapes, DbfTable? table, MapFeatures map)
    {
        var count = shapes.CheckRecords(map.File.Context.Limits);
        if (table is not null && table.RowCount != count)
        {
            var message = $"The .shp file has {count} shapes, but the .dbf file has {table.RowCount} rows.";
            throw Faults.At("size_mismatch", message, null);
        }

        foreach (var feature in shapes.Features(count))
        {
            var isDeleted = table is not null && !table.ReadRow(feature.Properties);
            if (!isDeleted && (shapes.HoldsLines || feature.HasGeometry)) map.Add(feature);
        }
        if (table is { GuessedEncoding: true })
        {
            map.Draft.Warn(
                "encoding_guessed",
                "The attributes are not UTF-8 and no .cpg file names their encoding, so they were read as "
                + "Windows-1252. To choose another, set encoding.");
        }
    }
}
