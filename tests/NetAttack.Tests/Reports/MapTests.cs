using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using NetAttack.Reports.Documents;
using NetAttack.Reports.Maps;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Tests.Support;

namespace NetAttack.Tests.Reports;

public sealed class MapTests
{
    private const string Hostile = "<script>alert('x')</script>";

    // A line of four customers that a well feeds from one end. The last has no position.
    private const string Village = $$"""
        {"nodes": [{"id": "well", "supply": true, "x": 0, "y": 0}, {"id": "a", "demand": 1, "x": 1, "y": 0},
                   {"id": "b", "demand": 2, "x": 2, "y": 1}, {"id": "{{Hostile}}", "demand": 4, "x": 3, "y": 1},
                   {"id": "far", "demand": 3}],
         "edges": [{"source": "well", "target": "a", "name": "P1"}, {"source": "a", "target": "b", "name": "P2"},
                   {"source": "b", "target": "{{Hostile}}", "name": "P3"},
                   {"source": "{{Hostile}}", "target": "far", "name": "P4"}]}
        """;

    [Fact]
    public async Task GeoJSON_has_every_node_and_link_with_its_state()
    {
        const string options = "objective=supply&remove=links&budget=1&protectedLinks=well&protectedLinks=a";

        var document = JsonNode.Parse(await WriteAsync(Village, options, GeoJsonResult.WriteAsync))!;

        var features = document["features"]!.AsArray().ToDictionary(one => (string)one!["properties"]!["id"]!);
        Assert.Equal(
            ["intact", "intact", "cutOff", "cutOff", "cutOff", "intact", "failed", "cutOff", "cutOff"],
            features.Values.Select(feature => (string)feature!["properties"]!["state"]!));
        Assert.Equal("[[1,0],[2,1]]", features["P2"]!["geometry"]!["coordinates"]!.ToJsonString());
        Assert.Null(features["P4"]!["geometry"]);
        Assert.True((bool)features["well"]!["properties"]!["isSource"]!);
        Assert.Equal(1, (double)features["b"]!["properties"]!["unservedShare"]!);
        Assert.StartsWith("Losing link P2 leaves 90% of the demand", (string)document["description"]!);
    }

    [Fact]
    public async Task A_report_has_the_finding_the_map_and_the_list_and_names_stay_text()
    {
        var options = $"objective=supply&budget=1&alternatives=5&protected=well&label={Hostile}";

        var page = await WriteAsync(Village, options, HtmlReport.WriteAsync);

        Assert.Contains("<h1>Losing node a leaves 100% of the demand", page);
        Assert.Contains("It is proved that no failures can cut off more", page);
        Assert.Contains("<td>&lt;script&gt;", page);
        Assert.DoesNotMatch("<script|src=|href=|NaN", page);
        var drawing = XElement.Parse(page[page.IndexOf("<svg", StringComparison.Ordinal)..].Split('\n')[0]);
        Assert.Equal("1", Assert.Single(drawing.Elements("text")).Value);
    }

    [Fact]
    public async Task What_was_apart_from_the_start_is_not_shown_as_cut_off()
    {
        var (network, result) = LocalJobs.Run("a b\nb c\nc d\nd e\nx y\n", "algorithm=given&targets=b");

        var map = await DamageMap.OfAsync(result, network);

        var states = network.Names.Find(["a", "b", "c", "x"]).Select(map.StateOf);
        Assert.Equal([ElementState.CutOff, ElementState.Failed, ElementState.Intact, ElementState.Intact], states);
    }

    [Fact]
    public void A_ring_without_positions_is_laid_out_as_a_circle()
    {
        var positions = StressLayout.Of(SampleGraphs.Ring(30));

        var middle = (X: positions.X.Average(), Y: positions.Y.Average());
        var radii = positions.X.Zip(positions.Y, (x, y) => double.Hypot(x - middle.X, y - middle.Y)).ToArray();
        Assert.InRange(radii.Min() / radii.Max(), 0.9, 1);
    }

    private static async Task<string> WriteAsync(
        string file, string options, Func<JobResult, DamageMap, Outlet, Task> write)
    {
        var (network, result) = LocalJobs.Run(file, options);
        using var body = new MemoryStream();
        await write(result, await DamageMap.OfAsync(result, network), new Outlet(body, default));
        return Encoding.UTF8.GetString(body.ToArray());
    }
}
