using System.Text;
using Parquet;
using Parquet.Schema;

namespace NetAttack.Formats.Tests.Support;

/// <summary>Writes the formats that are not one text. A link's weight is its place in the list, from 1.</summary>
internal static class BinaryForms
{
    public static byte[] GraphTool(DrawnGraph graph, bool isBigEndian = false)
    {
        List<byte> bytes = [.. "⛾ gt"u8, 1, (byte)(isBigEndian ? 1 : 0)];
        void Add(byte[] number) => bytes.AddRange(isBigEndian ? number.Reverse() : number);
        void Count(long count) => Add(BitConverter.GetBytes(count));
        void Text(string text)
        {
            Count(Encoding.UTF8.GetByteCount(text));
            bytes.AddRange(Uploads.Utf8(text));
        }
        void Map<T>(byte owner, string name, byte type, IEnumerable<T> values, Action<T> write)
        {
            bytes.Add(owner);
            Text(name);
            bytes.Add(type);
            values.ToList().ForEach(write);
        }

        Text("made up");
        bytes.Add(1);
        Count(graph.Names.Length);
        var bySource = graph.Edges.Index().ToLookup(edge => edge.Item.From);
        foreach (var node in graph.Nodes)
        {
            Count(bySource[node].Count());
            bytes.AddRange(bySource[node].Select(edge => (byte)edge.Item.To));
        }
        Count(5);
        Map(0, "model", 14, ["a pickle"], Text);
        var edgesInFileOrder = graph.Nodes.SelectMany(node => bySource[node]);
        Map(2, "weight", 2, edgesInFileOrder, edge => Add(BitConverter.GetBytes(edge.Index + 1)));
        Map(1, "demand", 4, graph.Nodes, node => Add(BitConverter.GetBytes((double)node)));
        Map(1, "name", 6, graph.Names, Text);
        Map(1, "_pos", 11, graph.Nodes, node =>
        {
            Count(2);
            Add(BitConverter.GetBytes(node + 0.5));
            Add(BitConverter.GetBytes(-1.0));
        });
        return [.. bytes];
    }

    public static (string Name, byte[] Content)[] Netzschleuder(DrawnGraph graph)
    {
        string Escaped(int node) => graph.Names[node].Replace("\"", "\"\"");
        var edges = graph.Edges.Select((edge, at) => $"{edge.From},{edge.To},{at + 1}\n");
        var nodes = graph.Nodes.Select(node => $"{node},\"{Escaped(node)}\",\"array([{node}.5, -1. ])\"\n");
        return
        [
            ("edges.csv", Uploads.Utf8("# source, target, weight\n" + string.Concat(edges))),
            ("nodes.csv", Uploads.Utf8("# index, name, _pos\n" + string.Concat(nodes))),
            ("gprops.csv", Uploads.Utf8("# prop_name, value\nname,grove\n")),
        ];
    }

    /// <summary>A symmetric matrix.</summary>
    public static (string Name, byte[] Content)[] SciPy(DrawnGraph graph, string layout)
    {
        var bothWays = graph.Edges
            .SelectMany((edge, at) => new[] { (edge.From, edge.To, at + 1), (edge.To, edge.From, at + 1) });
        List<(int Row, int Column, int Weight)> cells = [.. bothWays.Order()];
        var size = graph.Names.Length;
        var weights = cells.Select(cell => cell.Weight);
        var starts = Enumerable.Range(0, size + 1).Select(row => cells.Count(cell => cell.Row < row));
        var offsets = cells.Select(cell => cell.Column - cell.Row).Distinct().ToList();
        int WeightAt(int row, int column) => cells.Find(cell => cell.Row == row && cell.Column == column).Weight;
        var diagonals = offsets.SelectMany(offset => graph.Nodes.Select(column => WeightAt(column - offset, column)));
        (string, byte[])[] arrays = layout switch
        {
            "coo" =>
            [
                Array("row", cells.Select(cell => cell.Row)), Array("col", cells.Select(cell => cell.Column)),
                Array("data", weights),
            ],
            "dia" => [Array("offsets", offsets), Array("data", diagonals, $"{offsets.Count}, {size}")],
            _ =>
            [
                Array("indptr", starts), Array("indices", cells.Select(cell => cell.Column)),
                Array("data", weights, layout == "bsr" ? $"{cells.Count}, 1, 1" : null),
            ],
        };
        return [.. arrays, Array("shape", [size, size]), Array("format", "|S3", "", Uploads.Utf8(layout))];
    }

    public static (string, byte[]) Array(string name, IEnumerable<int> values, string? shape = null) =>
        Array(name, "<i4", shape ?? $"{values.Count()},", [.. values.SelectMany(BitConverter.GetBytes)]);

    public static (string, byte[]) Array(string name, string type, string shape, byte[] data)
    {
        var header = Uploads.Utf8($"{{'descr': '{type}', 'fortran_order': False, 'shape': ({shape}), }}\n");
        return ($"{name}.npy", [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. data]);
    }

    /// <summary>
    /// By another implementation, in several row groups, with a codec and encodings chosen at random.
    /// </summary>
    public static byte[] ParquetOf(DrawnGraph graph, Random random) =>
        WriteParquet(graph, random).GetAwaiter().GetResult();

    private static async Task<byte[]> WriteParquet(DrawnGraph graph, Random random)
    {
        CompressionMethod[] codecs =
        [
            CompressionMethod.None, CompressionMethod.Snappy, CompressionMethod.Gzip, CompressionMethod.Zstd,
            CompressionMethod.Brotli,
        ];
        var options = new ParquetOptions { CompressionMethod = random.GetItems(codecs, 1)[0] };
        if (random.Next(2) == 0) options.ColumnEncodingHints["source"] = EncodingHint.Dictionary;
        options.ColumnEncodingHints["weight"] = random.GetItems(Enum.GetValues<EncodingHint>(), 1)[0];
        DataField[] fields =
        [
            new DataField<long>("weight"), new DataField<string>("source"), new DataField<string>("target"),
            new DataField<double?>("load"),
        ];
        using var output = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), output, options))
        {
            foreach (var rows in graph.NamedEdges.Index().Chunk(25))
            {
                using var group = writer.CreateRowGroup();
                await group.WriteAsync<long>(fields[0], rows.Select(row => row.Index + 1L).ToArray().AsMemory());
                await group.WriteAsync(fields[1], rows.Select(row => row.Item.From).ToArray());
                await group.WriteAsync(fields[2], rows.Select(row => row.Item.To).ToArray());
                await group.WriteAsync<double>(
                    fields[3], rows.Select(row => row.Index % 3 == 0 ? default(double?) : 0.5).ToArray().AsMemory());
            }
        }
        return output.ToArray();
    }
}
