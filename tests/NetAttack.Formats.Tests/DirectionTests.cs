using NetAttack.Core.Networks;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>The arcs that each kind of file gives. An apostrophe stands for a quote.</summary>
public sealed class DirectionTests
{
    private const string Mixed = "b>a b>c c>b";

    [Theory]
    [InlineData("digraph { b -> a -> a; b -> a }", "a>a b>a")]
    [InlineData("digraph { b -> a; b -- c }", Mixed)]
    [InlineData("*Vertices 3\n1 a\n2 b\n3 c\n*Edges\n2 3\n*Arcs\n2 1\n", Mixed)]
    [InlineData("*Vertices 3\n1 a\n2 b\n3 c\n*Arcslist\n2 1\n*Edgeslist\n2 3\n", Mixed)]
    [InlineData("<graphml><graph edgedefault='undirected'><edge source='b' target='c'/>"
        + "<edge source='b' target='a' directed='true'/></graph></graphml>", Mixed)]
    [InlineData("<graphml><graph edgedefault='directed'><node id='a'><graph edgedefault='undirected'>"
        + "<edge source='b' target='c'/></graph></node><edge source='b' target='a'/></graph></graphml>", Mixed)]
    [InlineData("<gexf><graph defaultedgetype='directed'><edge source='b' target='a'/>"
        + "<edge source='b' target='c' type='mutual'/></graph></gexf>", Mixed)]
    [InlineData("nodedef>name\na\nb\nc\nedgedef>node1,node2,directed\nb,a,true\nb,c,false\n", Mixed)]
    [InlineData("graph [ edge [ source 2 target 1 ] directed 1 ]", "2>1")]
    [InlineData("{'directed': true, 'links': [{'source': 'b', 'target': 'a'}]}", "b>a")]
    [InlineData("{'edges': [['b', 'a']], 'directed': true}", "b>a")]
    public void Declared_direction_is_kept_unasked(string file, string arcs) => Assert.Equal(arcs, ArcsOf(file, ""));

    [Theory]
    [InlineData("b a\nb c\nc b\n", Mixed)]
    [InlineData("target,source\na,b\n", "b>a")]
    [InlineData(",a,b,c\na,0,0,0\nb,1,0,1\nc,0,1,0\n", Mixed)]
    [InlineData("{'a': [], 'b': ['a', 'c'], 'c': ['b']}", Mixed)]
    public void A_plain_file_keeps_direction_on_request(string file, string arcs)
    {
        Assert.Null(Read(file.Replace('\'', '"')).Network!.Arcs);
        Assert.Equal(arcs, ArcsOf(file, "directed=true"));
    }

    [Theory]
    [InlineData("graph { 2 -- 1 }")]
    [InlineData("graph [ directed 0 edge [ source 2 target 1 ] ]")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n")]
    [InlineData("% sym unweighted\n2 1\n")]
    public void Links_that_are_marked_undirected_lead_both_ways(string file)
    {
        Assert.Equal("1>2 2>1", ArcsOf(file, "directed=true"));
        Assert.Equal("two_way_links", Read(file, "directed=true").WarningCodes());
    }

    [Theory]
    [InlineData("digraph { a -> b [w=2]; b -> a [w=3]; a -> b [w=4]; a -> a [w=5]; b -- c [w=7] }", "costColumn=w",
        "a>a$5 a>b$6 b>a$3 b>c$7 c>b$7")]
    [InlineData("{'a': {'b': 2}, 'b': {'a': 2, 'b': 4}}", "costColumn=weight&directed=true", "a>b$2 b>a$2 b>b$4")]
    [InlineData("digraph { a -> b; a -> b; b -> a; b -- c [circuits=3] }", "parallel=keep",
        "a>b*2 b>a*1 b>c*3 c>b*3")]
    [InlineData("digraph { a -> b [name=up]; b -> a [name=down]; b -- c [name=both] }", "",
        "a>b[up] b>a[down] b>c[both] c>b[both]")]
    public void Each_arc_has_its_own_values(string file, string options, string arcs) =>
        Assert.Equal(arcs, ArcsOf(file, options));

    [Fact]
    public void The_flag_makes_a_body_a_document_whose_nodes_costs_are_not_applied()
    {
        var upload = Read("""{"directed": true, "nodes": [{"id": "a", "cost": 4}], "edges": [["b", "a"]]}""");

        Assert.Equal("b>a", Describe(upload.Network!));
        Assert.Null(upload.Network!.Costs);
    }

    [Fact]
    public void A_long_mixed_file_has_exactly_its_arcs()
    {
        var random = new Random(1);
        HashSet<string> expected = [];
        List<string> lines = [];
        for (var row = 0; row < 3000; row++)
        {
            var source = $"n{random.Next(200)}";
            var target = $"n{random.Next(200)}";
            var isArc = random.Next(5) > 0;
            lines.Add($"<edge source='{source}' target='{target}' directed='{(isArc ? "true" : "false")}'/>");
            expected.Add($"{source}>{target}");
            if (!isArc) expected.Add($"{target}>{source}");
        }

        var found = ArcsOf($"<graphml><graph>{string.Concat(lines)}</graph></graphml>", "");

        Assert.Equal(expected.Order(StringComparer.Ordinal), found.Split(' '));
    }

    // The arcs are described after a round trip through their stored form.
    private static string ArcsOf(string file, string options)
    {
        using var stored = new MemoryStream();
        NetworkCodec.WritePacked(Read(file.Replace('\'', '"'), options).Network!, stored);
        stored.Position = 0;
        return Describe(NetworkCodec.Read(stored));
    }

    private static string Describe(Network undirected)
    {
        var network = undirected.AsDirected();
        var links = Enumerable.Range(0, network.Digraph!.LinkCount).Select(link =>
        {
            var (tail, head) = network.Digraph.Ends(link);
            var cost = network.LinkCosts is { } costs ? $"${costs[link]}" : "";
            var circuits = network.Circuits is { } counts ? $"*{counts[link]}" : "";
            var names = string.Concat(network.IdsOf(link).Select(id => $"[{id}]"));
            return $"{network.Names[tail]}>{network.Names[head]}{cost}{circuits}{names}";
        });
        return string.Join(' ', links.Order(StringComparer.Ordinal));
    }
}
