using System.Text.Json;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// GeoJSON (RFC 7946) whose lines are the links: a collection, or features or bare geometries in an array or in a
/// sequence (RFC 8142).
/// </summary>
internal sealed partial class GeoJsonFormat : IGraphFormat
{
    public string Name => "geojson";

    /// <summary>Whether the document's coordinates are degrees, as they are unless it names another system.</summary>
    public static bool IsInDegrees(JsonOutline root) =>
        root.Find("crs") is not { } crs || SystemOfDegrees().IsMatch(root.Spelling(crs));

    public bool Recognises(GraphFile file)
    {
        if (!JsonFormat.StartsAsJson(file) || (file.Json.FirstObject() ?? file.Json) is not { IsObject: true } first)
            return false;

        bool Has(string name) => first.Members.Exists(member => member.Name == name);
        bool HasArray(string name) =>
            first.Members.Exists(member => member.Name == name && member.Type == JsonTokenType.StartArray);
        return first.StringOf("type") switch
        {
            "FeatureCollection" => HasArray("features") && !Has("nodes") && file.Json.IsObject,
            "Feature" => Has("geometry"),
            "GeometryCollection" => HasArray("geometries"),
            "LineString" or "MultiLineString" => HasArray("coordinates"),
            // In an array, such an object may be a node of a graph.
            "Point" or "MultiPoint" or "Polygon" or "MultiPolygon" => HasArray("coordinates") && file.Json.IsObject,
            _ => false,
        };
    }

    public NetworkDraft Read(GraphFile file)
    {
        var root = file.Json;
        var collection = root.Find("features");
        if ((collection is not null || !root.IsObject) && root.HasSeveralValues)
            throw Faults.SeveralGraphs("The file has more JSON after its features.");

        var map = new MapFeatures(file, root.Text);
        var reader = new JsonFeatureReader(file.Context.Limits);
        var cursor = new JsonCursor(root.Text, collection?.Start ?? root.Start);
        var isArray = cursor.Type == JsonTokenType.StartArray;
        for (var more = !isArray || cursor.NextInside(); more; more = cursor.NextInside())
            map.Add(reader.Read(ref cursor));
        return MapNetwork.Build(map, "GeoJSON", IsInDegrees(root));
    }

    // WGS 84, ETRS89 and NAD83.
    [GeneratedRegex(@"CRS84|\b(4326|4258|4269)\b")]
    private static partial Regex SystemOfDegrees();
}
