using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>
/// Links' costs, nodes' positions and direction, in the formats that have them. An apostrophe stands for a quote.
/// </summary>
public sealed class AttributeTests
{
    private const string Market = "%%MatrixMarket matrix coordinate real general\n";

    [Theory]
    [InlineData(
        "<graphml><key id='d' for='edge' attr.name='km'><default>7</default></key><graph>"
        + "<edge source='a' target='b'><data key='d'> 2,5 </data></edge>"
        + "<edge source='b' target='c'/></graph></graphml>",
        "km",
        "a~b=2.5 b~c=7")]
    [InlineData(
        "<gexf><attributes class='edge'><attribute id='0' title='km'><default>7</default></attribute></attributes>"
        + "<edge source='a' target='b' weight='9'><attvalues><attvalue for='0' value='2'/></attvalues></edge>"
        + "<edge source='b' target='c'/></gexf>",
        "km",
        "a~b=2 b~c=7")]
    [InlineData(
        "<gexf><edge source='a' target='b' weight='9'/><edge source='b' target='a' weight='1'/></gexf>",
        "weight",
        "a~b=10")]
    [InlineData(
        "graph [ edge [ source 1 km 2.5 target 2 graphics [ km 9 ] ] edge [ source 2 target 3 ] ]",
        "km",
        "1~2=2.5 2~3=1")]
    [InlineData("{'links': [{'source': 'a', 'target': 'b', 'data': {'km': 2}}]}", "km", "a~b=2")]
    [InlineData("[['a', 'b', 2]]", "weight", "a~b=2")]
    [InlineData("[['km', 'source', 'target'], [2, 'a', 'b']]", "km", "a~b=2")]
    [InlineData("{'source': ['a'], 'target': ['b'], 'km': [2]}", "km", "a~b=2")]
    [InlineData("{'a': {'b': {'km': 2}}, 'b': {'a': {'km': 2}}}", "km", "a~b=2")]
    [InlineData(
        "graph { a -- b; { edge [km=3]; b -- c; c -- d [km=4] } d -- e; a -- b [km=2] }",
        "km",
        "a~b=3 b~c=3 c~d=4 d~e=1")]
    [InlineData("strict graph { a -- b [km=5]; b -- a [km=2]; a -- b }", "km", "a~b=2")]
    [InlineData("mpc.bus = [1 3; 2 1];\nmpc.branch = [1 2 0 0 0 40; 2 1 0 0 0 60];", "rateA", "1~2=100")]
    [InlineData("mpc.bus = [1 3; 2 1];\nmpc.branch = [1 2 0.5];", "BR_R", "1~2=0.5")]
    [InlineData(
        "[PIPES]\np a b 100 12 1\n[VALVES]\nv b c 8 PRV 0\n[PUMPS]\nu c d HEAD 5\n", "diameter", "a~b=12 b~c=8 c~d=1")]
    [InlineData("<NUMBER OF NODES> 2\n~\tfrom\tto\tfree time\t;\n1 2 3;\n2 1 4;\n", "free time", "1~2=7")]
    [InlineData("*Vertices 3\n*Edges\n1 2 2.5 c Red\n2 3 c Blue\n", "weight", "1~2=2.5 2~3=1")]
    [InlineData("*Vertices 2\n*Matrix\n0 3\n3 0\n", "weight", "1~2=3")]
    [InlineData(Market + "2 2 2\n1 2 3\n2 1 3\n", "weight", "1~2=3")]
    [InlineData(Market + "2 2 2\n1 2 3\n2 1 4\n", "weight", "1~2=7")]
    [InlineData("p sp 2 2\na 1 2 3\na 2 1 3\n", "weight", "1~2=6")]
    [InlineData("p edge 2 1\ne 1 2 3\ne 2 1 3\n", "weight", "1~2=3")]
    [InlineData("3 2 1\n2 5\n1 5 3 6\n2 6\n", "weight", "1~2=5 2~3=6")]
    [InlineData("dl n=2 data:\n0 3\n3 0\n", "weight", "1~2=3")]
    public void A_link_costs_its_attribute(string file, string name, string costs)
    {
        file = file.Replace('\'', '"');

        Assert.Equal(costs, Read(file, $"costColumn={name}").PricedLinks());
        Assert.Null(Read(file).Network!.LinkCosts);
        Assert.Equal("invalid_option", Refusal(file, "costColumn=absent").Code);
    }

    [Fact]
    public void A_rating_of_zero_is_pointed_out_since_it_means_no_limit() => Assert.Equal(
        "zero_weights", Read("mpc.bus = [1 3; 2 1];\nmpc.branch = [1 2 0 0 0 0];", "costColumn=rateA").WarningCodes());

