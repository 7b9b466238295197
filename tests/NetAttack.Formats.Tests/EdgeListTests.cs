using NetAttack.Formats.Basics;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class EdgeListTests
{
    private static readonly string LongPath = string.Concat(
        Enumerable.Range(0, 500).Select(node => $"n{node} n{node + 1}\nn{node} hub\n"));

    [Theory]
    [InlineData("a   b\n  b\tc  \n\n", "a~b b~c")]
    [InlineData("1\t2 0,5\n2\t3 0,7\n", "1~2 2~3")]
    [InlineData("a b 0,5\nb c 0,7\n", "a~b b~c")]
    [InlineData("Doe, J;Roe, R\nRoe, R;Poe, E\n", "Doe, J~Roe, R Poe, E~Roe, R")]
    [InlineData("Ann \"Red\" Lee,Bob\nBob,Cy\n", "Ann \"Red\" Lee~Bob Bob~Cy")]
    [InlineData("a, b, 1\nb, c, 2\n", "a~b b~c")]
    [InlineData("a|1;b|2\nb|2;c|3\n", "a|1~b|2 b|2~c|3")]
    [InlineData("a,b,\nb,c,\n,,\n", "a~b b~c")]
    [InlineData("sep=;\na,1;b\nb;c\n", "a,1~b b~c")]
    [InlineData("5\" pipe\tb\nb\t\"Big\" Joe\n", "\"Big\" Joe~b 5\" pipe~b")]
    [InlineData("\"a \\\"big\\\" one\" \"b\"\n\"b\" \"c\"\n", "a \"big\" one~b b~c")]
    [InlineData("from,note,to\na,\"two\nlines\",b\n", "a~b")]
    [InlineData("(0, 0) (0, 1) {'w': 1, 'k': 'x y'}\n(0, 1) (1, 1) {}\n", "(0, 0)~(0, 1) (0, 1)~(1, 1)")]
    [InlineData("# Nodes: 9 Edges: 9\n1 2 # why\n#2 3\n// 5 6\n3 4\n", "1~2 3~4")]
    [InlineData("#a,#b\n#b,C#\n", "#a~#b #b~C#")]
    [InlineData("source target\n# note\na b\n#x b\n", "#x~b a~b")]
    [InlineData("# source,weight,target\n1,5,2\n2,5,3\n", "1~2 2~3")]
    [InlineData("start_time,end_time,start_station,end_station\n5,6,a,b\n", "a~b")]
    [InlineData("score,Gene A,Gene B\n5,a,b\n", "a~b")]
    [InlineData("n.name,type(r),m.name\nAnn,KNOWS,Bob\n", "Ann~Bob")]
    [InlineData(":START_ID(Actor),:END_ID(Film)\n1,1\n1,2\n", "L1~R1 L1~R2")]
    [InlineData("_id,name,_start,_end,_type\n0,Ann,,,\n1,Bob,,,\n2,Cy,,,\n,,0,1,KNOWS\n", "Ann~Bob Cy")]
    [InlineData("the cat\ncat from\nfrom to\nto the\n", "cat~from cat~the from~to the~to")]
    [InlineData("1,2,1\n2,3,1\n3,1,1\n", "1~2 1~3 2~3")]
    [InlineData("u1 itemA 5\nu2 itemA 3\n", "itemA~u1 itemA~u2")]
    [InlineData("7 007\n-1.0 7.000e+00\n9007199254740993.0 7\n", "-1~7 007~7 7~9007199254740993")]
    public void Is_read_without_a_guess(string file, string drawing)
    {
        var upload = Read(file);

        Assert.Equal(("edgelist", drawing, ""), (upload.Report!.Format, upload.Drawing(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("Person,Friend\nAnn,Bob\n", "Ann~Bob", "header=false", "Ann~Bob Friend~Person")]
    [InlineData("left right\n1 2\n", "1~2", "header=false", "1~2 left~right")]
    [InlineData("Ann,Bob\nCy,Di\n", "Ann~Bob Cy~Di", "header=true", "Cy~Di")]
    [InlineData("node1,node2\nnode2,node3\n", "node1~node2 node2~node3", "header=true", "node2~node3")]
    [InlineData("source,sink\nsink,a\n", "a~sink sink~source", "header=true", "a~sink")]
    [InlineData("a b 7\n1 2\n2 3\n", "1~2 2~3", "header=false", "1~2 2~3 a~b")]
    [InlineData("4 2\n1 2\n2 3\n", "1~2 2~3 4", "header=false", "1~2 2~3 2~4")]
    [InlineData("6 9\n1 2\n2 3\n", "1~2 2~3 6~9", "header=true", "1~2 2~3")]
    [InlineData("0,a,b\n1,b,c\n2,c,a\n", "a~b a~c b~c", "sourceColumn=1", "0~b 1~c 2~a")]
    [InlineData("a,x,c\nb,x,c\n", "a~x b~x", "targetColumn=3", "a~c b~c")]
    [InlineData("a;b;x,y,z\nb;c;x,y,z\n", "a~b b~c", "targetColumn=3", "a~x,y,z b~x,y,z")]
    [InlineData("a eats b\nb eats c\n", "a~b b~c", "sourceColumn=1&targetColumn=2", "a~eats b~eats")]
    [InlineData("a b c\nb d\nc d e\n", "a~b a~c b~d c~d c~e", "format=edgelist", "a~b b~d c~d")]
    [InlineData("0 1 0\n1 0 1\n0 1 0\n", "0~1 1~2", "format=edgelist", "0~1")]
    public void A_guess_is_a_warning_that_names_the_option_which_overrides_it(
        string file, string guessed, string option, string stated)
    {
        var upload = Read(file);

        Assert.Equal(guessed, upload.Drawing());
        Assert.Contains(upload.Report!.Warnings, warning =>
            warning.Detail.Contains(option.Split('=')[0], StringComparison.Ordinal));
        Assert.Equal(stated, Read(file, option).Drawing());
    }

    [Theory]
    [InlineData("Flights from A to B\nfrom to\na b\nb c\n", "rows_skipped")]
    [InlineData("Report\nExported,2025-01-01\n\nsource,target\na,b\nb,c\n", "rows_skipped")]
    [InlineData("source,target\na,b\nsource,target\nb,c\nTotal,\n", "rows_skipped")]
    [InlineData("| source | target |\n|---|---|\n| a | b |\n| b | c |\n", "rows_skipped")]
    [InlineData("a b\nb c 0.5\n", "uneven_rows")]
    public void Rows_that_are_not_plain_edges_are_reported(string file, string warning) =>
        Assert.Equal(("a~b b~c", warning), (Read(file).Drawing(), Read(file).WarningCodes()));

    [Theory]
    [InlineData("from,to\nLeeds,leeds\n", "similar_ids")]
    [InlineData("from,to\nÅland,ÅLAND\n", "similar_ids")]
    [InlineData("from,to\nZo\u00EB,Zoe\u0308\n", "similar_ids")]
    [InlineData("1e+05 100000\n", "similar_ids")]
    [InlineData("from,to\n1,NA\n", "odd_ids")]
    [InlineData("from,to\n2.0,2.5\n", "odd_ids")]
    public void Doubtful_ids_stay_apart_with_a_warning(string file, string warning) =>
        Assert.Equal((2, warning), (Read(file).Network!.Graph.NodeCount, Read(file).WarningCodes()));

    [Theory]
    [InlineData("source,target\na,b\nc,\n", "incomplete_edge", 3)]
    [InlineData("a b\nb c\nc\nd a\n", "incomplete_edge", 3)]
    [InlineData("(1, 2)\n(2, 3)\n", "incomplete_edge", 1)]
    [InlineData("source,target\nDoe, Jane,Bob\n", "uneven_rows", 2)]
    [InlineData("Boston Chicago\nChicago Denver\nNew York Boston\n", "uneven_rows", 3)]
    [InlineData("source,target\n\"a,b\nc,d\n", "malformed_file", 2)]
    [InlineData("Id,Label\n1,Ann\n", "missing_column", 1)]
    public void Is_refused_with_the_line(string file, string code, long line) =>
        Assert.Equal((code, line), (Refusal(file).Code, Refusal(file).Line));

    [Theory]
    [InlineData("", "empty_graph")]
    [InlineData("source,target\n# none yet\n", "empty_graph")]
    [InlineData("<!DOCTYPE html>\n<html><body>No such file</body></html>", "unsupported_format")]
    [InlineData("404: Not Found", "unsupported_format")]
    [InlineData("%PDF-1.7\na b\n", "unsupported_format")]
    public void What_is_no_graph_is_refused(string file, string code) => Assert.Equal(code, Refusal(file).Code);

    [Fact]
    public void Rows_past_the_sample_can_overturn_a_guess()
    {
        Assert.Contains("Friend~Person", Read($"Person Friend\n{LongPath}Friend n1\n").Drawing());
        Assert.Contains("#a~n1", Read($"{LongPath}#a n1\nn2 #a\n").Drawing());
        Assert.Equal(1001, Refusal($"{LongPath}New York n1\n").Line);

        var chain = string.Concat(Enumerable.Range(0, 500).Select(node => $"{node} {node + 1}\n"));
        Assert.Equal("adjlist", Read($"{chain}500 7 9\n501\n").Report!.Format);
    }

    [Fact]
    public void The_report_says_how_the_file_was_read()
    {
        var report = Read(Packs.Gzip(Utf8("# by hand\nw;To;From\n1;a;b\n1;b;a\n1;c;c\n"))).Report!;

        var expected = new Reading
        {
            Container = "gzip",
            Encoding = "utf-8",
            Delimiter = "semicolon",
            Header = true,
            SourceColumn = "From",
            TargetColumn = "To",
            RowsSkipped = 1,
        };
        Assert.Equal((expected, 1L, 1L),
            (report.Reading with { Preview = null }, report.SelfLoopsDropped, report.DuplicateEdgesDropped));
    }

    [Theory]
    [InlineData("0 2\n", "0~2 1 3")]
    [InlineData("2 4\n", "1 2~4 3")]
    [InlineData("0 4\n", "0~4 isolated-1 isolated-2")]
    [InlineData("a isolated-1\n", "a~isolated-1 isolated-2 isolated-3")]
    public void A_node_count_adds_the_unused_numbers_or_else_new_names(string file, string drawing) =>
        Assert.Equal(drawing, Read(file, "nodeCount=4").Drawing());

    [Theory]
    [InlineData("nodeCount=2")]
    [InlineData("nodeCount=0")]
    [InlineData("format=runes")]
    [InlineData("delimiter=ab")]
    [InlineData("header=maybe")]
    [InlineData("sourceColumn=origin")]
    [InlineData("targetColumn=0")]
    [InlineData("encoding=runes")]
    public void A_bad_option_is_refused_by_name(string option) =>
        Assert.Contains(option.Split('=')[0], Refusal("from,to\na,b\nb,c\n", option).Message);

    [Fact]
    public void Numbers_become_nodes_in_ascending_order()
    {
        var names = Read("30 4000000000\n7 30\n100 7\n").Network!.Names;

        Assert.Equal(["7", "30", "100", "4000000000"], Enumerable.Range(0, names.Count).Select(node => names[node]));
    }

    [Theory]
    [InlineData(" ", "\n")]
    [InlineData(",", "\r\n")]
    [InlineData("\t", "\t0.5\n")]
    public void Numbers_of_any_two_lengths_keep_their_spelling(string between, string after)
    {
        var ids = Enumerable.Range(1, 20)
            .SelectMany(length => new[] { "90817263545362718091"[..length], "07".PadRight(length, '3') });
        var edges = ids.Distinct().SelectMany(from => ids.Distinct().Where(to => string.CompareOrdinal(from, to) < 0)
            .Select(to => (From: from, To: to))).ToList();

        var upload = Read(string.Concat(edges.SelectMany(edge => new[] { edge, (From: edge.To, To: edge.From) })
            .Select(edge => $"{edge.From}{between}{edge.To}{after}")));

        Assert.Equal(Drawing([], edges), upload.Drawing());
    }

    [Fact]
    public void A_delimiter_is_found_below_a_long_remark_that_lacks_it()
    {
        var remark = string.Concat(Enumerable.Repeat("# a long remark\n", 2000));

        Assert.Equal("Ann Lee~Bob Roe Bob Roe~Cy Poe", Read(remark + "Ann Lee,Bob Roe\nBob Roe,Cy Poe\n").Drawing());
    }
}
