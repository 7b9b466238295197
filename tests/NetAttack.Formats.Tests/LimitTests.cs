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
    public void Large_ids_in_a_small_file_take_little_memory() =>
        Assert.Equal(
            "1~2000000000",
            Read(Utf8("1 2000000000\n"), limits: new ReadLimits { MaxMemoryBytes = 1 << 20 }).Drawing());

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

    [Fact]
    public void Reading_stops_when_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        UploadReader.Read(
            new MemoryStream(Utf8("a b\n")), null, new ReadOptions(), new ReadLimits(), new CancellationToken(true)));

    private static string TooLarge(byte[] file, ReadLimits? limits = null, string options = "") =>
        Assert.Throws<InputTooLargeException>(() => Read(file, options, limits: limits)).Code;
}
