using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Demand, supply, links' names and circuits, in each graph format that has attributes.</summary>
public sealed class GraphAttributeTests
{
    [Theory]
    [InlineData("""
        <graphml><key id='d' for='node' attr.name='demand'><default>2</default></key>
        <key id='s' for='node' attr.name='supply'/><key id='c' for='edge' attr.name='circuits'/>
        <key id='u' for='edge' attr.name='in_service'><default>false</default></key><graph>
        <node id='a'><data key='s'>true</data><data key='d'>0</data></node><node id='b'/><node id='c'/>
        <edge id='P1' source='a' target='b'><data key='c'>2</data><data key='u'>true</data></edge>
        <edge id='P2' source='b' target='c'><data key='u'>true</data></edge><edge source='a' target='c'/>
        </graph></graphml>
        """)]
    [InlineData("""
        <gexf><graph><attributes class='node'><attribute id='0' title='demand'><default>2</default></attribute>
        <attribute id='1' title='supply'/></attributes><attributes class='edge'><attribute id='0' title='circuits'/>
        <attribute id='1' title='status'/></attributes><nodes><node id='a'><attvalues><attvalue for='0' value='0'/>
        <attvalue for='1' value='true'/></attvalues></node><node id='b'/><node id='c'/></nodes><edges>
        <edge id='P1' source='a' target='b'><attvalues><attvalue for='0' value='2'/></attvalues></edge>
        <edge id='P2' source='b' target='c'/><edge source='a' target='c'><attvalue for='1' value='planned'/></edge>
        </edges></graph></gexf>
        """)]
    [InlineData("""
        graph [ node [ id 0 label 'a' supply 'true' ] node [ id 1 label 'b' demand 2 ] node [ id 2 label 'c' demand 2 ]
        edge [ source 0 target 1 id 'P1' circuits 2 ] edge [ id 1 source 1 target 2 name 'P2' ]
        edge [ source 0 target 2 in_service 0 ] ]
        """)]
    [InlineData("""
        graph { a [supply=true]; b, c [demand=2]; a -- b [id=P1 circuits=2]; b -- c [name=P2]; a -- c [in_service=no] }
        """)]
    [InlineData("""
        {'nodes': [{'id': 'a', 'supply': true}, {'id': 'b', 'demand': 2}, {'id': 'c', 'demand': 2}],
         'links': [{'source': 'a', 'target': 'b', 'id': 'P1', 'num_parallel': 2},
                   {'source': 'b', 'target': 'c', 'name': 'P2'}, {'source': 'a', 'target': 'c', 'in_service': false}]}
        """)]
    [InlineData("""
        {'nodes': [{'id': 'a', 'supply': true}, {'id': 'b', 'demand': 2}, {'id': 'c', 'demand': 2}],
         'adjacency': [[{'id': 'b', 'name': 'P1', 'circuits': 2}, {'id': 'c', 'in_service': false}],
                       [{'id': 'a', 'name': 'P1', 'circuits': 2}, {'id': 'c', 'name': 'P2'}], [{'id': 'b'}]]}
        """)]
    [InlineData("""
        [{'numberVerification': []}, {'edgeAttributes': [{'po': 7, 'n': 'name', 'v': 'P1'},
          {'po': 7, 'n': 'circuits', 'v': '2'}, {'po': 8, 'n': 'name', 'v': 'P2'}]},
         {'edges': [{'@id': 7, 's': 0, 't': 1}]}, {'nodes': [{'@id': 0, 'n': 'a'}, {'@id': 1, 'n': 'b'}]},
         {'nodes': [{'@id': 2, 'n': 'c'}]}, {'edges': [{'@id': 8, 's': 1, 't': 2}]},
         {'nodeAttributes': [{'po': 0, 'n': 'supply', 'v': 'true'}, {'po': 1, 'n': 'demand', 'v': '2'},
          {'po': 2, 'n': 'demand', 'v': '2'}]}]
        """)]
    [InlineData("""
        [{'CXVersion': '2.0'}, {'nodes': [{'id': 0, 'v': {'n': 'a', 'supply': true}},
          {'id': 1, 'v': {'name': 'b', 'demand': 2}}, {'id': 2, 'v': {'n': 'c', 'demand': 2}}]},
         {'edges': [{'id': 0, 's': 0, 't': 1, 'v': {'name': 'P1', 'circuits': 2}},
          {'id': 1, 's': 1, 't': 2, 'v': {'name': 'P2'}}]}]
        """)]
    public void Every_format_gives_the_same_network(string file)
    {
        var upload = Read(Maps.Json(file));

        Assert.Equal(("a~b×2[P1] b~c[P2]", "a+∞ b-2 c-2"), (upload.Circuits(), upload.Amounts()));
    }

    [Theory]
    [InlineData("{'columns': ['from', 'to', 'name', 'circuits'], 'data': [['a', 'b', 'P1', 2]]}")]
    [InlineData("{'source': {'0': 'a'}, 'target': {'0': 'b'}, 'name': {'0': 'P1'}, 'circuits': {'0': 2}}")]
    public void The_layouts_of_pandas_name_links(string file) =>
        Assert.Equal("a~b×2[P1]", Read(Maps.Json(file)).Circuits());

    [Fact]
    public void A_property_of_graph_tool_may_be_a_demand_or_a_name()
    {
        var graph = new DrawnGraph(["a", "b"], [(0, 1)]);

        var upload = Read(BinaryForms.GraphTool(graph), "idColumn=weight");

        Assert.Equal(("a~b[1]", "b-1"), (upload.Circuits(), upload.Amounts()));
    }

    [Theory]
    [InlineData("<graphml><graph><edge id='ID' source='a' target='b'/></graph></graphml>", "e0")]
    [InlineData("<graphml><graph><edge id='ID' source='a' target='b'/></graph></graphml>", "n2::e14")]
    [InlineData("<gexf><graph><edge id='ID' source='a' target='b'/></graph></gexf>", "0")]
    [InlineData("graph [ edge [ id ID source 'a' target 'b' ] ]", "12")]
    [InlineData("digraph { a -> b [id=ID] }", "edge1")]
    [InlineData("[{'id': 'ID', 'from': 'a', 'to': 'b'}]", "0b1e4c52-7d3a-4f6e-9a10-5c2d8e7f3b41")]
    public void An_id_that_an_exporter_made_up_is_kept_only_on_request(string form, string id)
    {
        var file = Maps.Json(form.Replace("ID", id));

        Assert.Null(Read(file).Network!.LinkNames);
        Assert.Equal($"a~b[{id}]", Read(file, "idColumn=id").Circuits());
    }

    [Theory]
    [InlineData("<graphml><graph><edge source='1' target='1.0'/></graph></graphml>", "1~1.0")]
    [InlineData("<gexf><graph><edge source='1' target='1.0'/></graph></gexf>", "1~1.0")]
    [InlineData("*Vertices 2\n1 '1'\n2 '1.0'\n*Edges\n1 2\n", "1~1.0")]
    [InlineData("[['1', '1.0']]", "1~1.0")]
    [InlineData("[[1, 2], [1.0, 3]]", "1~2 1~3")]
    public void Ids_that_are_text_stay_apart_and_numbers_do_not(string file, string drawing) =>
        Assert.Equal(drawing, Read(Maps.Json(file)).Drawing());
}
