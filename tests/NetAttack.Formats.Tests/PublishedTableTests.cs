using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Made-up files with the habits of published ones.</summary>
public sealed class PublishedTableTests
{
    private const string Sections = "4 3\n0 .5 .1\n1 .2 .7\n2 .3 .3\n3 .9 .4\n1 2 8\n0 1 7\n2 0 9\n";

    [Theory]
    [InlineData("p edge 4 2\ne 1 2\ne 0 1\n", "0~1 1~2 3")]
    [InlineData(
        "name,bus0,bus1,type,x,s_nom\n0,0,1,,0.4,0\n1,1,2,,0.1,0\n2,2,0,,0.2,0\n3,2,3,,0.3,0\n", "0~1 0~2 1~2 2~3")]
    [InlineData("40 0 1\n0 90 1\n90 40 1\n40 7 1\n", "0~40 0~90 40~7 40~90")]
    [InlineData(
        "id#v_id_1#v_id_2#kv#wkt\n7#a#b##SRID=1;LINESTRING(1 2,3 4)\n8#b#c#1;2#SRID=1;LINESTRING(3 4,5 6)\n",
        "a~b b~c")]
    [InlineData("from,to,voltage,frequency\na,b,400,50\nb,c,320,0\n", "a~b b~c")]
    [InlineData("# a|b|c|d\n7|9|0\n7|8|-1\n8|9|0\n", "7~8 7~9 8~9")]
    [InlineData(
        "id,up,name,from_node,to_node,uses\n1, , ,a,b,walk;bike\n2, , ,b,c,walk;bike\n3, , ,c,a,walk;bike\n",
        "a~b a~c b~c")]
    public void An_ordinary_file_is_read_without_a_warning(string file, string drawing) =>
        Assert.Equal((drawing, ""), (Read(file).Drawing(), Read(file).WarningCodes()));

    [Fact]
    public void DIMACS_counts_from_0_or_from_1_but_not_both() =>
        Assert.Contains("0 to 1", Refusal("p edge 2 2\ne 1 2\ne 0 1\n").Message);

    [Fact]
    public void Numbered_labels_still_head_a_matrix()
    {
        var upload = Read(",species1,species2,species3\na,3,1,0\nb,0,2,1\nc,0,0,4\nd,0,0,2\n");

        Assert.Equal("matrix", upload.Report!.Format);
    }

    [Theory]
    [InlineData("41 7 3 1\n12 30 0 2\n9 1 4 0\n25 3 1 1\n6 2 0 5\n3 14 2 0\n1 8 1 1\n2 5 0 1\n4 19 6 2\n")]
    [InlineData(",V1,V2,V3\n1,2,9,11\n2,7,150,60\n3,0,9,1\n4,70,25,3\n")]
    [InlineData("Host,flea,tick,mite\nvole,7,1,2\nmouse,9,2,4\nshrew,30,5,1\nhare,2,8,3\nmole,11,1,6\nrat,4,3,3\n")]
    public void A_narrow_table_of_counts_names_the_option_that_reads_it(string file)
    {
        var said = Record.Exception(() => Read(file))?.Message ?? Read(file).Report!.Warnings[^1].Detail;

        Assert.Contains("format=matrix", said);
    }

    [Theory]
    [InlineData(3, 12, 400, "2")]
    [InlineData(90, 60, 12, "1")]
    public void A_layer_before_hubs_is_taken_or_named(int layers, int sources, int targets, string column)
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, Math.Min(6000, layers * 100))
            .Select(_ => (Layer: random.Next(layers) + 1, From: random.Next(sources) + 1, To: random.Next(targets) + 1))
            .Distinct().Order().Select(row => $"{row.Layer} {row.From} {row.To} 1");

        var report = Read(string.Join('\n', rows)).Report!;

        Assert.Equal(column, report.Reading.SourceColumn);
        Assert.Contains("sourceColumn=2 with targetColumn=3", Assert.Single(report.Warnings).Detail);
    }

    [Fact]
    public void Sorted_contacts_with_a_time_and_a_weight_are_no_layers()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 3000)
            .Select(_ => (From: random.Next(20), To: random.Next(20), Time: random.Next(1, 300)))
            .Where(row => row.From != row.To)
            .Distinct()
            .Order()
            .Select(row => $"{row.From} {row.To} {row.Time} 1");

        var upload = Read(string.Join('\n', rows));

        Assert.Equal((20, ""), (upload.Network!.Graph.NodeCount, upload.WarningCodes()));
    }

    [Fact]
    public void An_empty_last_field_does_not_make_routes_uneven()
    {
        var rows = Enumerable.Range(0, 60)
            .Select(row => $"Z{row % 4},A{row % 13},A{(row + 1 + (row % 5)) % 13},{(row == 50 ? "" : "T")}");

        Assert.Equal("columns_guessed", Read(string.Join('\n', rows)).WarningCodes());
    }

    [Theory]
    [InlineData("sourceColumn=2", "0~1 0~2 1~2 3", "format_guessed")]
    [InlineData("sourceColumn=1&targetColumn=3", "0~7 1~8 2~9 3", "undeclared_nodes format_guessed")]
    public void Choosing_a_column_keeps_the_sections(string options, string drawing, string warnings)
    {
        var upload = Read(Sections, options);

        Assert.Equal(("sections", drawing, warnings), (upload.Report!.Format, upload.Drawing(), upload.WarningCodes()));
    }

    [Fact]
    public void An_empty_graph_object_is_named() =>
        Assert.Contains("\"graph\" is empty", Refusal("{\"graph\": {}}").Message);

    [Fact]
    public void An_xz_filter_that_is_not_read_is_no_damage() =>
        Assert.Equal("unsupported_format", Refusal(Packs.Xz(Utf8("a b\n"), hasDelta: true)).Code);
}
