using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Formats.Tests.Support;

namespace NetAttack.Formats.Tests.Networks;

public sealed class NetworkCodecTests
{
    /// <summary>The edge a–bc, costs 2 and 0.5, and bc protected. Every release must read these bytes.</summary>
    private const string VersionOne =
        "4E41544B" + "01000000" + "03000000" + "02000000" + "01000200" + "03000000" + "616263" + "00000000" + "00000000"
        + "03000000" + "000000000100000002000000" + "02000000" + "0100000000000000"
        + "02000000" + "0000000000000040000000000000E03F" + "01000000" + "01000000";

    /// <summary>The same network, packed.</summary>
    private const string VersionThree =
        "4E41544B" + "03000000" + "03000000" + "02000000" + "01000200" + "03000000" + "616263" + "00000000" + "00000000"
        + "02000000" + "01000000" + "05000000" + "0303" + "0303" + "01"
        + "02000000" + "0000000000000040000000000000E03F" + "01000000" + "01000000" + "0000" + "00000000" + "00000000"
        + "00000000";

    /// <summary>
    /// That network with demands 0 and 2 in MW of power, a unlimited, and two circuits named p and q.
    /// </summary>
    private const string VersionFour =
        "4E41544B" + "04000000" + "03000000" + "02000000" + "01000200" + "03000000" + "616263" + "00000000" + "00000000"
        + "02000000" + "01000000" + "05000000" + "0303" + "0303" + "01"
        + "02000000" + "0000000000000040000000000000E03F" + "01000000" + "01000000"
        + "0000" + "00000000" + "00000000" + "00000000"
        + "01000000" + "02000000" + "00000000000000000000000000000040"
        + "02000000" + "02000000" + "000000000000F07F0000000000000000"
        + "05000000" + "01000000" + "02000000" + "03000000" + "02000000" + "4D57" + "04000000" + "02000000"
        + "06000000" + "02000000" + "0000000002000000" + "02000000" + "01000100" + "02000000" + "7071"
        + "00000000" + "00000000" + "00000000";

    [Theory]
    [InlineData("{0}", 1)]
    [InlineData("{0}000000007", 1)]
    [InlineData("a rather long name for a town, Köln {0}", 2)]
    public void A_network_reads_back_the_same(string pattern, double cost)
    {
        string Name(int node) => string.Format(null, pattern, node + 1);
        var edges = string.Concat(Enumerable.Range(1, 40_000).Select(node => $"{Name(node)}\t{Name(node / 3)}\n"));
        var network = Uploads.Read(edges, nodes: $"id\tcost\tprotected\n{Name(7)}\t{cost}\tyes\n").Network!;
        using var stream = new MemoryStream();

        NetworkCodec.WritePacked(network, stream);
        stream.Position = 0;
        var stored = NetworkCodec.Read(stream);

        var ids = Enumerable.Range(0, network.Names.Count).Select(node => network.Names[node]).ToList();
        Assert.Equal(Enumerable.Range(0, 40_001), stored.Names.Find(ids));
        Assert.Equal([-1, -1, -1], stored.Names.Find(["", "01", "99999999999"]));
        Assert.Equal(network.Graph.Offsets, stored.Graph.Offsets);
        Assert.Equal(network.Graph.Adjacency, stored.Graph.Adjacency);
        Assert.Equal(network.Costs, stored.Costs);
        Assert.Equal(Name(7), stored.Names[Assert.Single(stored.Protected)]);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(300, 40_000)]
    [InlineData(3_000_000, 100_000)]
    public void A_packed_graph_reads_back_the_same_and_is_smaller(int nodes, int edges)
    {
        var builder = new GraphBuilder();
        var random = new Random(1);
        for (var edge = 0; edge < edges; edge++) builder.Add(random.Next(nodes), random.Next(nodes));
        var graph = builder.Build(nodes).Graph;
        using var stream = new MemoryStream();

        NetworkCodec.WritePacked(new Network(graph, NodeNames.Numbered(nodes), Costs: null, Protected: []), stream);
        var bytes = stream.ToArray();
        var stored = NetworkCodec.Read(new MemoryStream(bytes)).Graph;

        Assert.True(graph.Offsets.AsSpan().SequenceEqual(stored.Offsets));
        Assert.True(graph.Adjacency.AsSpan(0, 2 * graph.EdgeCount).SequenceEqual(stored.Adjacency));
        Assert.InRange(bytes.Length, 0, 100 + (2.1 * nodes) + (4 * graph.EdgeCount));
        Assert.Equal(nodes, NetworkCodec.ReadNames(new MemoryStream(bytes[..NetworkCodec.BytesUpToEndOfRange])).Count);
        Assert.Throws<EndOfStreamException>(() => NetworkCodec.Read(new MemoryStream(bytes[..(bytes.Length / 2)])));
    }

