using System.Runtime.InteropServices;
using System.Text;
using NetAttack.Core.Graphs;
using static NetAttack.Core.Networks.StoredArrays;

namespace NetAttack.Core.Networks;

/// <summary>The stored form of a network, little-endian. Each version adds to the one before it.</summary>
/// <remarks>
/// Version 1 is a mark and the version, the nodes' names, the graph's two arrays, the costs and the protected nodes.
/// Version 2 adds links' costs and positions at the end. Version 3 holds the graph as a <see cref="PackedGraph"/>.
/// Version 4 ends with tagged sections for demand, supply, circuits, links' names and arcs. Only a network that has
/// one of those is written in it.
/// </remarks>
internal static class NetworkCodec
{
    /// <summary>All that <see cref="ReadNames"/> needs where the names are consecutive numbers.</summary>
    public const int BytesUpToEndOfRange = (3 * sizeof(int)) + sizeof(long) + sizeof(int);

    private const int Mark = 0x4B54_414E; // "NATK"
    private const int Plain = 1;
    private const int Extended = 2;
    private const int Packed = 3;
    private const int Sectioned = 4;

    private enum NameKind { Range = 1, Sparse = 2, Text = 3 }

    private enum Section
    {
        End = 0,
        Demand = 1,
        Supply = 2,
        DemandUnit = 3,
        Commodity = 4,
        Circuits = 5,
        LinkNames = 6,
        Arcs = 7,
        ArcCosts = 8,
        ArcCircuits = 9,
        ArcNames = 10,
    }

    /// <summary>In the lowest version that holds it. Stored hashes depend on these bytes.</summary>
    public static void Write(Network network, Stream stream) =>
        Write(network, stream, network is { LinkCosts: null, Positions: null } ? Plain : Extended);

    public static void WritePacked(Network network, Stream stream) => Write(network, stream, Packed);

    private static void Write(Network network, Stream stream, int leastVersion)
    {
        var needsSections = network is not { Demand: null, Supply: null, Circuits: null, LinkNames: null, Arcs: null };
        var version = needsSections ? Sectioned : leastVersion;
        WriteValues(stream, [Mark, version]);
        WriteNames(stream, network.Names);
        if (version >= Packed)
        {
            PackedGraph.Write(network.Graph, stream);
        }
        else
        {
            WriteArray<int>(stream, network.Graph.Offsets);
            WriteArray<int>(stream, network.Graph.Adjacency.AsSpan(0, network.Graph.Offsets[^1]));
        }
        WriteArray<double>(stream, network.Costs);
        WriteArray<int>(stream, network.Protected);
        if (version == Plain) return;
        WriteValues(stream, [network.LinkCosts is not null, network.Positions is { IsGeographic: true }]);
        WriteArray<double>(stream, network.LinkCosts);
        WriteArray<double>(stream, network.Positions?.X);
        WriteArray<double>(stream, network.Positions?.Y);
        if (version == Sectioned) WriteSections(network, stream);
    }

    public static Network Read(Stream stream)
    {
        var version = ReadVersion(stream);
        var names = ReadNamesSection(stream);
        var graph = version >= Packed
            ? PackedGraph.Read(stream)
            : new Graph(ReadArray<int>(stream), ReadArray<int>(stream));
        var costs = ReadArray<double>(stream);
        var network = new Network(graph, names, costs.Length == 0 ? null : costs, ReadArray<int>(stream));
        if (version == Plain) return network;

        var hasLinkCosts = ReadValue<bool>(stream);
        var isGeographic = ReadValue<bool>(stream);
        var linkCosts = ReadArray<double>(stream);
        var x = ReadArray<double>(stream);
        var y = ReadArray<double>(stream);
        network = network with
        {
            LinkCosts = hasLinkCosts ? linkCosts : null,
            Positions = x.Length == 0 ? null : new Positions(x, y, isGeographic),
        };
        return version == Sectioned ? ReadSections(network, stream) : network;
    }

    /// <summary>Reads no further than the names, which come first.</summary>
    public static NodeNames ReadNames(Stream stream)
    {
        ReadVersion(stream);
        return ReadNamesSection(stream);
    }

    private static int ReadVersion(Stream stream)
    {
        if (ReadValue<int>(stream) != Mark) throw new InvalidDataException("This is not a stored network.");
        var version = ReadValue<int>(stream);
        if (version is >= Plain and <= Sectioned) return version;
        throw new InvalidDataException(
            $"The network is stored in version {version}; this release reads up to {Sectioned}.");
    }

