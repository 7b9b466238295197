using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Documents of JSON and XML that keep a network under names of their own.</summary>
public sealed class DocumentFormatTests
{
    [Theory]
    [InlineData("cyclonedx.json")]
    [InlineData("cyclonedx.xml")]
    public void A_bill_of_materials_is_its_dependency_graph(string name)
    {
        var upload = ReadFixture(name);

        Assert.Equal("app~log app~web docs log~web queue~web", upload.Drawing());
        Assert.True(upload.Report!.IsDirected);
        Assert.Contains("what 2 of its components", Assert.Single(upload.Report.Warnings).Detail);
    }

    [Fact]
    public void Components_with_opaque_references_are_named() => Assert.Equal(
        "app@1~org/log@2",
        Read(Maps.Json("""
            {'bomFormat': 'CycloneDX', 'dependencies': [{'ref': '0123456789abcdef', 'dependsOn': ['fedcba9876543210']}],
             'components': [{'bom-ref': '0123456789abcdef', 'name': 'app', 'version': '1'},
                            {'bom-ref': 'fedcba9876543210', 'group': 'org', 'name': 'log', 'version': '2'}]}
            """)).Drawing());

    [Theory]
    [InlineData("sndlib.txt")]
    [InlineData("sndlib.xml")]
    public void An_SNDlib_network_has_its_links_and_not_its_demands(string name)
    {
        var upload = ReadFixture(name, "costColumn=setupCost");

        Assert.Equal(("sndlib", "Ash~Birch[L1] Birch~Cedar[L2]"), (upload.Report!.Format, upload.Circuits()));
        Assert.Equal("Ash~Birch=3 Birch~Cedar=4.5", upload.PricedLinks());
        Assert.Equal("Ash@-1.5,50 Birch@2,51", upload.PlacedNodes());
    }

    [Theory]
    [InlineData("[[0, 0, 1, 2], [1, 2, 2, 3]]", "0~1 0~2 1~2 2~3", "format_guessed")]
    [InlineData("[['a', 'a', 'b', 'c'], ['b', 'c', 'c', 'd']]", "a~b a~c b~c c~d", "format_guessed")]
    [InlineData("[['kind', 'from', 'to', 'year'], ['road', 'a', 'b', 1990]]", "a~b", "")]
    [InlineData("[[0, 1, 5], [1, 2, 7]]", "0~1 1~2", "")]
    [InlineData("{'edge_index': [[0, 1], [1, 2]], 'num_nodes': 4}", "0~1 1~2 3", "")]
    [InlineData(
        "{'elements': [{'uid': 'a'}, {'uid': 'b'}, {'uid': 'z'}], 'connections': [{'from_node': 'a', 'to_node': 'b'}]}",
        "a~b z",
        "")]
    [InlineData("{'nodes': [{'uuid': 'p'}, {'uuid': 'q'}], 'links': [{'source': 'p', 'target': 'q'}]}", "p~q", "")]
    public void Links_are_found_by_what_the_lists_hold(string file, string drawing, string warnings)
    {
        var upload = Read(Maps.Json(file));

        Assert.Equal((drawing, warnings), (upload.Drawing(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("{'bomFormat': 'CycloneDX', 'components': [{'name': 'a'}]}", "unsupported_format")]
    [InlineData("?SNDlib native format; type: network\nNODES (\n a\n)\nLINKS (\n)\n", "unsupported_format")]
    [InlineData("?SNDlib native format; type: network\nLINKS (\n L ( a b ) 0 0 0 0 ( )\n", "file_cut_short")]
    [InlineData("[{'metaData': []}, {'cySubNetworks': [{'@id': 1}, {'@id': 2}]}]", "several_graphs")]
    public void A_document_without_one_whole_network_is_refused(string file, string code) =>
        Assert.Equal(code, Refusal(Maps.Json(file)).Code);

    private static Upload ReadFixture(string name, string options = "") =>
        Read(File.ReadAllBytes(Path.Combine(FixtureFolder, name)), options);
}