    [Fact]
    public void Packed_numbers_of_every_length_read_back_the_same()
    {
        int[] numbers =
            [.. Enumerable.Range(0, 31).SelectMany(bit => new[] { (1 << bit) - 1, 1 << bit }), int.MaxValue];
        using var stream = new MemoryStream();
        var writer = new PackedNumbers.Writer(stream, expectedCount: 3);
        foreach (var number in numbers) writer.Write(number);
        writer.Flush();

        stream.Position = 0;
        var reader = new PackedNumbers.Reader(stream);
        foreach (var number in numbers) Assert.Equal(number, reader.Read());
    }

    [Theory]
    [InlineData(VersionOne)]
    [InlineData(VersionThree)]
    [InlineData(VersionFour)]
    public void A_stored_version_stays_readable(string stored)
    {
        var network = NetworkCodec.Read(new MemoryStream(Convert.FromHexString(stored)));

        Assert.Equal(("a", "bc", 1), (network.Names[0], network.Names[1], network.Graph.EdgeCount));
        Assert.Equal([2, 0.5], network.Costs!);
        Assert.Equal([1], network.Protected);
    }

    [Fact]
    public void A_network_without_costs_of_links_or_positions_is_written_as_version_one()
    {
        using var stream = new MemoryStream();

        NetworkCodec.Write(Uploads.Read("a bc\n", nodes: "id,cost,protected\na,2,no\nbc,0.5,yes\n").Network!, stream);

        Assert.Equal(VersionOne, Convert.ToHexString(stream.ToArray()));
    }

    [Theory]
    [InlineData("costColumn=3", null)]
    [InlineData("", "id,x,y\na,1,2\n")]
    [InlineData("costColumn=3", "id,lon,lat\nb,1,2\n")]
    public void Costs_of_links_and_positions_read_back_the_same(string options, string? nodes)
    {
        var network = Uploads.Read("a b 2.5\nb c 4\n", options, nodes).Network!;
        foreach (var write in (Action<Network, Stream>[])[NetworkCodec.Write, NetworkCodec.WritePacked])
        {
            using var stream = new MemoryStream();

            write(network, stream);
            stream.Position = 0;
            var stored = NetworkCodec.Read(stream);

            Assert.Equal(network.LinkCosts, stored.LinkCosts);
            Assert.Equal(network.Positions?.X, stored.Positions?.X);
            Assert.Equal(network.Positions?.Y, stored.Positions?.Y);
            Assert.Equal(network.Positions?.IsGeographic, stored.Positions?.IsGeographic);
        }
    }

    [Fact]
    public void Only_a_network_with_demand_circuits_or_names_of_links_is_written_as_version_four()
    {
        const string Nodes = "id,cost,protected,demand (MW),supply\na,2,no,,true\nbc,0.5,yes,2,\n";
        var upload = Uploads.Read("from,to,name\na,bc,p\nbc,a,q\n", "parallel=keep", Nodes);
        var plain = upload.Network! with { Demand = null, Supply = null, Circuits = null, LinkNames = null };
        static string Packed(Network network)
        {
            using var stream = new MemoryStream();
            NetworkCodec.WritePacked(network, stream);
            return Convert.ToHexString(stream.ToArray());
        }

        var stored = upload with { Network = NetworkCodec.Read(new MemoryStream(Convert.FromHexString(VersionFour))) };

        Assert.Equal(VersionThree, Packed(plain));
        Assert.Equal(VersionFour, Packed(upload.Network));
        Assert.Equal(("a+∞ bc-2", "a~bc×2[p,q]"), (stored.Amounts(), stored.Circuits()));
        Assert.Equal(("MW", Commodity.Power), (stored.Network.DemandUnit, stored.Network.Commodity));
    }

    [Fact]
    public void Names_are_read_without_the_graph() =>
        Assert.Equal("bc", NetworkCodec.ReadNames(new MemoryStream(Convert.FromHexString(VersionOne)[..35]))[1]);

    [Fact]
    public void A_later_version_or_a_cut_stream_is_an_error()
    {
        var bytes = Convert.FromHexString(VersionOne);
        Assert.Throws<EndOfStreamException>(() => NetworkCodec.Read(new MemoryStream(bytes[..^1])));

        bytes[4] = 5;
        Assert.Contains(
            "version 5", Assert.Throws<InvalidDataException>(() => NetworkCodec.Read(new MemoryStream(bytes))).Message);
    }
}
