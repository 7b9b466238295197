using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>The formats of engineers' and researchers' tools, in the corners of their specifications.</summary>
public sealed class FieldFormatTests
{
    [Theory]
    [InlineData("<NUMBER OF NODES> 3\n<FIRST THRU NODE> 2\n<END OF METADATA>\n1 2 5;\n", "1~2 3", "fields_ignored")]
    [InlineData("digraph { a -> b -> c; b -> {d; e -> f} }", "a~b b~c b~d b~e b~f e~f", "")]
    [InlineData(
        "# made\nGraph G{a,b--\"node\"[label=<<b>x</b>>]edge[w=1]-1.5--\"q\\\"\"}", "-1.5~q\" a~node b~node", "")]
    [InlineData("graph { 0 [label=Ash]; 1 [label=\"Red Oak\"]; 0 -- 1 }", "Ash~Red Oak", "")]
    [InlineData("graph { a [label=First]; b [label=Second]; a -- b }", "a~b", "")]
    [InlineData(
        "dl n=4 format=nodelist1\nlabels embedded\ndata:\nAsh Birch Cedar\nbirch cedar\n",
        "Ash~Birch Ash~Cedar Birch~Cedar isolated-1", "")]
    [InlineData("dl n=3 format=nodelist1b\ndata:\n2 2 3\n0\n0\n", "1~2 1~3", "")]
    [InlineData("dl n=3 format=el1\ndata:\n1 2 1\n2 3 0\n", "1~2 3", "")]
    [InlineData("dl n=3 labels embedded\ndata:\na b c\nc 0 1 0\na 0 0 0\nb 0 0 1\n", "a b~c", "")]
    [InlineData("dl n=3 format=upperhalf\ndata: 0 1 0\n0 1\n0\n", "1~2 2~3", "")]
    [InlineData("dl nr=1, nc=2\nrow labels:\nbee\ncol labels:\nrose iris\ndata:\n0 3\n", "bee~iris rose", "")]
    [InlineData("dl n=1\nrow labels:\nbee\ncolumn labels:\nrose\ndata:\n1\n", "bee~rose", "")]
    [InlineData("dl nr=2 nc=1 format=edgelist2\ndata:\n1 1\n", "L1~R1 L2", "")]
    [InlineData(
        "DL\nN=2 NM=2\nROW LABELS:\na\nb\nCOLUMN LABELS:\na\nb\nLEVEL LABELS:\nkin\nwork\nDATA:\n0 0\n0 0\n0 1\n1 0\n",
        "a~b", "relations_merged")]
    [InlineData(
        "*Partition p\n*Vertices 2\n1\n2\n*Network n\n*Vertices 2\n*Arcs\n1 2\n*Vector v\n*Vertices 2\n0.5\n0.5\n",
        "1~2",
        "")]
    [InlineData("""{"title": "x", "network": {"nodes": [{"id": "z"}], "links": [["z", "z"]]}}""", "z", "no_edges")]
    [InlineData(
        """{"v": 1, "grid": {"buses": [{"id": 1}, {"id": 2}, {"id": 3}], "lines": [{"from": 1, "to": 2}]}}""",
        "1~2 3",
        "")]
    [InlineData("""{"name": "x", "arcs": [[1, 2]], "bounds": [[0, 9]]}""", "1~2", "")]
    [InlineData(
        """{"elements": {"nodes": [{"data": {"id": "('a', 1)", "value": ["a", 1]}}, {"data": {"id": "b"}}],"""
        + """ "edges": [{"data": {"source": ["a", 1], "target": "b"}}]}}""",
        "('a', 1)~b",
        "")]
    public void Is_read_as_its_tool_reads_it(string file, string drawing, string warnings)
    {
        var upload = Read(file);

        Assert.Equal(drawing, upload.Drawing());
        Assert.Equal(warnings, string.Join(' ', upload.WarningCodes().Split(' ').Where(code => code != "odd_ids")));
    }

    [Theory]
    [InlineData("<NUMBER OF LINKS> 2\n1 2 ;\n", "file_cut_short", 2)]
    [InlineData("graph {\na -- b", "file_cut_short", 2)]
    [InlineData("graph {\na -- ; }", "malformed_file", 2)]
    [InlineData("graph {\n\u00A0 a -- b }", "malformed_file", 2)]
    [InlineData("graph { a }\ngraph { b }", "several_graphs", 2)]
    [InlineData("dl n=2\ndata:\n0 1\n1\n", "file_cut_short", 4)]
    [InlineData("dl n=2 format=edgelist1\ndata:\n1 3\n", "size_mismatch", 3)]
    public void A_file_that_contradicts_itself_is_refused_with_the_line(string file, string code, long line) =>
        Assert.Equal((code, line), (Refusal(file).Code, Refusal(file).Line));

    [Fact]
    public void Two_lists_of_links_are_refused_by_name() => Assert.Contains(
        "\"pipes\", \"pumps\"",
        Refusal("""{"pipes": [{"from": 1, "to": 2}], "pumps": [{"from": 2, "to": 3}]}""").Message);

    [Fact]
    public void A_sparse_matrix_that_is_not_square_is_bipartite_and_its_zeros_are_no_links()
    {
        var upload = Read(Packs.Zip(
            BinaryForms.Array("format", "|S3", "", Utf8("csc")),
            BinaryForms.Array("shape", [1, 2]),
            BinaryForms.Array("indptr", [0, 1, 2]),
            BinaryForms.Array("indices", [0, 0]),
            BinaryForms.Array("data", [0, 7])));

        Assert.Equal(("L1~R2 R1", "rows_skipped"), (upload.Drawing(), upload.WarningCodes()));
    }
}
