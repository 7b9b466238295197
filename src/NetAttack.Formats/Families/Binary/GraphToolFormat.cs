using System.Text;
using System.Text.Unicode;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// graph-tool's binary format: lists of neighbours, then property maps. A pickled property is passed over unread.
/// </summary>
internal sealed class GraphToolFormat : IGraphFormat
{
    private const int MostCoordinates = 8;
    private const byte OfGraph = 0;
    private const byte OfNodes = 1;
    private const byte OfLinks = 2;

    // The types of values: six of numbers, a string, vectors of each of those seven, and a pickle.
    private const byte Double = 4;
    private const byte LongDouble = 5;
    private const byte String = 6;
    private const byte Vectors = 7;
    private const byte Pickle = 14;

    private static ReadOnlySpan<byte> NumberSizes => [1, 2, 4, 8, 8, 16];

    public string Name => "gt";

    public bool Recognises(GraphFile file) => file.Binary?.StartsWith(Signatures.GraphTool) == true;

    public NetworkDraft Read(GraphFile file)
    {
        if (file.Binary is not { } bytes || !bytes.StartsWith(Signatures.GraphTool) || bytes.Byte() != 1)
            throw Faults.Malformed("Expected version 1 of graph-tool's binary format.");
        var draft = file.NewDraft(() => null);
        bytes.IsBigEndian = bytes.Byte() != 0;
        SkipValues(bytes, String, 1);
        draft.IsDirected = bytes.Byte() != 0;
        var count = Count(bytes, sizeof(long));
        draft.AddNodes(0, count);
        var linksStart = bytes.Position;
        var links = ReadLinks(bytes, count, (source, target) => draft.AddEdge(source, target));

        var nodes = new DeclaredNodes(draft);
        var coordinates = new List<(Axis Axis, byte Type, long Start)>();
        var hasCosts = false;
        for (var maps = Count(bytes, 1); maps > 0; maps--)
        {
            var owner = bytes.Byte();
            var name = Encoding.UTF8.GetString(Text(bytes));
            var type = bytes.Byte();
            if (owner > OfLinks || type > Pickle)
            {
                throw Faults.Malformed($"The property {Faults.Quote(name)} is of no known kind.");
            }
            var start = bytes.Position;
            if (owner == OfLinks && type is not LongDouble and <= String && draft.CostChoice.Offer(name) && !hasCosts)
            {
                hasCosts = true;
                ReadCosts(bytes, type, linksStart, count, draft.Costs!);
            }
            else if (owner == OfNodes && type == String && name is "label" or "name")
            {
                for (var node = 0; node < count; node++)
                {
                    (name == "label" ? nodes.Labels : nodes.Names).Set(node, Text(bytes));
                }
            }
            else if (owner == OfNodes && type is <= Double or (>= Vectors and <= Vectors + Double)
                && NodeCoordinates.AxisOf(name) is var axis and not Axis.None && coordinates.Count < MostCoordinates)
            {
                // The network's own positions come before the drawing that Netzschleuder adds as _pos.
                coordinates.Insert(name == "_pos" ? coordinates.Count : 0, (axis, type, start));
            }
            bytes.Position = start;
            SkipValues(bytes, type, owner == OfGraph ? 1 : owner == OfNodes ? count : links);
        }
        ReadPlaces(bytes, coordinates, count, draft);
        nodes.Finish();
        return draft;
    }

    /// <summary>Returns how many there are.</summary>
    private static long ReadLinks(ByteCursor bytes, long nodes, Action<int, int> link)
    {
        var size = nodes <= byte.MaxValue ? 1 : nodes <= ushort.MaxValue ? 2 : 4;
        var links = 0L;
        for (var node = 0; node < nodes; node++)
        {
            for (var left = Count(bytes, size); left > 0; left--, links++)
            {
                var other = bytes.Unsigned(size);
                link(node, other < (ulong)nodes
                    ? (int)other
                    : throw Faults.At("size_mismatch", $"There is no node {other}.", null));
            }
        }
        return links;
    }

    // The values are in the order of the links, so those are read again beside them.
    private static void ReadCosts(ByteCursor bytes, byte type, long linksStart, long nodes, LinkCosts costs)
    {
        var values = bytes.Fork(bytes.Position);
        bytes.Position = linksStart;
        ReadLinks(bytes, nodes, (source, target) =>
        {
            if (type == String) costs.Add(source, target, Text(values));
            else costs.Add(source, target, Number(values, type));
        });
    }

    private static void ReadPlaces(
        ByteCursor bytes, List<(Axis Axis, byte Type, long Start)> maps, long nodes, NetworkDraft draft)
    {
        var coordinates = new NodeCoordinates(draft);
        var cursors = maps.ConvertAll(map => bytes.Fork(map.Start));
        for (var node = 0; node < nodes && maps.Count > 0; node++)
        {
            foreach (var ((axis, type, _), values) in maps.Zip(cursors))
            {
                for (var left = type < Vectors ? 1 : Count(values, 1); left > 0; left--)
                    coordinates.Note(axis, Number(values, type % Vectors));
            }
            coordinates.Place(node);
        }
        coordinates.Finish();
    }

    private static long Count(ByteCursor bytes, int itemSize) => bytes.Expect(bytes.Signed(sizeof(long)), itemSize);

    private static double Number(ByteCursor bytes, int type) =>
        type == Double ? bytes.Real(8) : bytes.Signed(NumberSizes[type]);

    /// <summary>Empty if it is too long for a name, or is not text.</summary>
    private static ReadOnlySpan<byte> Text(ByteCursor bytes)
    {
        var length = Count(bytes, 1);
        var text = length <= ReadLimits.NameBytes ? bytes.Take((int)length) : default;
        bytes.Skip(length - text.Length);
        return Utf8.IsValid(text) && !text.Contains((byte)0) ? text : default;
    }

    private static void SkipValues(ByteCursor bytes, int type, long count)
    {
        if (type < String) bytes.Skip(count, NumberSizes[type]);
        for (; type >= String && count > 0; count--)
        {
            if (type is String or Pickle) bytes.Skip(Count(bytes, 1));
            else SkipValues(bytes, type - Vectors, Count(bytes, 1));
        }
    }
}
