using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class LimitTests
{
    private static readonly ReadLimits SmallHeap = new() { MaxMemoryBytes = 64 << 20 };

    [Theory]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 1\n1 2\n", "")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n2 3000000 1\n1 2\n", "")]
    [InlineData("p edge 1000000000 1\ne 1 2\n", "")]
    [InlineData("*Vertices 1000000000\n*Edges\n1 2\n", "")]
    [InlineData("1000000000 1\n2\n1\n", "")]
    [InlineData("1000000000 1\n1 2\n", "")]
    [InlineData("% bip unweighted\n% 1 1 1000000000\n1 1\n", "")]
    [InlineData("dl n=1000000000 format=edgelist1 data:\n1 2\n", "")]
    [InlineData("<NUMBER OF NODES> 1000000000\n1 2\n", "")]
    [InlineData("a b\n", "nodeCount=1000000000")]
    public void A_declared_size_is_refused_before_memory_is_taken(string file, string options)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal("not_enough_memory", TooLarge(Utf8(file), SmallHeap, options));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
    }

    [Fact]
    public void Large_ids_in_a_small_file_take_little_memory()
    {
        var limits = new ReadLimits { MaxMemoryBytes = 1 << 20 };

        Assert.Equal("1~2000000000", Read(Utf8("1 2000000000\n"), limits: limits).Drawing());
    }

    [Fact]
    public void Counted_sizes_have_exact_limits()
    {
        var path = Utf8("a b\nb c\n");

        Assert.Equal("a~b b~c", Read(path, limits: new ReadLimits { MaxNodes = 3, MaxEdges = 2 }).Drawing());
        Assert.Equal("too_many_nodes", TooLarge(path, new ReadLimits { MaxNodes = 2 }));
        Assert.Equal("too_many_edges", TooLarge(path, new ReadLimits { MaxEdges = 1 }));
        Assert.Equal("unpacked_too_large", TooLarge(Packs.Gzip(path), new ReadLimits { MaxUnpackedBytes = 7 }));
    }

    [Theory]
    [InlineData("a b\nb ")]
    [InlineData("[[\"")]
    [InlineData("graph [ label \"")]
    [InlineData("graph { a -- \"")]
    [InlineData("?SNDlib native format\nNODES ( ")]
    [InlineData("<graphml><node id=\"")]
    public void An_endless_line_or_token_is_refused(string start) =>
        Assert.Equal("line_too_long", TooLarge(Utf8(start + new string('x', ReadLimits.LineBytes + (1 << 20)))));

    [Fact]
    public void A_name_has_a_limit()
    {
        var longest = new string('x', ReadLimits.NameBytes);

        Assert.Equal($"a~{longest}", Read($"a {longest}\n").Drawing());
        Assert.Equal("name_too_long", TooLarge(Utf8($"a {longest}x\n")));
        Assert.Equal("name_too_long", TooLarge(Utf8($"[[\"a\", \"{longest}x\"]]")));
    }

    [Theory]
    [InlineData("", "[")]
    [InlineData("graph [ ", "a [ ")]
    [InlineData("<graphml>", "<a>")]
    [InlineData("<bom xmlns='cyclonedx'>", "<components><component>")]
    [InlineData("graph ", "{")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Assert.Equal("nesting_too_deep", TooLarge(Utf8(start + string.Concat(Enumerable.Repeat(level, 100_000)))));

    [Fact]
    public void Bombs_are_refused()
    {
        var member = Packs.Gzip(new byte[8 << 20]);
        var wrapped = Enumerable.Range(0, 5).Aggregate(Utf8("a b\n"), (bytes, _) => Packs.Gzip(bytes));
        var strings = Packs.WorkbookParts(("Links", [["a", "b"]])).Append(("xl/sharedStrings.xml", new byte[16 << 20]));

        Assert.Equal("unpacked_too_large", TooLarge([.. Enumerable.Repeat(member, 1000).SelectMany(bytes => bytes)]));
        Assert.Equal(
            "unpacked_too_large", TooLarge(Packs.Zstd(new byte[1 << 20]), new ReadLimits { MaxUnpackedBytes = 1000 }));
        Assert.Equal("nesting_too_deep", TooLarge(wrapped));
        Assert.Equal("not_enough_memory", TooLarge(Packs.Zip([.. strings]), SmallHeap));
    }

    [Fact]
    public void A_size_that_a_binary_file_declares_takes_no_memory()
    {
        var tool = BinaryForms.GraphTool(DrawnGraph.Draw(new Random(1)));
        tool[27] = 0x30;
        (string, byte[])[] matrix =
            [BinaryForms.Array("shape", [1 << 29, 1 << 29]), BinaryForms.Array("format", "|S3", "", Utf8("coo"))];
        // A footer whose second field is a list of 2^31 − 1 structs.
        byte[] parquet = [.. "PAR1"u8, 0x15, 2, 0x19, 0xFC, 0xFF, 0xFF, 0xFF, 0xFF, 7, 9, 0, 0, 0, .. "PAR1"u8];
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal("file_cut_short", Refusal(tool).Code);
        Assert.Equal("damaged_archive", Refusal(parquet).Code);
        Assert.Equal("not_enough_memory", TooLarge(Packs.Zip(matrix), SmallHeap));
        Assert.Equal("not_enough_memory", TooLarge(Packs.Xz(Utf8("a b\n"), windowCode: 36)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
    }

    [Fact]
    public void Edges_between_subgraphs_count_toward_the_limit()
    {
        var side = $"{{{string.Join(' ', Enumerable.Range(0, 20_000))}}}";

        Assert.Equal(
            "too_many_edges", TooLarge(Utf8($"graph {{ {side} -- {side} }}"), new ReadLimits { MaxEdges = 100_000 }));
    }

    [Theory]
    [InlineData(1, "", "too_many_edges")]
    [InlineData(100, "", "too_many_edges")]
    [InlineData(100, "costColumn=weight", "not_enough_memory")]
    public void A_small_DOT_file_that_means_too_many_edges_is_refused_before_they_are_made(
        int statements, string options, string code)
    {
        // Each form means 25 million edges.
        string Side(string name, int count) =>
            $"subgraph {name} {{{string.Join(' ', Enumerable.Range(0, count).Select(node => $"{name}{node}"))}}}";
        var edges = Enumerable.Range(0, statements)
            .Select(at => $"subgraph a {{}} -- {Side($"b{at}_", 5000 / statements)} [weight=2];");
        var file = Utf8($"strict graph {{ {Side("a", 5000)} {string.Concat(edges)} }}");
        var limits = options == "" ? new ReadLimits { MaxEdges = 20_000_000 } : new() { MaxMemoryBytes = 1 << 30 };
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(code, TooLarge(file, limits, options));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 32 << 20);
    }

    [Fact]
    public void A_size_that_a_shapefile_declares_takes_no_memory()
    {
        var shapes = Maps.Shp([0, 0, 1, 0]);
        var table = Maps.Dbf("id:N", ["1"]);
        table[7] = 0x7F;
        byte[] manyPoints = [.. shapes];
        manyPoints[151] = 0x7F;
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal("malformed_file", Refusal(manyPoints).Code);
        Assert.Equal("file_cut_short", Refusal(Packs.Zip(("a.shp", shapes), ("a.dbf", table))).Code);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
    }

    [Fact]
    public void An_arc_that_a_topology_uses_many_times_counts_each_time()
    {
        var arc = string.Join(',', Enumerable.Range(0, 3000).Select(x => $"[{x},0]"));
        var uses = string.Join(',', Enumerable.Repeat("0,-1", 3000));
        var line = $"{{'type': 'LineString', 'arcs': [{uses}]}}";
        var file = Maps.Json($"{{'type': 'Topology', 'arcs': [[{arc}]], 'objects': {{'a': {line}}}}}");

        Assert.Equal("not_enough_memory", TooLarge(Utf8(file), SmallHeap));
    }

    [Fact]
    public void Snapping_refuses_a_map_on_which_every_line_is_near_every_end()
    {
        // Long diagonals whose boxes each hold one end of every other line.
        var lines = Enumerable.Range(0, 900).Select(at => Maps.Line($"[{10 * at},{-10 * at}],[20000,{20000 + at}]"));
        var crossing = Enumerable.Range(0, 900).Select(at => Maps.Line($"[{9500 + (10 * at)},0],[{10 * at},19000]"));

        Assert.Equal("invalid_option", Refusal(Maps.Collection([.. lines, .. crossing]), "snap=0.1").Code);
    }

    [Fact]
    public void Reading_stops_when_cancelled()
    {
        using var file = new MemoryStream(Utf8("a b\n"));
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(
            () => UploadReader.Read(file, null, new ReadOptions(), new ReadLimits(), cancelled));
    }

    private static string TooLarge(byte[] file, ReadLimits? limits = null, string options = "") =>
        Assert.Throws<InputTooLargeException>(() => Read(file, options, limits: limits)).Code;
}