    [Theory]
    [InlineData("graph {\na -- b [weight=dear] }", 2)]
    [InlineData(Market + "3 3 2\n1 2 -3\n2 3 1\n", 3)]
    public void A_bad_cost_is_refused_with_its_line(string file, long line)
    {
        var error = Refusal(file, "costColumn=weight");

        Assert.Equal(("invalid_cost", line), (error.Code, error.Line));
    }

    [Theory]
    [InlineData("graph { a -- b [cost=2] }")]
    [InlineData("graph [ edge [ source 1 target 2 cost 2 ] ]")]
    [InlineData("[{'from': 1, 'to': 2, 'cost': 2}]")]
    [InlineData("<graphml><key id='d' for='edge' attr.name='cost'/><edge source='a' target='b'/></graphml>")]
    public void A_cost_that_was_not_asked_for_is_pointed_out(string file) =>
        Assert.Equal("cost_column_unused", Read(file.Replace('\'', '"')).WarningCodes());

    [Theory]
    [InlineData(
        "<graphml><key id='d' attr.name='x'/><key id='e' attr.name='Y'/>"
        + "<node id='a'><data key='d'>1</data><data key='e'>2</data></node><node id='b'/></graphml>",
        false)]
    [InlineData(
        "<graphml><node id='n'><data key='g'>"
        + "<y:Geometry x='1' y='2'/><y:NodeLabel>a</y:NodeLabel></data></node></graphml>",
        false)]
    [InlineData("<gexf><node id='0' label='a'><viz:position x='1' y='2' z='0'/></node></gexf>", false)]
    [InlineData(
        "<gexf><attributes class='node'><attribute id='0' title='lng'/><attribute id='1' title='lat'/></attributes>"
        + "<node id='a'>"
        + "<attvalue for='0' value='1'/><attvalue for='1' value='2'/><viz:position x='70' y='80'/></node></gexf>",
        true)]
    [InlineData("graph [ node [ id 0 label 'a' graphics [ x 1 y 2 w 30 ] LabelGraphics [ x 9 ] ] ]", false)]
    [InlineData("graph [ node [ id 0 label 'a' Latitude 2 Longitude 1 ] ]", true)]
    [InlineData("graph [ node [ id 0 label 'a' pos 1 pos 2 ] ]", false)]
    [InlineData("{'nodes': [{'id': 'a', 'lon': 1, 'lat': 2}, {'id': 'b'}], 'links': []}", true)]
    [InlineData("{'nodes': [{'id': 'a', 'pos': [1, 2]}], 'links': []}", false)]
    [InlineData("{'elements': {'nodes': [{'data': {'id': 'a'}, 'position': {'y': 2, 'x': 1}}], 'edges': []}}", false)]
    [InlineData("graph { a [pos='1,2!']; a -- b [pos='5,5 6,6'] }", false)]
    [InlineData("*Vertices 2\n1 a 1 2 0.5\n2 b 0 0\n*Edges\n", false)]
    [InlineData("[JUNCTIONS]\na\nb\n[COORDINATES]\na 1 2\nz 3 4\n[PIPES]\np a b\n", false)]
    public void A_node_keeps_its_position(string file, bool isGeographic)
    {
        var upload = Read(file.Replace('\'', '"'));

        Assert.Equal(("a@1,2", isGeographic), (upload.PlacedNodes(), upload.Network!.Positions!.IsGeographic));
    }

    [Theory]
    [InlineData(
        "<graphml><graph edgedefault='{0}'><edge source='a' target='b'/></graph></graphml>", "directed", "undirected")]
    [InlineData(
        "<gexf><graph defaultedgetype='{0}'><edge source='a' target='b'/></graph></gexf>", "directed", "undirected")]
    [InlineData("graph [ directed {0} edge [ source 1 target 2 ] ]", "1", "0")]
    [InlineData("{'directed': {0}, 'links': [[1, 2]]}", "true", "false")]
    [InlineData("{0} { a -> b }", "digraph", "graph")]
    [InlineData("*Vertices 2\n*Arcs\n{0}1 2\n", "", "*Edges\n")]
    [InlineData("p sp 2 1\n{0} 1 2\n", "a", "e")]
    public void Direction_is_reported_where_it_is_declared(string file, string directed, string undirected)
    {
        bool IsDirected(string word) => Read(file.Replace("{0}", word).Replace('\'', '"')).Report!.IsDirected;

        Assert.Equal((true, false), (IsDirected(directed), IsDirected(undirected)));
    }
}
