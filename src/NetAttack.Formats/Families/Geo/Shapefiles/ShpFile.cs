using System.Buffers.Binary;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shp;
using NetTopologySuite.IO.Esri.Shp.Readers;

namespace NetAttack.Formats.Families.Geo.Shapefiles;

/// <summary>
/// The shapes of a .shp file, as NetTopologySuite reads them. That library trusts the sizes in a file: it allocates
/// what a record declares, and recurses over records of the wrong type. So every record is checked before it sees any.
/// </summary>
internal sealed class ShpFile
{
    private const int HeaderBytes = 100;
    private const int PointBytes = 16;

    /// <summary>The type, the bounding box, and the counts of parts and points.</summary>
    private const int LineHeaderBytes = 44;

    /// <summary>A record's geometry takes up to about this many times its bytes.</summary>
    private const int ParsedSizeFactor = 16;

    private readonly ByteCursor bytes;
    private readonly long length;
    private readonly ShapeType type;

    public ShpFile(ByteCursor bytes)
    {
        this.bytes = bytes;
        if (!bytes.StartsWith(Signatures.Shapefile)) throw NotOne();
        var header = bytes.Take(HeaderBytes - Signatures.Shapefile.Length);
        // Lengths count words of two bytes.
        length = 2L * BinaryPrimitives.ReadInt32BigEndian(header[20..]);
        type = (ShapeType)BinaryPrimitives.ReadInt32LittleEndian(header[28..]);
    }

    public bool HoldsLines =>
        length > HeaderBytes && type is ShapeType.PolyLine or ShapeType.PolyLineM or ShapeType.PolyLineZM;

    public bool HoldsPoints =>
        length > HeaderBytes && type is ShapeType.Point or ShapeType.PointM or ShapeType.PointZM;

    public static InputException NotOne() => Faults.Malformed("Expected the header of a shapefile's .shp.");

    /// <summary>Returns how many there are.</summary>
    public long CheckRecords(ReadLimits limits)
    {
        if (length > Math.Min(bytes.Length, int.MaxValue))
            throw Faults.CutShort("The .shp file lacks some of its shapes.");

        // The .shx has the same header. It goes on with the first shape's offset in words, where a .shp numbers it 1.
        bytes.Position = HeaderBytes;
        if (BinaryPrimitives.ReadInt32BigEndian(bytes.Take(sizeof(int))) == HeaderBytes / 2)
            throw (UnsupportedFormat.ShapefilePart with { What = "the index (.shx) of a shapefile" }).Refusal();

        var count = 0L;
        var largest = 0L;
        for (var start = (long)HeaderBytes; start < length; count++)
        {
            bytes.Position = start;
            var size = 2L * BinaryPrimitives.ReadInt32BigEndian(bytes.Take(8)[4..]);
            start = bytes.Position + size;
            if (size < sizeof(int) || start > length || !IsSound(size))
                throw Faults.Malformed($"Shape {count + 1} of the .shp file is damaged.");
            largest = Math.Max(largest, size);
        }
        limits.AdmitMemory(ParsedSizeFactor * largest);
        return count;
    }

    /// <summary>Each feature lasts until the next. Call <see cref="CheckRecords"/> first.</summary>
    public IEnumerable<GeoFeature> Features(long count)
    {
        bytes.Stream.Position = 0;
        using var reader = Shp.OpenRead(bytes.Stream);
        var feature = new GeoFeature();
        for (var index = 0L; index < count; index++)
        {
            feature.Clear();
            if (NextShape(reader) is { IsEmpty: false } shape)
            {
                feature.HasGeometry = true;
                if (HoldsPoints) feature.Spot = PointAt(shape.Coordinate);
                else feature.Lines.AddRange(PartsOf(shape));
            }
            yield return feature;
        }
    }

    private static Geometry? NextShape(ShpReader reader)
    {
        try
        {
            return reader.Read() ? reader.Geometry : null;
        }
        catch (ArgumentException)
        {
            // The library refuses a part of one point. The feature is then counted among those without a geometry.
            return null;
        }
    }

    private static IEnumerable<List<Point>> PartsOf(Geometry shape) => Enumerable.Range(0, shape.NumGeometries)
        .Select(part => shape.GetGeometryN(part).Coordinates.Select(PointAt).ToList())
        .Where(points => points.Count > 1);

    private static Point PointAt(Coordinate coordinate) =>
        double.IsFinite(coordinate.X) && double.IsFinite(coordinate.Y)
            ? Point.At(coordinate.X, coordinate.Y)
            : throw Faults.Malformed("A coordinate is not a finite number.");

    /// <summary>Whether the record at the cursor has the file's type, and holds all that it declares.</summary>
    private bool IsSound(long size)
    {
        var recordType = (ShapeType)bytes.Signed(sizeof(int));
        if (recordType == ShapeType.NullShape) return true;
        if (recordType != type) return false;
        if (HoldsPoints) return size >= sizeof(int) + PointBytes;
        if (size < LineHeaderBytes) return false;

        bytes.Skip(2 * PointBytes);
        var parts = bytes.Signed(sizeof(int));
        var points = bytes.Signed(sizeof(int));
        if (parts < 0 || points < 0 || LineHeaderBytes + (sizeof(int) * parts) + (PointBytes * points) > size)
            return false;

        var previous = 0L;
        for (var part = 0; part < parts; part++)
        {
            var firstPoint = bytes.Signed(sizeof(int));
            if (firstPoint < previous || firstPoint > (part == 0 ? 0 : points)) return false;
            previous = firstPoint;
        }
        return true;
    }
}
