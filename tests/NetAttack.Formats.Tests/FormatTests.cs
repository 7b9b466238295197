using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class FormatTests
{
    private const string Market = "%%MatrixMarket matrix ";

    [Theory]
    [InlineData(Market + "coordinate real general\n%4 4 2\n1 2 1\n2 3 1\n", "matrixmarket", "1~2 2~3 4")]
    [InlineData(Market + "coordinate real general\n% 1 2 3\n3 3 1\n1 2 1\n", "matrixmarket", "1~2 3")]
    [InlineData(Market + "coordinate pattern general\n1 2 1\n1 1\n", "matrixmarket", "L1~R1 R2")]
    [InlineData(Market + "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", "matrixmarket", "1~2 2~3")]
    [InlineData("% bip unweighted\n% 2 3 1\n1 1\n2 1\n", "konect", "L1~R1 L2~R1 L3")]
    [InlineData("% sym unweighted\n% 9 5 5\n1 2\n", "konect", "1~2")]
    [InlineData("3 2 11\n5 2 1\n5 1 1 3 1\n5 2 1\n", "metis", "1~2 2~3")]
    [InlineData("4 4\n2 4\n1 3\n2 4\n1 3\n", "metis", "1~2 1~4 2~3 3~4")]
    [InlineData("4 4\n1 2\n2 3\n3 4\n4 2\n", "edgelist", "1~2 2~3 2~4 3~4")]
    [InlineData("p edge 3 1\ne 1 2\ne 2 1\n", "dimacs", "1~2 3")]
    [InlineData("c p\np q\n", "edgelist", "c~p p~q")]
    [InlineData("*Vertices 3 1\n*Matrix\n0 1\n*Partition p\n*Vertices 3\n1\n2\n2\n", "pajek", "1~3 2")]
    [InlineData("*Vertices 3\n*Arcslist\n1 2 -3\n", "pajek", "1~2 1~3")]
    [InlineData("dl n=3 format=edgelist1\ndata: 1 2\n2 3\n", "dl", "1~2 2~3")]
    [InlineData("dl n=4 format=nodelist1 data : 1 2 3\n2 4\n", "dl", "1~2 1~3 2~4")]
    [InlineData("*Vertices 2\n1 same\n2 same\n*Edges\n1 2\n", "pajek", "1~2")]
    [InlineData(
        "#run.py\n# GMT Mon Jan  1 00:00:00 2024\n# \nNew York,b\nb\nLe Havre\n", "adjlist", "Le Havre New York~b")]
    [InlineData("a 2\nb {}\nc {'w': 1}\nb 0\nc 0\nz 0\n", "adjlist", "a~b a~c z")]
    [InlineData("a: b, c\nb: c\nz:\n", "adjlist", "a~b a~c b~c z")]
    [InlineData("1 2 3\n2 1 3\n3 1 2\n", "adjlist", "1~2 1~3 2~3")]
    [InlineData("Title\n,,a,b,c\n,b,1,,\"0,5\"\n,a,,1,\n,c,,1,\n", "matrix", "a~b b~c")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n", "matrix", "1~2 2~3")]
    [InlineData("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", "matrix", "a~b b~c")]
    [InlineData(",x,y,z\na,0,1,0\nb,1,0,1\n", "matrix", "a~y b~x b~z")]
    [InlineData(",0,1\n0,0,1\n1,1,2\n", "edgelist", "0~1 1~2")]
    [InlineData("a -> b\nb -> c\n", "sif", "a~b b~c")]
    [InlineData("a b c\nb c a\na c b\n", "edgelist", "a~b a~c b~c")]
    [InlineData("graph[node[id 1 label \"a\"]node[id 2]edge[source 1 target 2]]", "gml", "1~2")]
    [InlineData(
        "<graphml><graph><node id='n0'><data key='g'>"
        + "<y:Shape><y:NodeLabel>A<y:Model/></y:NodeLabel><y:NodeLabel>x</y:NodeLabel>"
        + "</y:Shape></data></node><node id='n1'><data key='g'><y:NodeLabel>B &amp; C</y:NodeLabel></data></node>"
        + "<edge source='n0' target='n1'><data key='label'>road</data></edge></graph></graphml>",
        "graphml",
        "A~B & C")]
    [InlineData("```json\n[[1, 2]]\n```\n", "json", "1~2")]
    [InlineData("<b>x</b>,y\n", "edgelist", "<b>x</b>~y")]
    public void The_reading_that_explains_the_most_is_taken(string file, string format, string drawing) =>
        Assert.Equal((format, drawing), (Read(file).Report!.Format, Read(file).Drawing()));

    [Theory]
    [InlineData(Market + "coordinate pattern general\n3 3 2\n1 2\n", "file_cut_short", 3)]
    [InlineData(Market + "coordinate pattern general\n%3 3 2\n1 2\n", "file_cut_short", 3)]
    [InlineData(Market + "coordinate pattern general\n3 3 1\n1 2\n2 3\n", "size_mismatch", 4)]
    [InlineData(Market + "coordinate pattern general\n3 3 1\n1 4\n", "size_mismatch", 3)]
    [InlineData("4 4\n2 3\n1 3\n1 2 4\n", "file_cut_short", 4)]
    [InlineData("4 4\n2 3\n1 3\n1 2 4\n2\n", "size_mismatch", 1)]
    [InlineData("3 5\n2\n1 3\n2\n", "size_mismatch", 1)]
    [InlineData("p edge 3 2\ne 1 2\n", "file_cut_short", 2)]
    [InlineData("p edge 3 1\ne 1 2\ne 2 3\n", "size_mismatch", 3)]
    [InlineData("*Vertices 3\n1 a\n2 b\n", "file_cut_short", 3)]
    [InlineData("*Vertices 2\n*Edges\n1 3\n", "size_mismatch", 3)]
    [InlineData("0 1 0 0\n1 0 1 0\n0 1 0 1\n", "size_mismatch", 3)]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0,1\nc,0", "size_mismatch", 4)]
    [InlineData(",a,b,c\na,0,?,0\nb,1,0,1\nc,0,1,0\n", "size_mismatch", 2)]
    [InlineData("a 2\nb {}\n", "file_cut_short", 2)]
    [InlineData("graph [\nnode [ id 1 ]\nnode [ id", "file_cut_short", 3)]
    [InlineData("graph [ node [ id 1 ] ]\ngraph [ ]", "several_graphs", 2)]
    [InlineData("<graphml><graph>\n<node id='a'/>", "file_cut_short", 2)]
    [InlineData("<gexf><graph>\n<edge source='a'/></graph></gexf>", "missing_id", 2)]
    [InlineData(
        "<!DOCTYPE g [<!ENTITY x 'a'>]>\n<graphml><graph><node id='&x;'/></graph></graphml>", "malformed_file", 2)]
    public void A_file_that_contradicts_itself_is_refused_with_the_line(string file, string code, long line) =>
        Assert.Equal((code, line), (Refusal(file).Code, Refusal(file).Line));

    [Fact]
    public void An_outside_entity_is_never_loaded()
    {
        var fixture = new Uri(Path.Combine(FixtureFolder, "edgelist.csv"));

        var error = Refusal(
            $"<!DOCTYPE g [<!ENTITY x SYSTEM '{fixture}'>]>"
            + "<graphml><node id='a'><data key='label'>&x;</data></node></graphml>");

        Assert.Contains("undeclared entity", error.Message);
    }

    [Theory]
    [InlineData("<graphml><node id='a'/><edge source='a' target='b'/></graphml>", "", "undeclared_nodes")]
    [InlineData(
        "<gexf><node id='a' label='x'/><node id='b' label='x'/><edge source='a' target='b'/></gexf>",
        "",
        "labels_unused")]
    [InlineData("% sym unweighted\n% 9 5 5\n1 2\n", "", "counts_ignored")]
    [InlineData("p edge 2 1\ne 1 2\n", "delimiter=comma", "option_unused")]
    [InlineData("p edge 2 0\n", "", "no_edges")]
    public void What_was_added_or_left_out_is_a_warning(string file, string options, string warning) =>
        Assert.Equal(warning, Read(file, options).WarningCodes());
}
