using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Geo;

/// <summary>A position without its height.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double DistanceTo(Point other) => double.Hypot(X - other.X, Y - other.Y);
}

/// <summary>One feature of GeoJSON. It is reused from feature to feature.</summary>
internal sealed class GeoFeature(ReadLimits limits)
{
    private const int BytesPerPoint = 64;

    private long points;

    public JsonRecord Properties { get; } = new();

    /// <summary>
    /// A LineString, or each part of a MultiLineString or of a collection. Each has two points or more.
    /// </summary>
    public List<List<Point>> Lines { get; } = [];

    /// <summary>Set if the feature is a Point.</summary>
    public Point? Spot { get; private set; }

    public bool HasGeometry { get; private set; }

    public long Start { get; private set; }

    public void Read(ref JsonCursor cursor)
    {
        Start = cursor.Start;
        Spot = null;
        HasGeometry = false;
        points = 0;
        Lines.Clear();
        Properties.Clear();
        if (cursor.Type != JsonTokenType.StartObject)
        {
            throw Faults.Malformed("Expected a GeoJSON feature.", cursor.Line);
        }
        while (cursor.NextInside())
        {
            var name = cursor.Text();
            cursor.Next();
            if (cursor.Type == JsonTokenType.StartObject && name == "properties") Properties.Read(ref cursor);
            else if (cursor.Type == JsonTokenType.StartObject && name == "geometry") ReadGeometry(ref cursor);
            else cursor.Skip();
        }
    }

    // The type may come after the coordinates, so they are read first and dropped if it is not a line.
    private void ReadGeometry(ref JsonCursor cursor)
    {
        var type = "";
        var before = Lines.Count;
        var spot = default(Point?);
        HasGeometry = true;
        while (cursor.NextInside())
        {
            var name = cursor.Text();
            cursor.Next();
            if (name == "type" && cursor.IsScalar)
            {
                type = cursor.Text();
            }
            else if (name == "coordinates"
                && cursor.Type == JsonTokenType.StartArray)
            {
                spot = ReadCoordinates(ref cursor);
            }
            else if (name == "geometries" && cursor.Type == JsonTokenType.StartArray)
            {
                ReadCollection(ref cursor);
            }
            else
            {
                cursor.Skip();
            }
        }
        if (type == "Point") Spot = spot;
        if (type is not ("LineString" or "MultiLineString" or "GeometryCollection"))
        {
            Lines.RemoveRange(before, Lines.Count - before);
        }
    }

    private void ReadCollection(ref JsonCursor cursor)
    {
        while (cursor.NextInside())
        {
            if (cursor.Type == JsonTokenType.StartObject) ReadGeometry(ref cursor);
            else cursor.Skip();
        }
    }

    /// <summary>
    /// Returns the position that an array of numbers is. An array of positions is added to the lines.
    /// </summary>
    private Point? ReadCoordinates(ref JsonCursor cursor)
    {
        List<Point>? line = null;
        var x = default(double?);
        var y = default(double?);
        while (cursor.NextInside())
        {
            if (cursor.Type == JsonTokenType.StartArray)
            {
                if (ReadCoordinates(ref cursor) is { } point) (line ??= []).Add(point);
            }
            else if (y is null)
            {
                // Adding zero turns −0 into 0, so that the two are one place.
                var value = cursor.IsScalar && Numerals.Value(cursor.Utf8()) is { } number && double.IsFinite(number)
                    ? number + 0.0 : throw Faults.Malformed("A coordinate is not a finite number.", cursor.Line);
                if (x is null) x = value;
                else y = value;
            }
            else
            {
                cursor.Skip();
            }
        }
        if (line is { Count: > 1 }) Lines.Add(line);
        if (++points % (1 << 16) == 0) limits.AdmitMemory(points * BytesPerPoint);
        return (x, y) is ({ } east, { } north) ? new Point(east, north) : null;
    }
}
