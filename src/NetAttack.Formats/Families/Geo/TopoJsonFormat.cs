using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Geo;

/// <summary>TopoJSON whose lines are the links. One layer holds the lines, and others may hold points.</summary>
internal sealed class TopoJsonFormat : IGraphFormat
{
    public string Name => "topojson";

    public bool Recognises(GraphFile file) =>
        JsonFormat.StartsAsJson(file) && file.Json.StringOf("type") == "Topology" && file.Json.Find("arcs") is not null;

    public NetworkDraft Read(GraphFile file)
    {
        var root = file.Json;
        if (root.Find("objects") is not { Type: JsonTokenType.StartObject } objects || root.Find("arcs") is null)
            throw Faults.Malformed("Expected TopoJSON's objects and arcs.", 1);
        if (root.HasSeveralValues) throw Faults.SeveralGraphs("The file has more JSON after its topology.");

        var map = new MapFeatures(file, root.Text);
        var reader = new JsonFeatureReader(file.Context.Limits, new TopoJsonArcs(root, file.Context.Limits));
        List<string> withLines = [];
        foreach (var layer in new JsonOutline(root.Text, objects.Start).Members)
        {
            var before = map.Lines.Count;
            var collection = new JsonOutline(root.Text, layer.Start).Find("geometries");
            var cursor = collection is null ? new JsonCursor(root.Text, layer.Start) : root.OpenArray(collection);
            if (collection is null) map.Add(reader.Read(ref cursor));
            while (collection is not null && cursor.NextInside()) map.Add(reader.Read(ref cursor));
            if (collection is not null && map.Lines.Count > before) withLines.Add(layer.Name);
        }

        // Roads and rivers would be joined wherever they share a point.
        if (withLines.Count > 1)
            throw Faults.SeveralGraphs($"The topology has several layers of lines: {Faults.List(withLines)}.");
        return MapNetwork.Build(map, "TopoJSON", GeoJsonFormat.IsInDegrees(root));
    }
}
