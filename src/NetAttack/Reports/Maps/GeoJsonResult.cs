using System.Text.Json;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Inputs;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Writers;
using NetAttack.Results;

namespace NetAttack.Reports.Maps;

/// <summary>
/// A result as a GeoJSON feature collection (RFC 7946), for a GIS: a point for each node, and a straight line for each
/// link. A feature whose position is not known has no geometry.
/// </summary>
internal static class GeoJsonResult
{
    public const string MediaType = "application/geo+json";

    private const int FeaturesAtOnce = 1024;

    /// <summary>Refuses a network that could not be shown on a map.</summary>
    public static void Check(NetworkFacts graph)
    {
        if (graph.Origin.PositionedNodes > 0) return;
        throw new InputException(
            "no_positions",
            "The network has no positions, so it cannot be written as GeoJSON. Upload it with x and y for its nodes.");
    }

    public static async Task WriteAsync(JobResult result, DamageMap map, Outlet outlet)
    {
        var network = map.Network;
        var finding = await FindingText.OfAsync(result, new ElementNames(network));
        using var json = new JsonAnswer(outlet);
        json.Writer.WriteStartObject();
        json.Writer.WriteString("type", "FeatureCollection");
        json.Writer.WriteString("description", $"{finding.Headline} {finding.Certainty} {finding.Assumption}");

        // The format assumes longitude and latitude. Other coordinates are kept, and the user names their system.
        json.Writer.WriteBoolean("geographic", network.Positions!.IsGeographic);
        json.Writer.WriteBoolean("directed", map.IsDirected);

        var nodeCount = network.Graph.NodeCount;
        var features = Enumerable.Range(0, nodeCount + map.LinkCount).Chunk(FeaturesAtOnce).ToAsyncEnumerable();
        await json.WriteArrayAsync("features", features, (writer, feature) =>
        {
            writer.WriteStartObject();
            writer.WriteString("type", "Feature");
            if (feature < nodeCount) WriteNode(writer, map, feature);
            else WriteLink(writer, map, feature - nodeCount);
            writer.WriteEndObject();
        });
        json.Writer.WriteEndObject();
        await json.SendAsync();
    }

    private static void WriteNode(Utf8JsonWriter writer, DamageMap map, int node)
    {
        WriteGeometry(writer, map.Network.Positions!, [node]);
        writer.WriteStartObject("properties");
        writer.WriteString("kind", "node");
        writer.WriteString("id", map.Network.Names[node]);
        writer.WriteString("state", StateName(map.StateOf(node)));
        WriteOptional(writer, "rank", map.NodeRank(node));
        WriteOptional(writer, "component", map.PieceOf(node));
        if (map.HasSupply)
        {
            writer.WriteBoolean("isSource", map.IsSource(node));
            WriteOptional(writer, "demand", map.Network.Demand?[node]);
            writer.WriteNumber("unservedShare", map.UnservedShare(node)!.Value);
        }
        writer.WriteEndObject();
    }

    private static void WriteLink(Utf8JsonWriter writer, DamageMap map, int link)
    {
        var (source, target) = map.Ends(link);
        var ids = map.Network.IdsOf(link);
        WriteGeometry(writer, map.Network.Positions!, [source, target]);
        writer.WriteStartObject("properties");
        writer.WriteString("kind", "link");

        // A GIS has no column of lists.
        writer.WriteString("id", ids.Length == 0 ? null : string.Join('|', ids));
        writer.WriteString("state", StateName(map.LinkState(link)));
        WriteOptional(writer, "rank", map.LinkRank(link));
        writer.WriteString("source", map.Network.Names[source]);
        writer.WriteString("target", map.Network.Names[target]);
        writer.WriteEndObject();
    }

    private static void WriteGeometry(Utf8JsonWriter writer, Positions positions, int[] nodes)
    {
        if (Array.Exists(nodes, node => !double.IsFinite(positions.X[node])))
        {
            writer.WriteNull("geometry");
            return;
        }

        var isLine = nodes.Length > 1;
        writer.WriteStartObject("geometry");
        writer.WriteString("type", isLine ? "LineString" : "Point");
        writer.WritePropertyName("coordinates");
        if (isLine) writer.WriteStartArray();
        foreach (var node in nodes)
        {
            writer.WriteStartArray();
            writer.WriteNumberValue(positions.X[node]);
            writer.WriteNumberValue(positions.Y[node]);
            writer.WriteEndArray();
        }
        if (isLine) writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static void WriteOptional(Utf8JsonWriter writer, string name, double? value)
    {
        if (value is { } number) writer.WriteNumber(name, number);
        else writer.WriteNull(name);
    }

    private static string StateName(ElementState state) => state switch
    {
        ElementState.Failed => "failed",
        ElementState.CutOff => "cutOff",
        _ => "intact",
    };
}
