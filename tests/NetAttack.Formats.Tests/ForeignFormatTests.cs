using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Formats that are not read are refused by name, and the tables that resemble them are not.</summary>
public sealed class ForeignFormatTests
{
    [Theory]
    [InlineData("0, 100.0, 33, 0, 0, 50.0\ntitle\n\n 7,'North', 220.0,3, 1\n", "PSS/E")]
    [InlineData("@!IC,SBASE,REV\n0, 100.0, 35\n", "PSS/E")]
    [InlineData("""{"_module": "pandapower.auxiliary", "_class": "pandapowerNet", "_object": {}}""", "pandapower")]
    [InlineData("MATLAB 7.3 MAT-file, Platform: any", "MATLAB")]
    [InlineData("function y = twice(x)\ny = 2 * x;\n", "MATLAB")]
    [InlineData("<osm version='0.6'><node id='1'/></osm>", "OpenStreetMap")]
    [InlineData("""{"osm3s": {}, "elements": [{"type": "node", "id": 1}]}""", "OpenStreetMap")]
    [InlineData("\0\0\0\r\n\tOSMHeader", "OpenStreetMap")]
    [InlineData("*Tie data\nfrom to\na b\n", "VNA")]
    [InlineData("<graph xmlns='http://www.cs.rpi.edu/XGMML'><node id='1'/></graph>", "XGMML")]
    [InlineData("stop_id,stop_sequence,trip_id\na,1,t\nb,2,t\n", "GTFS")]
    [InlineData("Topology: ( 2 Nodes, 1 Edges )\nModel (1 - RTWaxman): 2\n", "BRITE")]
    [InlineData("-5 =edge.example r1\n7 @Elm,+ZZ + bb (1) -> <8> =a.example r0\n", "Rocketfuel")]
    [InlineData("# a\nb\nc\n# b\nc 0.5\n", "LGL")]
    [InlineData("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5.0\n<END OF METADATA>\nOrigin 1\n", "trips")]
    [InlineData("""{"type": "FeatureCollection", "features": []}""", "without lines")]
    [InlineData("' A comment\n@startuml\na --> b\nb --> c\n@enduml\n", "PlantUML")]
    [InlineData("%% A comment\ngraph LR\na --> b\nb --> c\n", "Mermaid")]
    [InlineData("---\ntitle: Parts\n---\nflowchart TD; a ==> b\n", "Mermaid")]
    [InlineData("stateDiagram-v2\na --> b\n", "Mermaid")]
    [InlineData("<pathway name='path:x'><entry id='1'/></pathway>", "KEGG")]
    [InlineData("<svg xmlns='http://www.w3.org/2000/svg'/>", "picture")]
    [InlineData("GIF89a\u0001\0", "picture")]
    [InlineData("RIFF\0\0\0\0WEBPVP8 ", "picture")]
    public void A_file_is_refused_by_name(string file, string name) => AssertRefused(Utf8(file), name);

    [Theory]
    [InlineData("Project_xml Workspace_1_xml", "Gephi")]
    [InlineData("Session/3.0.0.version Session/networks/1-grove.xgmml", "Cytoscape")]
    [InlineData("feed/stops.txt feed/trips.txt feed/stop_times.txt", "GTFS")]
    [InlineData("roads.gdb/a00000001.gdbtable roads.gdb/gdb", "geodatabase")]
    public void An_archive_is_refused_by_name(string files, string name) =>
        AssertRefused(Packs.Zip([.. files.Split(' ').Select(file => (file, Utf8("a b\n")))]), name);

    [Fact]
    public void A_photograph_is_a_picture() => AssertRefused([0xFF, 0xD8, 0xFF, 0xE0, 0, 16, .. "JFIF\0"u8], "picture");

    [Fact]
    public void A_pickle_is_refused_alone_and_in_an_array()
    {
        byte[] pickle = [0x80, 4, .. "N."u8];

        AssertRefused(pickle, "pickle");
        AssertRefused(
            Packs.Zip(BinaryForms.Array("shape", "|O", "2,", pickle), BinaryForms.Array("format", [0])), "pickle");
    }

    [Theory]
    [InlineData("# 1\n1 2\n1 3\n# 2\n2 3\n", "")]
    [InlineData("# kin\na b\n# work\nb c\nc a\n", "")]
    [InlineData("# 2019\n1 2\n2 3\n# 2020\n3 1\n", "")]
    [InlineData("graph TD\nTD LR\nLR graph\n", "")]
    [InlineData("@startuml,@ann\n@ann,@bob\n@bob,@startuml\n", "")]
    [InlineData("dl n\nn graph\ngraph dl\n", "")]
    [InlineData("trip_id,stop_id,stop_sequence\nt,a,1\nt,b,2\nu,a,1\n", "sourceColumn=trip_id&targetColumn=stop_id")]
    public void A_table_that_only_resembles_one_is_read(string file, string options) =>
        Assert.Equal(3, Read(file, options).Network!.Graph.EdgeCount);

    private static void AssertRefused(byte[] file, string name)
    {
        var error = Refusal(file);

        Assert.Equal("unsupported_format", error.Code);
        Assert.Contains(name, error.Message);
    }
}
