using NetAttack.Core;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class JsonTests
{
    [Theory]
    [InlineData("""[["source", "target"], ["a", "b"], ["b", "c", {"w": NaN}],]""", "a~b b~c")]
    [InlineData("// saved\n[[1, 2.0], [2, 18446744073709551617]]", "18446744073709551617~2 1~2")]
    [InlineData("[1, 2]\n[2, 3]\n", "1~2 2~3")]
    [InlineData("{\"from\": 1, \"to\": 2}\n{\"to\": 3, \"from\": 2}\n", "1~2 2~3")]
    [InlineData("""{"source": {"0": 1, "1": 2}, "target": {"0": 2, "1": 3}}""", "1~2 2~3")]
    [InlineData("""{"columns": ["w", "source", "target"], "data": [[5, 1, 2]]}""", "1~2")]
    [InlineData("""{"a": ["b", "c"], "z": []}""", "a~b a~c z")]
    [InlineData("[[0, 1, 0], [1, 0, 1], [0, 1, 0]]", "0~1 1~2")]
    [InlineData("""{"links": [{"source": 0, "target": 1}], "nodes": [{"id": "a"}, {"id": "b"}]}""", "a~b")]
    [InlineData("""{"links": [{"source": 0, "target": 1}], "nodes": [{"id": 2}, {"id": 1}, {"id": 0}]}""", "0~1 2")]
    [InlineData(
        """{"nodes": [{"id": 1, "label": "A"}, {"id": 2, "label": "B"}], "edges": [{"from": 1, "to": 2}]}""", "A~B")]
    [InlineData("""{"directed": false, "nodes": [{"id": [0, 1]}], "edges": [{"source": [0, 1], "target": [1, 1]}]}""",
        "(0, 1)~(1, 1)")]
    [InlineData("""{"nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b"}], [{"id": "a"}]]}""", "a~b")]
    [InlineData(
        """{"elements": [{"data": {"id": "z"}}, {"data": {"id": "e", "source": "a", "target": "b"}}]}""", "a~b z")]
    [InlineData("""{"graph": {"nodes": {"a": {}, "z": {}}, "edges": [{"source": "a", "target": "b"}]}}""", "a~b z")]
    [InlineData(
        """{"id": 0, "properties": {"name": "A"}} {"id": 1, "properties": {"name": "B"}}"""
        + """{"id": 0, "start": {"id": 0}, "end": {"id": 1}}""",
        "A~B")]
    public void A_document_is_a_file(string json, string drawing)
    {
        var upload = Read(json);

        Assert.Equal(("json", drawing, 0), (upload.Report!.Format, upload.Drawing(), upload.RequestFields.Count));
    }

    [Fact]
    public void A_request_gives_its_graph_and_hands_on_its_other_fields()
    {
        var upload = Read("""
            {"options": {"theta": 0.05, "nodeCount": 6}, "edges": [["a", " b"], [1, 2, 0.5]], "colour": 1,
             "nodes": [{"id": "a", "cost": 3}, {"id": "z", "cost": 0, "protected": true}]}
            """);

        var network = upload.Network!;
        Assert.Equal(" b~a 1~2 isolated-1 z", upload.Drawing());
        Assert.Equal(["options", "colour"], upload.RequestFields.Select(field => field.Name));
        Assert.Equal(0.05, upload.RequestFields[0].Value.GetProperty("theta").GetDouble());
        Assert.Equal([3, 0, 1], network.Names.Find(["a", "z", "2"]).Select(node => network.Costs![node]));
        Assert.Equal(network.Names.Find(["z"]), network.Protected);
        Assert.Contains("4 of the nodes", Assert.Single(upload.Report!.Warnings).Detail);
    }

    [Fact]
    public void Nodes_without_edges_are_kept_for_a_graph_from_elsewhere()
    {
        var upload = Read("""{"generate": {"model": "er"}, "nodes": [{"id": 1, "cost": 5}]}""");

        Assert.Null(upload.Network);
        Assert.Equal([1, 5, 1], upload.Nodes!.ApplyTo(Read("0 1\n1 2\n").Network!).Network.Costs!);
        var error = Assert.Throws<InputException>(() => upload.Nodes.ApplyTo(Read("a b\n").Network!));
        Assert.Contains("\"1\"", error.Message);
    }

    [Theory]
    [InlineData("{\"edges\": [[1, 2],\n[3]]}", "incomplete_edge", 2)]
    [InlineData("{\"edges\": [[1, null]]}", "incomplete_edge", 1)]
    [InlineData("{\"edges\": [[\"a\", \"b\", \"c\"]]}", "incomplete_edge", 1)]
    [InlineData("[{\"id\": 1, \"from\": 1, \"to\": 2},\n{\"id\": 2, \"to\": 2}]", "incomplete_edge", 2)]
    [InlineData("{\"edges\": [[1, 2],\n[2, 3]", "file_cut_short", 2)]
    [InlineData("{\"edges\": [[1, 2]],\n\"edges\": []}", "invalid_json", 2)]
    [InlineData("{\"edges\": 5}", "invalid_json", 1)]
    [InlineData("{'edges': []}", "invalid_json", 1)]
    [InlineData("{\"message\": \"Not Found\"}", "invalid_json", 1)]
    [InlineData("{\"graphId\": \"\\ud800\"}", "malformed_file", 1)]
    [InlineData("{\"edges\": [[1, 2]], \"nodes\": [{\"cost\": 1}]}", "invalid_nodes", 1)]
    public void Is_refused_with_the_line(string json, string code, long line) =>
        Assert.Equal((code, line), (Refusal(json).Code, Refusal(json).Line));

    [Theory]
    [InlineData("-1")]
    [InlineData("1e999")]
    [InlineData("NaN")]
    [InlineData("\"dear\"")]
    public void A_bad_cost_is_refused_with_the_node(string cost)
    {
        var error = Refusal($$"""{"edges": [["a", "b"]], "nodes": [{"id": "b", "cost": {{cost}}}]}""");

        Assert.Equal("invalid_cost", error.Code);
        Assert.Contains("\"b\"", error.Message);
    }
}