    private static void WriteSections(Network network, Stream stream)
    {
        WriteSection(stream, Section.Demand, network.Demand);
        WriteSection(stream, Section.Supply, network.Supply);
        WriteSection(stream, Section.Circuits, network.Circuits);
        if (network.DemandUnit is { } unit) WriteSection(stream, Section.DemandUnit, Encoding.UTF8.GetBytes(unit));
        if (network.Commodity is { } commodity)
        {
            WriteValues(stream, [Section.Commodity]);
            WriteValues(stream, [commodity]);
        }
        WriteLinkNames(stream, Section.LinkNames, network.LinkNames);
        if (network.Arcs is { } arcs)
        {
            WriteValues(stream, [Section.Arcs]);
            PackedDigraph.Write(arcs.Digraph, network.Graph, stream);
            WriteSection(stream, Section.ArcCosts, arcs.Costs);
            WriteSection(stream, Section.ArcCircuits, arcs.Circuits);
            WriteLinkNames(stream, Section.ArcNames, arcs.Names);
        }
        WriteValues(stream, [Section.End]);
    }

    private static void WriteLinkNames(Stream stream, Section section, LinkNames? names)
    {
        if (names is null) return;
        WriteSection(stream, section, names.Starts);
        WriteText(stream, names.Names);
    }

    private static LinkNames ReadLinkNames(Stream stream) => new(ReadArray<int>(stream), ReadText(stream));

    private static void WriteSection<T>(Stream stream, Section section, T[]? values) where T : unmanaged
    {
        if (values is null) return;
        WriteValues(stream, [section]);
        WriteArray<T>(stream, values);
    }

    private static Network ReadSections(Network network, Stream stream)
    {
        while (ReadValue<Section>(stream) is var section and not Section.End)
        {
            network = section switch
            {
                Section.Demand => network with { Demand = ReadArray<double>(stream) },
                Section.Supply => network with { Supply = ReadArray<double>(stream) },
                Section.DemandUnit => network with { DemandUnit = Encoding.UTF8.GetString(ReadArray<byte>(stream)) },
                Section.Commodity => network with { Commodity = ReadValue<Commodity>(stream) },
                Section.Circuits => network with { Circuits = ReadArray<int>(stream) },
                Section.LinkNames => network with { LinkNames = ReadLinkNames(stream) },
                Section.Arcs => network with { Arcs = new Arcs(PackedDigraph.Read(network.Graph, stream)) },
                Section.ArcCosts => network with { Arcs = network.Arcs! with { Costs = ReadArray<double>(stream) } },
                Section.ArcCircuits => network with { Arcs = network.Arcs! with { Circuits = ReadArray<int>(stream) } },
                Section.ArcNames => network with { Arcs = network.Arcs! with { Names = ReadLinkNames(stream) } },
                _ => throw new InvalidDataException($"This release does not know section {section} of the network."),
            };
        }
        return network;
    }

    private static NodeNames ReadNamesSection(Stream stream) => ReadValue<NameKind>(stream) switch
    {
        NameKind.Range => new RangeNames(ReadValue<long>(stream), ReadValue<int>(stream)),
        NameKind.Sparse => new SparseNames(ReadArray<long>(stream)),
        NameKind.Text => ReadText(stream),
        _ => throw new InvalidDataException("The stored network's names are damaged."),
    };

    private static void WriteNames(Stream stream, NodeNames names)
    {
        switch (names)
        {
            case RangeNames range:
                WriteValues(stream, [NameKind.Range]);
                WriteValues(stream, [range.First]);
                WriteValues(stream, [range.Count]);
                break;
            case SparseNames sparse:
                WriteValues(stream, [NameKind.Sparse]);
                WriteArray<long>(stream, sparse.Numbers);
                break;
            default:
                WriteValues(stream, [NameKind.Text]);
                WriteText(stream, names);
                break;
        }
    }

    // Text is a run of blocks, each an array of lengths and an array of bytes. An empty block ends it.
    private static void WriteText(Stream stream, NodeNames names)
    {
        Span<byte> scratch = stackalloc byte[NodeNames.ScratchBytes];
        List<ushort> lengths = [];
        List<byte> bytes = [];
        var node = 0;
        do
        {
            lengths.Clear();
            bytes.Clear();
            while (node < names.Count && bytes.Count < BlockBytes)
            {
                var name = names.Utf8(node++, scratch);
                lengths.Add((ushort)name.Length);
                bytes.AddRange(name);
            }
            WriteArray<ushort>(stream, CollectionsMarshal.AsSpan(lengths));
            WriteArray<byte>(stream, CollectionsMarshal.AsSpan(bytes));
        }
        while (lengths.Count > 0);
    }

    private static TextNames ReadText(Stream stream)
    {
        var names = new TextNames();
        while (true)
        {
            var lengths = ReadArray<ushort>(stream);
            var bytes = ReadArray<byte>(stream).AsSpan();
            if (lengths.Length == 0) return names;
            foreach (var length in lengths)
            {
                names.Add(bytes[..length]);
                bytes = bytes[length..];
            }
        }
    }
}
