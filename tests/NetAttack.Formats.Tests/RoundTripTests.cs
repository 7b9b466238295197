using System.Text;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class RoundTripTests
{
    private static readonly Func<string, byte[]>[] Encoders =
    [
        Utf8,
        text => [.. Encoding.UTF8.Preamble, .. Utf8(text)],
        text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        Encoding.BigEndianUnicode.GetBytes,
        Encoding.Latin1.GetBytes,
    ];

    private static readonly Func<byte[], byte[]>[] Packers =
    [
        bytes => bytes,
        Packs.Gzip,
        Packs.Bzip2,
        Packs.Zstd,
        bytes => Packs.Xz(bytes),
        bytes => Packs.Zip(("README.txt", Utf8("read me")), ("data/graph", bytes)),
        bytes => Packs.Gzip(Packs.Tar(("data/graph", bytes), ("data/LICENSE", Utf8("do as you like")))),
    ];

    [Theory]
    [MemberData(nameof(Forms.Names), MemberType = typeof(Forms))]
    public void Any_graph_reads_back_the_same(string name)
    {
        var form = Forms.All[name];
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var graph = DrawnGraph.Draw(random);
            var text = form.Write(graph).ReplaceLineEndings(random.GetItems(["\n", "\r\n", "\r"], 1)[0]);

            var upload = Read(Packers[random.Next(Packers.Length)](Encoders[random.Next(Encoders.Length)](text)));

            var expected = form.FirstNumber is { } first ? graph.NumberedFrom(first) : graph;
            Assert.Equal(
                (seed, form.Format, expected.Drawing(form.KeepsIsolated)),
                (seed, upload.Report!.Format, upload.Drawing()));
        }
    }

    [Fact]
    public void Any_graph_reads_back_from_a_workbook()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var graph = DrawnGraph.Draw(new Random(seed));
            object[][] rows =
                [["Source", "Target"], .. graph.NamedEdges.Select(edge => new object[] { edge.From, edge.To })];

            Assert.Equal(graph.Drawing(withIsolated: false), Read(Packs.Workbook(("Links", rows))).Drawing());
        }
    }

    [Fact]
    public void Any_graph_reads_back_from_Parquet()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var graph = DrawnGraph.Draw(random);
            var bytes = BinaryForms.ParquetOf(graph, random);

            Assert.Equal((seed, graph.Drawing(withIsolated: false)), (seed, Read(bytes).Drawing()));
            Assert.Equal(graph.Edges.Length, Read(bytes, "sourceColumn=weight&targetColumn=target").Network!.Names
                .Find([.. graph.Edges.Select((_, at) => $"{at + 1}")]).Count(node => node >= 0));
        }
    }

    [Theory]
    [InlineData("gt")]
    [InlineData("netzschleuder")]
    [InlineData("csr")]
    [InlineData("csc")]
    [InlineData("coo")]
    [InlineData("bsr")]
    [InlineData("dia")]
    public void Any_graph_reads_back_from_a_binary_form_with_its_weights(string form)
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var graph = DrawnGraph.Draw(new Random(seed));
            (var bytes, graph) = form switch
            {
                "gt" =>
                    (Packers[seed % Packers.Length](BinaryForms.GraphTool(graph, isBigEndian: seed % 2 == 0)), graph),
                "netzschleuder" => (Packs.Zip(BinaryForms.Netzschleuder(graph)), graph),
                _ => (Packs.Zip(BinaryForms.SciPy(graph, form)), graph.NumberedFrom(0)),
            };

            var upload = Read(bytes, "costColumn=weight");

            Assert.Equal((seed, graph.Drawing(withIsolated: true)), (seed, upload.Drawing()));
            var costs = graph.NamedEdges.Select((edge, at) => $"{Drawing([], [edge])}={at + 1}");
            Assert.Equal(string.Join(' ', costs.Order(StringComparer.Ordinal)), upload.PricedLinks());
            if (form is "gt" or "netzschleuder") Assert.Contains($"{graph.Names[1]}@1.5,-1", upload.PlacedNodes());
        }
    }

    // Long enough to cross many buffers, and with ids of every length on the fast path and off it.
    [Theory]
    [InlineData(" ", "\n", "")]
    [InlineData("\t", "\r\n", "\t0.25")]
    [InlineData(",", "\r", ",3,1e-5")]
    public void Long_numeric_lists_keep_every_id_as_spelled(string delimiter, string lineEnd, string weights)
    {
        var random = new Random(1);
        string Id() => (random.Next(500) == 0 ? "0" : "") + (random.NextInt64() >> random.Next(63));
        var edges = Enumerable.Range(0, 20_000).Select(_ => (From: Id(), To: Id())).Where(edge => edge.From != edge.To)
            .DistinctBy(edge => Drawing([], [edge])).ToList();

        var upload = Read(string.Concat(edges.Select(edge => edge.From + delimiter + edge.To + weights + lineEnd)));

        Assert.Equal(Drawing([], edges), upload.Drawing());
    }

    [Theory]
    [InlineData("edgelist.csv edgelist.xz", "Ash~Birch Ash~Cedar Birch~Cedar Cedar~Red Oak")]
    [InlineData(
        "adjlist.txt matrix.csv sif.sif pajek.net gdf.gdf", "Ash~Birch Ash~Cedar Birch~Cedar Cedar~Red Oak Yew")]
    [InlineData("gml.gml graphml.graphml gexf.gexf json.json", "Ash~Birch Ash~Cedar Birch~Cedar Cedar~Red Oak Yew")]
    [InlineData("cx.cx", "Ash~Birch Ash~Cedar Birch~Cedar Cedar~Red Oak Yew")]
    [InlineData("topojson.topojson", "Ash~Birch Ash~Cedar Birch~Cedar Cedar~Red Oak")]
    [InlineData("dot.dot dl.dl epanet.inp geojson.geojson", "Ash~Birch Ash~Cedar Birch~Cedar Cedar~Red Oak Yew")]
    [InlineData("konect.txt matrixmarket.mtx metis.graph dimacs.col matpower.m tntp.tntp", "1~2 1~3 2~3 3~4 5")]
    public void Each_fixture_reads_the_same_whether_its_format_is_detected_or_stated(string files, string drawing)
    {
        foreach (var file in files.Split(' '))
        {
            var bytes = File.ReadAllBytes(Path.Combine(FixtureFolder, file));
            var format = Path.GetFileNameWithoutExtension(file);

            var detected = Read(bytes);

            Assert.Equal((format, drawing), (detected.Report!.Format, detected.Drawing()));
            Assert.Equal(drawing, Read(bytes, $"format={format}").Drawing());
        }
    }
}
