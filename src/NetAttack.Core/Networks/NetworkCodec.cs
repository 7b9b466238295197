using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Networks;

/// <summary>
/// The stored form of a network, little-endian: a mark and a version, the names, the graph's two arrays, the costs and the
/// protected nodes. Arrays are stored as they lie in memory, so that reading them back is a copy.
/// Version 2, which only a network with links' costs or positions needs, adds those at the end.
/// </summary>
internal static class NetworkCodec
{
    private const int Mark = 0x4B54_414E; // "NATK"
    private const int Plain = 1, Extended = 2;
    private const int BlockBytes = 1 << 20;

    private enum NameKind { Range = 1, Sparse = 2, Text = 3 }

    public static void Write(Network network, Stream stream)
    {
        var version = network is { LinkCosts: null, Positions: null } ? Plain : Extended;
        WriteValues(stream, [Mark, version]);
        WriteNames(stream, network.Names);
        WriteArray<int>(stream, network.Graph.Offsets);
        WriteArray<int>(stream, network.Graph.Adjacency.AsSpan(0, network.Graph.Offsets[^1]));
        WriteArray<double>(stream, network.Costs);
        WriteArray<int>(stream, network.Protected);
        if (version == Plain) return;
        WriteValues(stream, [network.LinkCosts is not null, network.Positions is { IsGeographic: true }]);
        WriteArray<double>(stream, network.LinkCosts);
        WriteArray<double>(stream, network.Positions?.X);
        WriteArray<double>(stream, network.Positions?.Y);
    }

    public static Network Read(Stream stream)
    {
        var version = ReadVersion(stream);
        var names = ReadNamesSection(stream);
        var graph = new Graph(ReadArray<int>(stream), ReadArray<int>(stream));
        var costs = ReadArray<double>(stream);
        var network = new Network(graph, names, costs.Length == 0 ? null : costs, ReadArray<int>(stream));
        if (version == Plain) return network;

        var (hasLinkCosts, isGeographic) = (ReadValue<bool>(stream), ReadValue<bool>(stream));
        var (linkCosts, x, y) = (ReadArray<double>(stream), ReadArray<double>(stream), ReadArray<double>(stream));
        return network with
        {
            LinkCosts = hasLinkCosts ? linkCosts : null,
            Positions = x.Length == 0 ? null : new Positions(x, y, isGeographic),
        };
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
        return version is Plain or Extended
            ? version
            : throw new InvalidDataException($"The network is stored in version {version}; this release reads up to {Extended}.");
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

    private static void WriteArray<T>(Stream stream, ReadOnlySpan<T> values) where T : unmanaged
    {
        WriteValues(stream, [values.Length]);
        WriteValues(stream, values);
    }

    // A span of bytes ends at 2 GiB, so arrays go in slices.
    private static void WriteValues<T>(Stream stream, ReadOnlySpan<T> values) where T : unmanaged
    {
        for (; values.Length > BlockBytes; values = values[BlockBytes..]) stream.Write(MemoryMarshal.AsBytes(values[..BlockBytes]));
        stream.Write(MemoryMarshal.AsBytes(values));
    }

    private static T[] ReadArray<T>(Stream stream) where T : unmanaged
    {
        var array = LargeArray.Uninitialized<T>(ReadValue<int>(stream));
        for (var rest = array.AsSpan(); !rest.IsEmpty; rest = rest[Math.Min(rest.Length, BlockBytes)..])
            stream.ReadExactly(MemoryMarshal.AsBytes(rest[..Math.Min(rest.Length, BlockBytes)]));
        return array;
    }

    private static T ReadValue<T>(Stream stream) where T : unmanaged
    {
        T value = default;
        stream.ReadExactly(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }
}
