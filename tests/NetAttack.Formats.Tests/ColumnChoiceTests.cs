using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class ColumnChoiceTests
{
    /// <summary>A row from its number, its ends and a random weight, and where those ends stand.</summary>
    private static readonly Dictionary<string, (Func<int, int, int, int, string> Row, string Ends)> Layouts = new()
    {
        ["time first"] = ((row, from, to, _) => $"{20 * (row / 3)}\t{from}\t{to}", "2 3"),
        ["time and classes"] = ((row, from, to, _) => $"{20 * (row / 3)} {from} {to} c{from % 4} c{to % 4}", "2 3"),
        ["Unix time"] = ((_, from, to, weight) => $"{1_400_000_000 + (weight * 977)},{from},{to}", "2 3"),
        ["id first"] = ((row, from, to, weight) => $"{row} {from} {to} 0.{weight}", "2 3"),
        ["layer first"] = ((row, from, to, weight) => $"{1 + (row % 2)} {from} {to} {weight}", "2 3"),
        ["layer after each end"] = ((row, from, to, _) => $"{from} {1 + (row % 2)} {to} {1 + (row % 2)} 1", "1 3"),
        ["routes"] = ((row, from, to, _) =>
            $"Z{row % 5},{700 + (row % 5)},A{from},{from + 9},A{to},{to + 9},,0,T1 T2", "3 5"),
        ["word between"] = ((row, from, to, _) => $"{from},w{row},{to},note", "1 3"),
        ["commas in names"] = ((_, from, to, weight) => $"Town,+X{from} Town,+X{to} {weight}", "1 2"),
        ["geometry"] = ((row, from, to, _) => $"L{row};{from};{to};LINESTRING (9.{from} 52, 9.{to} 53)", "2 3"),
        ["geometry in single quotes"] = ((_, from, to, _) =>
            $"{from},{to},'SRID=4326;LINESTRING(9.{from} 52,9.{to} 53)'", "1 2"),
    };

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void The_ends_are_the_columns_that_share_their_values(string layout)
    {
        foreach (var nodes in new[] { 60, 200, 20_000 })
        {
            var random = new Random(nodes);
            var edges = Shape("mesh", nodes, random).ToList();
            var rows = edges.Select((edge, row) => Layouts[layout].Row(row, edge.From, edge.To, random.Next(1, 900)));

            var upload = Read(string.Join('\n', rows));

            Assert.Equal((nodes, Layouts[layout].Ends), (upload.Network!.Graph.NodeCount, Ends(upload)));
            Assert.Equal(edges.Count, upload.Network.Graph.EdgeCount);
        }
    }

    [Theory]
    [InlineData("mesh")]
    [InlineData("tree")]
    [InlineData("ring")]
    [InlineData("star")]
    [InlineData("ratings")]
    public void A_list_with_weights_or_times_keeps_its_first_two_columns(string shape)
    {
        for (var seed = 0; seed < 24; seed++)
        {
            var random = new Random(seed);
            var nodes = 8 << (seed % 6);
            Func<int, int>[] thirds =
                [_ => random.Next(1, 6), _ => random.Next(1, nodes), row => row + 1, row => 60 * row];
            var rows = Shape(shape, nodes, random)
                .Select((edge, row) => $"{edge.From} {edge.To} {thirds[seed / 6](row)}");

            Assert.Equal((seed, "1 2"), (seed, Ends(Read(string.Join('\n', rows)))));
        }
    }

    [Theory]
    [InlineData("UniprotID_A,Entry_A,UniprotID_B,Entry_B\na,x,b,y\nb,y,c,z\n")]
    [InlineData("length,init_node,term_node\n5,a,b\n6,b,c\n")]
    [InlineData("t i j\n1 a b\n2 b c\n")]
    [InlineData("#Link ID\tUpstream\tDownstream\n7\ta\tb\n8\tb\tc\n")]
    [InlineData(
        "l_id,v_id_1,v_id_2,wkt\n1,a,b,'SRID=4326;LINESTRING(1 2,3 4)'\n2,b,c,'SRID=4326;LINESTRING(3 4,5 6)'\n")]
    public void Paired_names_need_no_guess(string file) =>
        Assert.Equal(("a~b b~c", ""), (Read(file).Drawing(), Read(file).WarningCodes()));

    [Fact]
    public void Stated_columns_override_the_evidence()
    {
        const string Contacts = "20 1 2\n40 2 3\n60 3 4\n80 4 1\n80 1 3\n";

        Assert.Equal("2 3", Ends(Read(Contacts)));
        Assert.Contains("sourceColumn=1 with targetColumn=2", Assert.Single(Read(Contacts).Report!.Warnings).Detail);
        Assert.Equal("1 2", Ends(Read(Contacts, "sourceColumn=1")));
        Assert.Equal("3 2", Ends(Read(Contacts, "sourceColumn=3")));
    }

    [Fact]
    public void Two_readings_that_are_as_good_are_both_shown()
    {
        var rows = Enumerable.Range(0, 60)
            .Select(row => $"{500 + (20 * row)},{row % 11},{(row + 1 + (row % 7)) % 11},"
                + $"{100 + (row % 13)},{100 + ((row + 1 + (row % 5)) % 13)}");

        var error = Refusal(string.Join('\n', rows));

        Assert.Equal("ambiguous_columns", error.Code);
        Assert.Contains("sourceColumn=2 with targetColumn=3", error.Message);
        Assert.Contains("sourceColumn=4 with targetColumn=5", error.Message);
    }

    [Theory]
    [InlineData("target,weight,opened\na,1.5,2020-03-01\nb,2.5,2020-03-02\nc,1,2020-03-03\na,2,2020-03-04\n")]
    [InlineData("key,title,size\n1,a,3\n2,b,3\n3,c,3\n4,d,3\n5,e,3\n6,f,3\n")]
    public void A_table_without_two_ends_is_refused(string file) => Assert.Equal("missing_column", Refusal(file).Code);

    [Fact]
    public void Separate_pairs_are_doubted_only_where_there_are_other_columns()
    {
        string Rows(string rest) =>
            string.Concat(Enumerable.Range(0, 9).Select(row => $"{row + 50} {row + 70}{rest}\n"));

        Assert.Equal(("", "columns_guessed"), (Read(Rows("")).WarningCodes(), Read(Rows(" 1")).WarningCodes()));
    }

    [Theory]
    [InlineData("", "0")]
    [InlineData("", "0.000e+00")]
    [InlineData("source target weight\n", "0.0")]
    public void Rows_of_weight_zero_are_counted(string header, string zero)
    {
        var rows = Enumerable.Range(0, 300)
            .Select(row => $"{row % 100} {(row + 1 + (row / 100)) % 100} {(row % 3 == 1 ? zero : "0.05")}");

        var warning = Assert.Single(Read(header + string.Join('\n', rows)).Report!.Warnings);

        Assert.Equal(("zero_weights", "100 rows"), (warning.Code, warning.Detail[..8]));
    }

    [Fact]
    public void The_preview_has_the_header_and_the_first_rows_cut_short()
    {
        var rows = Enumerable.Range(0, 9).Select(row => $"\u0001{new string('x', 99)},n{row},n{row + 1}\n");

        var preview = Read("note,to,from\n" + string.Concat(rows)).Report!.Reading.Preview!;

        Assert.Equal((6, 3, 2), (preview.Rows.Count, preview.Source, preview.Target));
        Assert.Equal(["note", "to", "from"], preview.Rows[0]);
        Assert.Equal([$"\\x01{new string('x', 28)}…", "n0", "n1"], preview.Rows[1]);
    }

    private static string Ends(Upload upload) =>
        $"{upload.Report!.Reading.SourceColumn} {upload.Report.Reading.TargetColumn}";

    private static IEnumerable<(int From, int To)> Shape(string shape, int nodes, Random random)
    {
        var later = Enumerable.Range(1, nodes - 1);
        return shape switch
        {
            "tree" => later.Select(node => (node, random.Next(node))),
            "ring" => later.Append(0).Select(node => (node, (node + 1) % nodes)),
            "star" => later.Select(node => (0, node)),
            "ratings" => later.SelectMany(user => Enumerable.Range(0, 3).Select(_ => (5000 + user, random.Next(nodes))))
                .Distinct(),
            _ => later.SelectMany(node => new[] { (node - 1, node), (random.Next(node), node) }).Distinct().Order(),
        };
    }
}
