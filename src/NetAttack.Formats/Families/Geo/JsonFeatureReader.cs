using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Geo;

/// <summary>Reads a feature or a bare geometry of GeoJSON, or a geometry of TopoJSON.</summary>
/// <param name="arcs">Null for GeoJSON.</param>
internal sealed class JsonFeatureReader(ReadLimits limits, TopoJsonArcs? arcs = null)
{
    private const int BytesPerPoint = 64;
    private const int PointsBetweenChecks = 1 << 16;

    private readonly GeoFeature feature = new();
    private long points;

    /// <summary>The feature lasts until the next call.</summary>
    public GeoFeature Read(ref JsonCursor cursor)
    {
        if (cursor.Type != JsonTokenType.StartObject) throw Faults.Malformed("Expected a feature.", cursor.Line);
        feature.Clear();
        feature.Start = cursor.Start;
        points = 0;
        ReadObject(ref cursor, isOutermost: true);
        return feature;
    }

    /// <summary>The arrays of positions in this array, at any depth.</summary>
    public List<List<Point>> ReadLines(ref JsonCursor cursor)
    {
        List<List<Point>> lines = [];
        ReadCoordinates(ref cursor, lines);
        return lines;
    }

    // The type may come after the coordinates, so they are read first and dropped if it is not a line.
    private void ReadObject(ref JsonCursor cursor, bool isOutermost)
    {
        var type = "";
        Point? position = null;
        List<List<Point>> lines = [];
        List<List<int>> arcLists = [];
        while (cursor.NextInside())
        {
            var name = cursor.Text();
            cursor.Next();
            switch (name, cursor.Type)
            {
                case ("type", JsonTokenType.String):
                    type = cursor.Text();
                    break;
                case ("id", JsonTokenType.String or JsonTokenType.Number) when isOutermost:
                    feature.Id = cursor.Text();
                    break;
                case ("properties", JsonTokenType.StartObject) when isOutermost:
                    feature.Properties.Read(ref cursor);
                    break;
                case ("geometry", JsonTokenType.StartObject):
                    ReadObject(ref cursor, isOutermost: false);
                    break;
                case ("geometries", JsonTokenType.StartArray):
                    ReadCollection(ref cursor);
                    break;
                case ("coordinates", JsonTokenType.StartArray):
                    position = ReadCoordinates(ref cursor, lines);
                    break;
                case ("arcs", JsonTokenType.StartArray) when arcs is not null:
                    arcs.ReadIndexes(ref cursor, arcLists);
                    break;
                default:
                    cursor.Skip();
                    break;
            }
        }

        feature.HasGeometry |= !isOutermost || type is not ("" or "Feature");
        if (type == "Point" && position is { } spot) feature.Spot = arcs?.Transform(spot) ?? spot;
        if (type is "LineString" or "MultiLineString")
            feature.Lines.AddRange(arcs is null ? lines : arcLists.Select(arcs.Join));
    }

    private void ReadCollection(ref JsonCursor cursor)
    {
        while (cursor.NextInside())
        {
            if (cursor.Type == JsonTokenType.StartObject) ReadObject(ref cursor, isOutermost: false);
            else cursor.Skip();
        }
    }

    /// <summary>Returns the position that an array of numbers is. An array of positions becomes a line.</summary>
    private Point? ReadCoordinates(ref JsonCursor cursor, List<List<Point>> lines)
    {
        List<Point>? line = null;
        double? x = null;
        double? y = null;
        while (cursor.NextInside())
        {
            if (cursor.Type == JsonTokenType.StartArray)
            {
                line ??= [];
                if (ReadCoordinates(ref cursor, lines) is { } point) line.Add(point);
            }
            else if (x is null)
            {
                x = ReadNumber(ref cursor);
            }
            else
            {
                y ??= ReadNumber(ref cursor);
                cursor.Skip();
            }
        }

        if (line is { Count: > 1 }) lines.Add(line);
        points++;
        if (points % PointsBetweenChecks == 0) limits.AdmitMemory(points * BytesPerPoint);
        return x is { } east && y is { } north ? Point.At(east, north) : null;
    }

    private static double ReadNumber(ref JsonCursor cursor) =>
        cursor.IsScalar && Numerals.Value(cursor.Utf8()) is { } number && double.IsFinite(number)
            ? number
            : throw Faults.Malformed("A coordinate is not a finite number.", cursor.Line);
}
